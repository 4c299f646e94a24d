import { setTimeout as sleep } from 'node:timers/promises';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { CLIENT, govbr, useProvider } from '../../../test/oidc.js';
import { appCode, Device, secretIn, SENHA, townWithAccounts } from '../../../test/sign-in.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { UserAgent } from '../../../test/user-agent.js';
import { identityProved } from '../access/representation.js';
import { read, sql } from '../index.js';
import { isAllowedAddress } from './provedores.js';

const proofs = [];
const witness = { hooks: [identityProved.handler((_act, proof) => Promise.resolve(void proofs.push(proof)))] };
const erario = useInstallation({
  modules: [witness],
  settings: { OIDC_ALLOW_LOOPBACK: 'true', OIDC_TIMEOUT: '3' },
});
const idp = useProvider();
const mail = useMail(erario);

beforeEach(() => {
  erario.app.settings.publicUrl = erario.url;
  proofs.length = 0;
});

const ANA = { sub: 'ana-1', name: 'Ana Lima', email: 'ana@exemplo.test', email_verified: true };
const NOT_HERE = 'expirou ou começou em outro navegador';

async function townWith(options) {
  const town = await erario.town({ convenio: false });
  await idp.addTo(town, options);
  return town;
}

const home = (town) => `/t/${town.session.tenant.slug}/`;
const rows = (town, statement) => read(town.session, (tx) => tx.query(statement));
const outcomes = async (town) =>
  (await rows(town, sql`select resultado from acesso order by id`)).map((row) => row.resultado);

async function visit(town, person, options) {
  idp.person = person;
  const browser = new UserAgent(town, options);
  const end = await browser.signIn('sso');
  return { browser, end, me: await browser.me() };
}

/** A browser in which a portal account is signed in. */
async function signedIn(town, email) {
  const conta = await town.cidadao(email);
  const browser = new UserAgent(town);
  browser.jars.set(erario.url, new Map([['erario_portal', conta.token]]));
  return { browser, conta };
}

describe('a citizen', () => {
  test('gets an account on the first visit, and the same one afterwards whatever their e-mail becomes', async () => {
    const town = await townWith();
    const first = await visit(town, ANA);
    expect([first.end, first.me.nome]).toEqual([home(town), 'Ana Lima']);
    expect((await visit(town, { ...ANA, email: 'nova@exemplo.test' })).me).toEqual(first.me);
    expect(await rows(town, sql`select meio, provedor, resultado from acesso limit 1`)).toEqual([
      { meio: 'oidc', provedor: 'Conta Teste', resultado: 'entrou' },
    ]);
  });

  test("never enters another's account by naming its e-mail", async () => {
    const town = await townWith();
    const { contaId } = await town.cidadao(ANA.email);
    const unverified = await visit(town, { ...ANA, email_verified: false });
    expect(unverified.me.id).not.toBe(contaId);
    expect(await rows(town, sql`select email from usuario where id = ${unverified.me.id}`)).toEqual([{ email: null }]);
    const verified = await visit(town, { ...ANA, sub: 'ana-2' });
    expect([verified.end, verified.me]).toEqual([expect.stringContaining('Já existe uma conta com o e-mail'), null]);
  });

  test('proves a CPF only through gov.br, and only at the silver or gold level', async () => {
    expect((await visit(await townWith(), govbr(MARIA, 'gold'))).me).not.toBeNull();
    const town = await townWith({ govbr: true });
    for (const person of [govbr(MARIA, 'bronze'), { sub: MARIA }, govbr('12345678900', 'gold')]) {
      expect(await visit(town, person)).toMatchObject({ end: expect.stringContaining('prata ou ouro'), me: null });
    }
    expect(proofs).toEqual([]);
    const { me } = await visit(town, govbr(MARIA, 'silver'));
    expect(proofs).toEqual([{ contaId: me.id, cpfCnpj: MARIA, prova: 'govbr' }]);
  });

  test('does not reach a proved account through the same provider once it no longer proves', async () => {
    const town = await townWith({ govbr: true });
    const proved = await visit(town, govbr(MARIA, 'gold'));
    await idp.addTo(town, { govbr: false });
    expect((await visit(town, govbr(MARIA, 'bronze'))).me.id).not.toBe(proved.me.id);
  });

  test("adds gov.br to the account in which they are signed in, but not a second person's", async () => {
    const town = await townWith({ govbr: true });
    const { browser, conta } = await signedIn(town, ANA.email);
    idp.person = govbr(MARIA, 'gold');
    expect(await browser.signIn('sso', { vincular: true })).toBe(home(town));
    expect((await browser.query('{ meiosDeEntrar { vinculado } }')).meiosDeEntrar).toEqual([{ vinculado: true }]);
    expect((await visit(town, idp.person)).me.id).toBe(conta.contaId);
    expect(await (await signedIn(town, 'outra@exemplo.test')).browser.signIn('sso', { vincular: true })).toContain(
      'outra conta',
    );

    browser.jars.delete(idp.issuer);
    idp.person = govbr(JOAO, 'gold');
    expect(await browser.signIn('sso', { vincular: true })).toContain('outro CPF');
    expect(proofs.map(({ contaId, cpfCnpj }) => [contaId, cpfCnpj])).toEqual(Array(2).fill([conta.contaId, MARIA]));
  });

  test('adds nothing to an account that they have left meanwhile, and does not enter a disabled one', async () => {
    const town = await townWith({ govbr: true });
    const { browser } = await signedIn(town, ANA.email);
    idp.person = govbr(MARIA, 'gold');
    const answer = await browser.leave('sso', { vincular: true });
    await browser.query('mutation { sair { __typename } }');
    expect([await browser.comeBack(answer), proofs]).toEqual([expect.stringContaining(NOT_HERE), []]);

    await visit(town, idp.person);
    await town.act((act) => act.query(sql`update usuario set ativo = false`));
    expect(await visit(town, idp.person)).toMatchObject({ end: expect.stringContaining('desativada'), me: null });
  });
});

