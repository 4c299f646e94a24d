import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { consultar, pagarLinha } from '../../../test/portal.js';
import { CASA, JOAO, MARIA } from '../../../test/town.js';
import { lerBrCode, montarBrCode } from '../../formats/pix/index.js';

const erario = useInstallation();

const obter = (cidade, pedido) =>
  cidade.visitor.mutate('obterCertidao', pedido, 'pdf certidao { tipo numero codigo identificacao { rotulo valor } }');

const VERIFICAR =
  'query ($codigo: String!) { verificarDocumento(codigo: $codigo) { veredito titulo dados { valor } } }';

async function verificar(cidade, codigo) {
  const { dados, ...resultado } = (await cidade.visitor.query(VERIFICAR, { codigo })).verificarDocumento;
  return { ...resultado, dados: dados.map(({ valor }) => valor) };
}

const textoDe = async (cidade, pdf) => (await pdfPages(await cidade.visitor.download(pdf))).join();

describe("a visitor's certidão", () => {
  test('tells no name, address or debt for a CPF, nor whether the town knows it', async () => {
    const cidade = await erario.assessed(CASA);
    const { certidao, pdf } = await obter(cidade, { cpfCnpj: MARIA });
    const texto = await textoDe(cidade, pdf);
    expect(texto).toMatch(/EFEITO DE NEGATIVA.*529\.982\.247-25/);
    expect(texto + JSON.stringify([certidao, await verificar(cidade, certidao.codigo)])).not.toMatch(
      /Maria|São João|122,25|parcela/,
    );
    expect((await obter(cidade, { cpfCnpj: JOAO })).certidao).toMatchObject({
      tipo: 'NEGATIVA',
      identificacao: [{ rotulo: 'CPF/CNPJ', valor: '***.444.777-**' }],
    });
  });

  test('names a company, and keeps on record the debts that it does not print', async () => {
    const cidade = await erario.assessed(CASA.replace(`${MARIA};Maria da Conceição`, '11222333000181;Padaria <b>Sol'));
    expect(await textoDe(cidade, (await obter(cidade, { cpfCnpj: '11.222.333/0001-81' })).pdf)).toContain(
      'Padaria <b>Sol',
    );
    const { nodes } = (await cidade.query('{ certidoes { nodes { resumida pendencias { valor } } } }')).certidoes;
    expect(nodes).toEqual([{ resumida: true, pendencias: Array(8).fill({ valor: '122.25' }) }]);
  });

  test('is never a positiva: the visitor is told how to proceed, and no number is spent', async () => {
    const cidade = await erario.assessed(CASA);
    erario.today('2025-04-11');
    const casa = await consultar(cidade, 'casa');
    await expect(obter(cidade, { cpfCnpj: MARIA })).rejects.toMatchObject(
      refusal('OPERACAO_RECUSADA', 'entre na sua conta'),
    );
    await expect(obter(cidade, { passe: casa.passe })).rejects.toMatchObject(
      refusal('OPERACAO_RECUSADA', 'segunda via'),
    );

    await pagarLinha(cidade, await casa.guia({ debitoIds: (await casa.ids()).slice(0, 1) }));
    expect((await obter(cidade, { passe: casa.passe })).certidao).toMatchObject({
      numero: '000001/2025',
      tipo: 'POSITIVA_COM_EFEITO_DE_NEGATIVA',
      identificacao: [{ valor: 'casa' }, { valor: 'Rua São João - Centro' }],
    });
  });

  test("is given again on the same day while it is true, and is never the counter's", async () => {
    const cidade = await erario.assessed(CASA);
    const numero = async () => (await obter(cidade, { cpfCnpj: MARIA })).certidao.numero;
    await cidade.mutate('emitirCertidao', { cpfCnpj: MARIA });
    expect(await Promise.all([numero(), numero(), numero()])).toEqual(Array(3).fill('000002/2025'));
    await cidade.pagar((await cidade.carne('casa'))[0]);
    expect([await numero(), await numero()]).toEqual(['000003/2025', '000003/2025']);
    erario.today('2025-01-16');
    expect(await numero()).toBe('000004/2025');
  });

  test('is one of thirty an hour for an address', async () => {
    const cidade = await erario.town();
    for (let vez = 0; vez < 30; vez++) await obter(cidade, { cpfCnpj: MARIA });
    await expect(obter(cidade, { cpfCnpj: JOAO })).rejects.toMatchObject({
      code: 'MUITAS_TENTATIVAS',
      retryAfter: 3600,
    });
  });
});

