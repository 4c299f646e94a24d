import { X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { arquivoA1, assinante, autoridade, confiar, PREFEITURA, raizDeTeste } from '../../../test/assinaturas.js';
import { Command } from '../../../test/command.js';
import { dumpOf } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { empresa, HOSPITAL, OFICINA } from '../../../test/iss.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { read, trustFolders } from '../../platform/index.js';
import { certificadoDoMunicipio, darCertificadoDeExemplo } from '../certificado/index.js';
import { vincular } from '../representacao/index.js';
import { exigirSignatario } from './signatario.js';

const erario = useInstallation({ workers: false });

describe('who may sign for a provider', () => {
  let town;
  beforeAll(async () => {
    town = await erario.town();
  });
  beforeEach(() => confiar(town));

  /** The signer's number, or the refusal's code and message. */
  const resposta = async (quem, prestador = OFICINA, onde = town) => {
    const signatario = await quem;
    return read(onde.session, (tx) => exigirSignatario(tx, signatario, prestador)).catch(
      ({ criticas: [{ codigo, mensagem }] }) => `${codigo} ${mensagem}`,
    );
  };

  test('the provider may, by the certificate of any of its establishments, and a stranger may not', async () => {
    expect(await resposta(assinante(OFICINA))).toBe(OFICINA);
    expect(await resposta(assinante('11222333000262'))).toBe('11222333000262');
    expect(await resposta(assinante(MARIA), MARIA)).toBe(MARIA);
    expect(await resposta(assinante(HOSPITAL))).toMatch(/^E171 O certificado é de 45.997.418\/0001-53/);
    // A CPF that begins as the CNPJ does.
    expect(await resposta(assinante('11222333023'))).toMatch(/^E171/);
  });

  test.each([
    ['está vencido', { until: new Date('2025-01-14') }],
    ['ainda não começou a valer', { since: new Date('2025-01-16') }],
    ['não serve para assinar', { usages: 'keyEncipherment' }],
    ['não traz um CPF nem um CNPJ', { names: [] }],
    ['não é uma autoridade aceita', { issuer: undefined }],
  ])('a certificate that "%s" is refused', async (causa, opcoes) => {
    expect(await resposta(assinante(OFICINA, opcoes))).toMatch(new RegExp(`^E189 .*${causa}`));
  });

  test("one town's roots are not another's, and a root that comes with the signature is nobody's", async () => {
    expect(await resposta(assinante(OFICINA), OFICINA, await erario.town())).toMatch(/^E189 .*autoridade aceita/);
    const homonima = await autoridade('Raiz de Teste');
    const dela = { ...(await assinante(OFICINA, { issuer: homonima })), cadeia: [new X509Certificate(homonima.der)] };
    expect(await resposta(dela)).toMatch(/^E189 .*autoridade aceita/);
  });

  test('a holder cannot issue certificates', async () => {
    const raiz = await raizDeTeste();
    const comum = await autoridade('Comum', { issuer: raiz, authority: false });
    await confiar(town, { autoridades: [raiz, comum] });
    expect(await resposta(assinante(OFICINA, { issuer: comum }))).toMatch(/^E189 .*autoridade aceita/);
  });

  test('revocation counts at each step of the chain, and a missing or stale list refuses', async () => {
    const raiz = await raizDeTeste();
    const intermediaria = await autoridade('AC Intermediária', { issuer: raiz });
    const oficina = await assinante(OFICINA, { issuer: intermediaria });
    const com = async (opcoes) => {
      await confiar(town, { autoridades: [raiz, intermediaria], ...opcoes });
      return resposta(oficina);
    };
    expect(await com({ revogados: [await assinante(HOSPITAL)] })).toBe(OFICINA);
    expect(await com({ revogados: [oficina] })).toMatch(/^E189 .*TITULAR DE TESTE.* foi revogado/);
    expect(await com({ revogados: [intermediaria] })).toMatch(/^E189 .*AC Intermediária" foi revogado/);
    expect(await com({ listasAte: null })).toMatch(/^E189 .*falta a lista de revogação atual de "AC Intermediária"/);
    expect(await com({ listasAte: new Date('2025-01-20') })).toBe(OFICINA);
    erario.today('2025-01-21');
    expect(await resposta(oficina)).toMatch(/^E189 .*falta a lista/);
  });

  test('a self-signed certificate counts once the operator lists it, whatever broken file lies beside it', async () => {
    const proprio = await assinante(OFICINA, { issuer: undefined });
    await confiar(town, { autoridades: [proprio], listasAte: null });
    writeFileSync(join(trustFolders(town.session)[1], 'cortada.crl'), proprio.der.subarray(0, 90));
    expect(await resposta(proprio)).toBe(OFICINA);
  });

  test('a proxy may, while a procuração gives the power to issue, and so may a manager', async () => {
    const oficina = await empresa(town);
    await empresa(town, { cpfCnpj: HOSPITAL });
    const [dona, contador] = [await titular(town, OFICINA), await titular(town, JOAO)];
    const joao = await assinante(JOAO);
    const soConsulta = await outorgar(dona, `${JOAO}@exemplo.com.br`, contador, { poderes: ['notas'] });
    expect(await resposta(joao)).toMatch(/^E171/);
    await dona.mutate('revogarProcuracao', { id: soConsulta });
    await outorgar(dona, `${JOAO}@exemplo.com.br`, contador, { poderes: ['emitir_notas'] });
    expect([await resposta(joao), await resposta(joao, HOSPITAL)]).toEqual([JOAO, expect.stringMatching(/^E171/)]);

    const socia = await titular(town, MARIA);
    const vinculo = { contaId: socia.contaId, cpfCnpj: oficina.cpfCnpj, qualidade: 'administrador', prova: 'balcao' };
    await town.act((act) => vincular(act, vinculo));
    erario.today('2026-01-01');
    expect([await resposta(joao), await resposta(assinante(MARIA))]).toEqual([expect.stringMatching(/^E171/), MARIA]);
  });
});

describe("the town's certificate", () => {
  const SENHA = 'senha-não-guardada';
  const FICHA = 'titular emissor vencido vencendo deExemplo';

  const pfx = async (dono, ...opcoes) => (await arquivoA1(dono, SENHA, ...opcoes)).toString('base64');
  const instalar = (town, arquivo, senha = SENHA) =>
    town.mutate('instalarCertificadoDoMunicipio', { arquivo, senha }, `certificado { ${FICHA} }`);
  const ficha = async (town) => (await town.query(`{ certificadoDoMunicipio { ${FICHA} } }`)).certificadoDoMunicipio;

  test.each([
    ['AES', []],
    ['Triple DES', ['-keypbe', 'PBE-SHA1-3DES', '-certpbe', 'PBE-SHA1-3DES', '-macalg', 'sha1']],
  ])(
    'a file under %s replaces the example, and neither its key nor its password is readable',
    async (_cifra, opcoes) => {
      const town = await erario.town();
      expect(await read(town.session, certificadoDoMunicipio)).toBeUndefined();
      await town.act(darCertificadoDeExemplo);
      expect((await read(town.session, certificadoDoMunicipio)).certificado.subject).toContain('EXEMPLO SEM VALIDADE');

      const dela = await assinante(PREFEITURA, { until: new Date('2025-03-01') });
      const arquivo = await pfx(dela, ...opcoes);
      expect(await instalar(town, arquivo)).toEqual({
        titular: `TITULAR DE TESTE:${PREFEITURA}`,
        emissor: 'Raiz de Teste',
        vencido: false,
        vencendo: false,
        deExemplo: false,
      });
      await town.act(darCertificadoDeExemplo);
      const { chave, certificado, cadeia } = await read(town.session, certificadoDoMunicipio);
      expect([chave.equals(dela.chave), certificado.raw, cadeia.length]).toEqual([true, dela.der, 1]);

      const tudo =
        (await dumpOf(erario, town, 'certificado_do_municipio', 'ato', 'alteracao')) + JSON.stringify(erario.log);
      for (const segredo of [SENHA, dela.key.split('\n')[5], arquivo.slice(200, 260)])
        expect(tudo).not.toContain(segredo);

      erario.today('2025-02-10');
      expect(await ficha(town)).toMatchObject({ vencendo: true, vencido: false });
      erario.today('2025-03-02');
      expect(await ficha(town)).toMatchObject({ vencendo: true, vencido: true });
    },
  );

  test('the command takes the password from a file as an editor saves it', async () => {
    const town = await erario.town();
    const arquivo = join(erario.env.ERARIO_DATA_DIR, 'a1.pfx');
    writeFileSync(arquivo, await arquivoA1(await assinante(PREFEITURA), SENHA));
    const comando = new Command(erario.env).spawn(['certificado', arquivo, '--tenant', town.session.tenant.slug]);
    comando.stdin.end(`\ufeff${SENHA}\r\n`);
    expect(await comando.ended).toMatchObject({ status: 0, stdout: expect.stringContaining('Vale até 31/12/2098') });
    expect(await ficha(town)).toMatchObject({ emissor: 'Raiz de Teste' });
  });

  test('a wrong password, another kind of file, one with no key and an expired one are refused by name', async () => {
    const town = await erario.town();
    const dela = await assinante(PREFEITURA);
    await expect(instalar(town, await pfx(dela), 'outra')).rejects.toThrow('A senha não abre');
    await expect(instalar(town, dela.der.toString('base64'))).rejects.toThrow('não é um certificado A1');
    await expect(instalar(town, await pfx(dela, '-nokeys'))).rejects.toThrow('não traz uma chave privada');
    const vencido = await assinante(PREFEITURA, { until: new Date('2025-01-10T15:00Z') });
    await expect(instalar(town, await pfx(vencido))).rejects.toThrow('venceu em 10/01/2025');
    expect(await ficha(town)).toBeNull();
  });

  test.each([
    ['its check', []],
    ['its key alone', ['-nomac', '-certpbe', 'NONE']],
  ])('a file that asks for over 100,000 iterations for %s is refused', async (_parte, opcoes) => {
    const arquivo = await pfx(await assinante(PREFEITURA), '-iter', '100001', ...opcoes);
    await expect(instalar(await erario.town(), arquivo)).rejects.toThrow('mais de 100.000 iterações');
  });

  test('a town may try ten files in fifteen minutes', async () => {
    const town = await erario.town();
    for (let vez = 0; vez < 10; vez++)
      await expect(instalar(town, btoa('um PDF'))).rejects.toThrow('não é um certificado A1');
    await expect(instalar(town, btoa('um PDF'))).rejects.toThrow('Tente de novo em 15 minutos');
  });
});