describe('a new password', () => {
  async function recover(town) {
    await new Device(town, 'portal').mutate('recuperarSenha', { login: ANA.email });
    await town.visitor.mutate('redefinirSenha', { link: secretIn(await mail.next(ANA.email)), senha: SENHA });
  }

  test("shuts out whoever added their own gov.br to another's account", async () => {
    const town = await townWith({ govbr: true });
    const { browser, conta } = await signedIn(town, ANA.email);
    idp.person = govbr(JOAO, 'gold');
    await browser.signIn('sso', { vincular: true });
    await recover(town);
    expect((await visit(town, govbr(JOAO, 'gold'))).me.id).not.toBe(conta.contaId);
    expect((await mail.next(ANA.email)).subject).toBe('Confira os seus meios de entrar');
  });

  test("shuts out whoever opened the account first, on a provider's word for the e-mail", async () => {
    const town = await townWith();
    expect((await visit(town, ANA)).me).not.toBeNull();
    await recover(town);
    expect((await visit(town, ANA)).me).toBeNull();
  });

  test('leaves the way in that proves the CPF with which the account was opened', async () => {
    const town = await townWith({ govbr: true });
    const maria = { ...ANA, ...govbr(MARIA, 'gold') };
    const { me } = await visit(town, maria);
    await recover(town);
    expect((await visit(town, maria)).me.id).toBe(me.id);
  });
});

test('staff enter only as a user to whom the identity was linked, and only while it is', async () => {
  const town = await townWith({ area: 'ADMIN' });
  const ana = { login: 'ana', nome: 'Ana', email: ANA.email, senha: 'uma senha comprida', papeis: ['fiscal'] };
  const { id } = await town.mutate('salvarUsuario', ana, 'usuario { id }');
  expect(await visit(town, ANA, { area: 'admin' })).toMatchObject({ end: expect.stringContaining('ana-1'), me: null });
  await expect(visit(town, ANA)).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));

  const link = { usuarioId: id, meio: 'sso', sujeito: 'ana-1' };
  const manager = await town.as('admin', ['acesso.gerenciar']);
  await expect(manager.mutate('vincularIdentidade', link)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  const { identidades } = await town.mutate('vincularIdentidade', link, 'usuario { identidades { id meio } }');
  const { browser, end, me } = await visit(town, ANA, { area: 'admin' });
  expect([end, me.id, identidades[0].meio]).toEqual([`${home(town)}admin/`, id, 'Conta Teste']);

  await town.mutate('desvincularIdentidade', { id: identidades[0].id });
  expect([await browser.me(), (await visit(town, ANA, { area: 'admin' })).me]).toEqual([null, null]);
  expect(await outcomes(town)).toEqual(['conta_desconhecida', 'entrou', 'conta_desconhecida']);
});

