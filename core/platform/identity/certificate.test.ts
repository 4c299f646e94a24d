import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  certificate,
  icpField,
  inDays,
  LOOPBACK_NAME,
  personData,
  revocationList,
} from '../../../test/certificates.js';
import { useInstallation } from '../../../test/installation.js';
import { govbr, useProvider } from '../../../test/oidc.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { UserAgent } from '../../../test/user-agent.js';
import { identityProved } from '../access/representation.js';
import { readSettings } from '../settings.js';
import { readTrust } from './trust-folder.js';

const CNPJ = '11222333000181';
const NOT_HERE = 'expirou ou começou em outro navegador';

const folder = mkdtempSync(join(tmpdir(), 'erario-certificados-'));
const put = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
afterAll(() => rmSync(folder, { recursive: true }));

const root = await certificate('CN=Raiz de Teste', { authority: true });
const issuer = await certificate('CN=AC de Teste', { authority: true, issuer: root });
const server = await certificate('CN=Servidor', { names: [LOOPBACK_NAME] });
const eCpf = (cpf, options) =>
  certificate(`CN=MARIA:${cpf}`, { issuer, names: [icpField(1, personData(cpf))], ...options });
const eCnpj = () =>
  certificate(`CN=PADARIA LTDA:${CNPJ}`, { issuer, names: [icpField(4, personData(MARIA)), icpField(3, CNPJ, 0x13)] });

put('raiz.pem', root.cert);
put('ac.crt', issuer.der);
put('raiz.crl', await revocationList(root));
put('ac.crl', await revocationList(issuer));

const proofs = [];
const erario = useInstallation({
  workers: false,
  modules: [{ hooks: [identityProved.handler((_act, proof) => Promise.resolve(void proofs.push(proof)))] }],
  settings: {
    OIDC_ALLOW_LOOPBACK: 'true',
    CERT_LOGIN_URL: 'https://127.0.0.1',
    CERT_LOGIN_PORT: '0',
    CERT_LOGIN_CERT: put('servidor.tls', server.cert),
    CERT_LOGIN_KEY: put('servidor.key', server.key),
    CERT_LOGIN_TRUST: folder,
  },
});
const idp = useProvider();

beforeEach(async () => {
  erario.app.settings.publicUrl = erario.url;
  proofs.length = 0;
  put('ac.crl', await revocationList(issuer));
});

const browserWith = (town, held, area = 'portal') =>
  new UserAgent(town, { area, tls: { ca: server.cert, cert: held?.cert, key: held?.key } });

async function visit(town, held, area) {
  const browser = browserWith(town, held, area);
  return { end: await browser.signIn('certificado'), me: await browser.me() };
}

test("a person's certificate proves their CPF, and a company's its CNPJ and not its manager's CPF", async () => {
  const town = await erario.town();
  const [person, company] = [await visit(town, await eCpf(MARIA)), await visit(town, await eCnpj())];
  const bySerial = await visit(town, await certificate(`CN=JOAO, 2.5.4.5=${JOAO}`, { issuer }));
  expect([person.me.nome, company.me.nome]).toEqual(['MARIA', 'PADARIA LTDA']);
  expect(proofs).toEqual([
    { contaId: person.me.id, cpfCnpj: MARIA, prova: 'certificado' },
    { contaId: company.me.id, cpfCnpj: CNPJ, prova: 'certificado' },
    { contaId: bySerial.me.id, cpfCnpj: JOAO, prova: 'certificado' },
  ]);
});

test('a renewed certificate, and gov.br for the same CPF, open the same account', async () => {
  const town = await erario.town();
  const { me } = await visit(town, await eCpf(MARIA));
  await idp.addTo(town, { govbr: true });
  idp.person = govbr(MARIA, 'gold');
  const browser = new UserAgent(town);
  await browser.signIn('sso');
  expect([(await visit(town, await eCpf(MARIA))).me, await browser.me()]).toEqual([me, me]);
});