describe('one box checks', () => {
  test('a guia by any of its codes, and says what became of it without naming anyone', async () => {
    const [cidade, outra] = [await erario.assessed(CASA), await erario.assessed(CASA)];
    const [[cotaUnica, primeira, segunda]] = [await cidade.carne('casa'), await outra.carne('casa')];
    const { guia } = await cidade.query(`{ guia(id: "${primeira.id}") { codigoBarras linhaDigitavel pix } }`);
    for (const codigo of [...Object.values(guia), ` ${guia.pix}\n`]) {
      expect(await verificar(cidade, codigo)).toEqual({
        veredito: 'VALIDO',
        titulo: 'Guia autêntica',
        dados: ['00000002', 'IPTU 2025', expect.stringContaining('122,25'), '10/04/2025'],
      });
      expect(await verificar(outra, codigo)).toMatchObject({ veredito: 'DESCONHECIDO', dados: [] });
    }

    const titulo = async ({ codigoBarras }) => (await verificar(cidade, codigoBarras)).titulo;
    erario.today('2025-04-11');
    expect(await titulo(primeira)).toContain('vencida');
    await cidade.pagar(cotaUnica);
    expect([await titulo(cotaUnica), await titulo(segunda)]).toEqual([
      'Guia autêntica e já paga',
      'Guia autêntica, mas sem efeito',
    ]);
  });

  test("that a Pix with a real guia's txid and value pays the town, and not someone else", async () => {
    const cidade = await erario.assessed(CASA);
    const { pix } = (await cidade.query(`{ guia(id: "${(await cidade.carne('casa'))[1].id}") { pix } }`)).guia;
    const falso = montarBrCode({ ...lerBrCode(pix), chave: JOAO });
    expect(await verificar(cidade, falso)).toMatchObject({ veredito: 'DESCONHECIDO', dados: [] });
  });

  test('a certidão, up to its last day', async () => {
    const cidade = await erario.town();
    const { codigo } = (await obter(cidade, { cpfCnpj: MARIA })).certidao;
    expect((await verificar(cidade, codigo.toLowerCase().replaceAll('-', ''))).veredito).toBe('VALIDO');
    expect((await verificar(cidade, '0000-0000-0000-0000 ')).veredito).toBe('DESCONHECIDO');
    erario.today('2025-04-16');
    expect((await verificar(cidade, codigo)).veredito).toBe('SEM_VALIDADE');
  });

  test('and tells a slip of the finger from a false document', async () => {
    const cidade = await erario.town();
    await expect(verificar(cidade, 'abc')).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'linha digitável', 'codigo'),
    );
    await expect(verificar(cidade, '8'.repeat(47))).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '47 dígitos'));
  });

  test('sixty codes in ten minutes, counting each alias of either query', async () => {
    const { visitor } = await erario.town();
    const campos = ['certidaoVerificada', 'verificarDocumento'];
    const pedir = (quantos) =>
      visitor.request(
        `{ ${Array.from({ length: quantos }, (_, n) => `a${n}: ${campos[n % 2]}(codigo: "0000-0000-0000-0000") { titulo }`)} }`,
      );
    for (let vez = 0; vez < 6; vez++) expect((await pedir(10)).errors).toBeUndefined();
    expect((await pedir(1)).errors[0].extensions.code).toBe('MUITAS_TENTATIVAS');
    expect((await pedir(100)).errors[0].extensions.code).toBe('LIMITE_EXCEDIDO');
  });
});