describe('a member of staff whose identity is linked', () => {
  async function linked() {
    const town = await townWithAccounts(erario);
    const provedor = await idp.addTo(town, { area: 'ADMIN' });
    const link = { usuarioId: town.anaId, meio: 'sso', sujeito: ANA.sub };
    const { identidades } = await town.mutate('vincularIdentidade', link, 'usuario { identidades { id } }');
    return { town, provedor, identidade: identidades[0], arrive: () => visit(town, ANA, { area: 'admin' }) };
  }

  async function withSecondFactor() {
    const setting = await linked();
    const ana = await setting.town.ana();
    const chave = await ana.mutate('prepararSegundoFator', { senha: SENHA }, 'chave');
    const code = (seconds) => appCode(chave, erario.app.clock().getTime() + seconds * 1000);
    await ana.mutate('ativarSegundoFator', { codigo: code(0) });
    return { ...setting, used: code(0), next: code(30) };
  }

  const confirm = (browser, codigo) =>
    browser.query(`mutation { concluirLoginExterno(input: { codigo: "${codigo}" }) { voltar } }`);

  test('must also give the code of their second factor, in the browser that came back', async () => {
    const { town, arrive, used, next } = await withSecondFactor();
    const { browser, end, me } = await arrive();
    expect([end, me]).toEqual([`${home(town)}admin/segunda-etapa`, null]);

    const [idle, unproved] = [new UserAgent(town, { area: 'admin' }), new UserAgent(town, { area: 'admin' })];
    await unproved.leave('sso');
    for (const other of [idle, unproved]) await expect(confirm(other, next)).rejects.toThrow(NOT_HERE);
    await expect(confirm(browser, used)).rejects.toMatchObject(refusal('NAO_AUTENTICADO', 'não confere', 'codigo'));
    expect(await confirm(browser, next)).toEqual({ concluirLoginExterno: { voltar: `${home(town)}admin/` } });
    expect((await browser.me()).id).toBe(town.anaId);
    await expect(confirm(browser, next)).rejects.toThrow(NOT_HERE);
    expect(await outcomes(town)).toEqual(['entrou', 'codigo_incorreto', 'entrou']);
  });

  test('does not get in with the code once the identity has been removed', async () => {
    const { town, identidade, arrive, next } = await withSecondFactor();
    const { browser } = await arrive();
    await town.mutate('desvincularIdentidade', identidade);
    await expect(confirm(browser, next)).rejects.toMatchObject(refusal('NAO_AUTENTICADO', 'Nenhum usuário'));
  });

  test.each([
    ['disabled', ({ town }) => idp.addTo(town, { area: 'ADMIN', ativo: false })],
    ['given another issuer', ({ town }) => idp.addTo(town, { area: 'ADMIN', emissor: `${idp.issuer}/outro` })],
    [
      'deleted',
      ({ town, provedor: { id } }) =>
        town.query(`mutation { excluirProvedorDeLogin(input: { id: "${id}" }) { __typename } }`),
    ],
  ])('loses the logins that came through a provider that is %s, and no others', async (_name, withdraw) => {
    const setting = await linked();
    const [{ browser }, byPassword] = [await setting.arrive(), await setting.town.ana()];
    await idp.addTo(setting.town, { area: 'ADMIN', nome: 'Outro nome', segredo: 'outro' });
    expect(await browser.me()).not.toBeNull();
    await withdraw(setting);
    expect([await browser.me(), await byPassword.whoAmI()]).toEqual([null, 'Ana']);
  });

  test('ends their own login by removing the identity that it came through', async () => {
    const { town, identidade, arrive } = await linked();
    await town.mutate('salvarUsuario', { login: 'ana', papeis: ['admin'] });
    const { browser } = await arrive();
    await browser.query(`mutation { desvincularIdentidade(input: { id: "${identidade.id}" }) { __typename } }`);
    expect(await browser.me()).toBeNull();
  });
});

test("a provider's answer works once, for ten minutes, in the browser that asked for it", async () => {
  const town = await townWith();
  idp.person = ANA;
  const [mine, idle, busy] = [new UserAgent(town), new UserAgent(town), new UserAgent(town)];
  const answer = await mine.leave('sso');
  const late = await busy.leave('sso');
  const cookies = new Map(busy.jars.get(erario.url));
  expect(await idle.comeBack(answer)).toContain(NOT_HERE);
  expect(await busy.comeBack(answer)).toContain('não pôde ser aceita');
  expect([await mine.comeBack(answer), await mine.comeBack(answer)]).toEqual([
    home(town),
    expect.stringContaining(NOT_HERE),
  ]);

  busy.jars.set(erario.url, cookies);
  erario.app.clock = () => new Date('2025-01-15T15:10:00Z');
  expect(await busy.comeBack(late)).toContain(NOT_HERE);
  expect([await idle.me(), await busy.me()]).toEqual([null, null]);
});

test('a login ends only on a page of its own town', async () => {
  const town = await townWith();
  idp.person = ANA;
  expect(await new UserAgent(town).signIn('sso', { voltar: `${home(town)}conta?aba=1` })).toBe(
    `${home(town)}conta?aba=1`,
  );
  const elsewhere = idp.issuer.slice('http:'.length) + home(town);
  for (const voltar of [
    `http:${elsewhere}`,
    elsewhere,
    elsewhere.replace('//', '/\\'),
    `${home(town)}../outra/`,
    'javascript:1',
  ]) {
    await expect(new UserAgent(town).leave('sso', { voltar })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', 'voltar'),
    );
  }
});