test("a company's certificate shown from a personal account proves the company, but is no key to that account", async () => {
  const town = await erario.town();
  const [conta, held] = [await town.cidadao('ana@exemplo.test'), await eCnpj()];
  const browser = browserWith(town, held);
  browser.jars.set(erario.url, new Map([['erario_portal', conta.token]]));
  await browser.signIn('certificado', { vincular: true });
  expect(proofs).toEqual([{ contaId: conta.contaId, cpfCnpj: CNPJ, prova: 'certificado' }]);
  expect((await visit(town, held)).me.id).not.toBe(conta.contaId);
});

test.each([
  ['expired', () => eCpf(MARIA, { until: inDays(-1) }), 'está vencido'],
  ['self-signed', () => eCpf(MARIA, { issuer: undefined }), 'não é de uma autoridade aceita'],
  [
    'from a namesake of a trusted authority',
    async () => eCpf(MARIA, { issuer: await certificate(issuer.subject, { authority: true }) }),
    'não é de uma autoridade aceita',
  ],
  ['with the CPF only in its name', () => eCpf(MARIA, { names: [] }), 'não traz um CPF nem um CNPJ'],
  ['with zeros for a CPF', () => eCpf('00000000000'), 'não traz um CPF nem um CNPJ'],
  ['absent', () => undefined, 'não apresentou um certificado'],
])('a certificate that is %s is refused in words', async (_name, make, words) => {
  expect(await visit(await erario.town(), await make())).toEqual({ end: expect.stringContaining(words), me: null });
  expect(proofs).toEqual([]);
});

test('a new revocation list counts at once, and a stale one lets nobody in', async () => {
  const town = await erario.town();
  const [lost, kept] = [await eCpf(MARIA), await eCpf(JOAO)];
  expect((await visit(town, lost)).me).not.toBeNull();
  put('ac.crl', await revocationList(issuer, [lost]));
  expect(await visit(town, lost)).toEqual({ end: 'O certificado foi revogado.', me: null });
  expect((await visit(town, kept)).me).not.toBeNull();
  put('ac.crl', await revocationList(issuer, [], inDays(-1)));
  expect(await visit(town, kept)).toEqual({ end: expect.stringContaining('Não foi possível saber'), me: null });
});

test('a ticket hides the CPF, and works once, for a minute, in the browser that asked for it', async () => {
  const town = await erario.town();
  const [mine, other] = [browserWith(town, await eCpf(MARIA)), browserWith(town, await eCpf(JOAO))];
  const ticket = await mine.leave('certificado');
  expect(
    ticket
      .split('.')
      .map((part) => Buffer.from(part, 'base64url').toString())
      .join(),
  ).not.toContain(MARIA);
  await other.leave('certificado');
  expect(await other.comeBack(ticket)).toContain(NOT_HERE);

  const cookies = new Map(mine.jars.get(erario.url));
  expect(await mine.comeBack(ticket)).toBe(`/t/${town.session.tenant.slug}/`);
  other.jars.set(erario.url, cookies);
  expect(await other.comeBack(ticket)).toContain(NOT_HERE);

  const late = await other.leave('certificado');
  erario.app.clock = () => new Date('2025-01-15T15:01:00Z');
  expect([await other.comeBack(late), await other.me()]).toEqual([expect.stringContaining(NOT_HERE), null]);
});

test('staff enter by certificate once their CPF is linked to their user', async () => {
  const town = await erario.town();
  const held = await eCpf(MARIA);
  const { id } = await town.mutate(
    'salvarUsuario',
    { login: 'maria', nome: 'Maria', senha: 'uma senha comprida' },
    'usuario { id }',
  );
  expect((await visit(town, held, 'admin')).me).toBeNull();
  await town.mutate('vincularIdentidade', { usuarioId: id, meio: 'certificado', sujeito: '529.982.247-25' });
  expect([(await visit(town, held, 'admin')).me.id, proofs]).toEqual([id, []]);
  expect((await visit(town, held)).me.id).not.toBe(id);
});

test('it is off unless wholly configured, revocation lists included', async () => {
  expect(readSettings({}).certificateLogin).toBeUndefined();
  expect(() => readSettings({ CERT_LOGIN_TRUST: folder })).toThrow('pede CERT_LOGIN_URL');
  await expect(readTrust([join(folder, 'raiz.pem')])).rejects.toThrow('listas de revogação');
});