describe('nobody gets in when the provider', () => {
  const at = (path, change) => async (context, next) => {
    await next();
    if (context.path === path) await change(context);
  };
  const forged = at('/token', ({ body }) => {
    const [header, payload, signature] = body.id_token.split('.');
    const claims = { ...JSON.parse(Buffer.from(payload, 'base64url')), sub: 'outra' };
    body.id_token = [header, Buffer.from(JSON.stringify(claims)).toString('base64url'), signature].join('.');
  });
  const unsigned = at('/token', ({ body }) => {
    body.id_token = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${body.id_token.split('.')[1]}.`;
  });
  const otherNonce = (context, next) => {
    if (context.path === '/auth') context.query = { ...context.query, nonce: 'outro' };
    return next();
  };
  const BAD = 'não pôde ser aceita';

  test.each([
    ['sends a token that its key did not sign', forged, BAD],
    ['sends an unsigned token', unsigned, BAD],
    ['sends a token made for another login', otherNonce, BAD],
    ['sends no ID token', at('/token', ({ body }) => delete body.id_token), BAD],
    [
      'answers with an error page',
      at('/token', (context) => Object.assign(context, { status: 502, body: '<h1>' })),
      BAD,
    ],
    ['hangs', at('/token', () => sleep(4000)), 'não respondeu'],
    ['drops the connection', at('/token', ({ socket }) => socket.destroy()), 'não respondeu'],
  ])('%s', async (_name, fault, words) => {
    const town = await townWith();
    idp.fault = fault;
    expect(await visit(town, ANA)).toMatchObject({ end: expect.stringContaining(words), me: null });
    expect([await outcomes(town), await rows(town, sql`select from usuario`)]).toEqual([['recusado'], []]);
  });

  test('is refused by the person, or refuses the town', async () => {
    expect((await visit(await townWith(), undefined)).end).toContain('não recebeu a sua autorização');
    expect((await visit(await townWith({ segredo: 'errado' }), ANA)).end).toContain(
      'recusou o identificador ou o segredo',
    );
  });

  test('claims to be another issuer', async () => {
    const town = await townWith();
    idp.fault = at('/.well-known/openid-configuration', ({ body }) => (body.issuer += '/outro'));
    await expect(visit(town, ANA)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', BAD));
  });
});

describe("a provider's settings", () => {
  test('keep the secret encrypted, out of the trail, and away from a new issuer', async () => {
    const town = await townWith();
    await idp.addTo(town, { nome: 'Outro nome', segredo: undefined });
    expect((await visit(town, ANA)).me).not.toBeNull();
    const stored = await rows(
      town,
      sql`select p::text from provedor_de_login p union all select a::text from alteracao a`,
    );
    expect(JSON.stringify(stored)).not.toContain(CLIENT.segredo);
    await expect(idp.addTo(town, { emissor: `${idp.issuer}/outro`, segredo: undefined })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', 'segredo'),
    );
    await expect(idp.addTo(town, { novo: true })).rejects.toMatchObject(refusal('CONFLITO'));
  });

  test('take the discovery address for the issuer, can be tried, and decide what is offered', async () => {
    const town = await erario.town();
    const offered = async () => (await new UserAgent(town).query('{ meiosDeEntrar { nome tipo } }')).meiosDeEntrar;
    expect(await offered()).toEqual([]);
    const { id } = await idp.addTo(town, { emissor: ` ${idp.issuer}/.well-known/openid-configuration` });
    await town.query(`mutation { testarProvedorDeLogin(input: { id: "${id}" }) { __typename } }`);
    expect(await offered()).toEqual([{ nome: 'Conta Teste', tipo: 'OIDC' }]);

    idp.person = ANA;
    const browser = new UserAgent(town);
    const answer = await browser.leave('sso');
    await idp.addTo(town, { ativo: false });
    await browser.comeBack(answer);
    expect([await offered(), await browser.me()]).toEqual([[], null]);
  });

  test('allow loopback only if the operator does, even for a provider that was saved before', async () => {
    const town = await townWith();
    const { oidc } = erario.app.settings;
    oidc.allowLoopback = false;
    try {
      await expect(idp.addTo(town)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'https://', 'emissor'));
      await expect(visit(town, ANA)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA'));
    } finally {
      oidc.allowLoopback = true;
    }
  });

  test('allow any other address only over https', () => {
    const allowed = ['https', 'http'].map((scheme) => isAllowedAddress(erario.app, new URL(`${scheme}://sso.invalid`)));
    expect(allowed).toEqual([true, false]);
  });
});
