import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { CASA, LOTE } from '../../../test/town.js';
import { sql } from '../../platform/index.js';
import { upgrade } from '../../platform/upgrade.js';

const erario = useInstallation();

const ALIQUOTA = {
  parametro: 'aliquotaTerritorial',
  inicio: '2026-01-01',
  valor: '2',
  fundamento: 'Lei 1/2025',
  publicadaEm: '2025-01-10',
};
const definir = (cidade, outros) => cidade.mutate('definirParametro', { ...ALIQUOTA, ...outros });
const ler = async (cidade, selection, codigo = ALIQUOTA.parametro) =>
  (await cidade.query(`{ parametro(codigo: "${codigo}") { ${selection} } }`)).parametro;
const imposto = async (cidade, ano) =>
  (await cidade.imovel('lote', `simularIptu(exercicio: ${ano}) { imposto }`)).simularIptu.imposto;

describe('a dated value', () => {
  test('is entered with no deploy, each year keeps its own, and an upgrade overwrites none', async () => {
    const cidade = await erario.town();
    await cidade.importar(LOTE);
    await definir(cidade);
    await expect(definir(cidade, { valor: '101' })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'máximo'));
    await expect(definir(cidade, { fundamento: ' ' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'vazio', 'fundamento'),
    );
    await expect(definir(cidade, { publicadaEm: '2025-01-16' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'futuro', 'publicadaEm'),
    );
    await expect(definir(cidade, { inicio: '2025-02-01', fim: '2026-06-30' })).rejects.toMatchObject(
      refusal('CONFLITO', 'dois valores em 01/01/2026'),
    );
    await upgrade(erario.app);

    expect([await imposto(cidade, 2025), await imposto(cidade, 2026)]).toEqual(['630.00', '840.00']);
    const linhaDoTempo = async () =>
      (await ler(cidade, 'vigencias { situacao ultimoDia valorPorExtenso exemplo publicadaEm }')).vigencias;
    expect(await linhaDoTempo()).toEqual([
      { situacao: 'EM_VIGOR', ultimoDia: '2025-12-31', valorPorExtenso: '1,5%', exemplo: true, publicadaEm: null },
      { situacao: 'FUTURA', ultimoDia: null, valorPorExtenso: '2%', exemplo: false, publicadaEm: '2025-01-10' },
    ]);
    erario.today('2026-01-01');
    expect((await linhaDoTempo()).map(({ situacao }) => situacao)).toEqual(['ENCERRADA', 'EM_VIGOR']);
  });

  test('is withdrawn until the eve of its start, and what was assessed by it still explains itself', async () => {
    const cidade = await erario.town();
    await cidade.importar(LOTE);
    await definir(cidade);
    const [, { id }] = (await ler(cidade, 'vigencias { id }')).vigencias;
    const retirar = () => cidade.mutate('retirarVigencia', { id, motivo: 'Digitado por engano' });
    erario.today('2026-01-01');
    await cidade.lancar(2026);
    await expect(retirar()).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'vale desde 01/01/2026'));
    erario.today('2025-12-31');
    await retirar();
    await expect(retirar()).rejects.toThrow('já foi');

    expect(await imposto(cidade, 2026)).toBe('630.00');
    expect(await ler(cidade, 'descartadas { situacao atoDaBaixa { motivo } }')).toEqual({
      descartadas: [{ situacao: 'RETIRADA', atoDaBaixa: { motivo: 'Digitado por engano' } }],
    });
    const { memoria } = await cidade.lancamento('lote', 'memoria { parametros { valor fundamento } }');
    expect(memoria.parametros).toContainEqual({ valor: '2%', fundamento: 'Lei 1/2025' });
  });

  test('reaches the past only with a reason, and what it replaces stays on record', async () => {
    const cidade = await erario.town();
    for (const inicio of ['2020-01-01', '2025-01-14'])
      await expect(definir(cidade, { inicio, valor: '1' })).rejects.toMatchObject(
        refusal('ENTRADA_INVALIDA', 'Informe o motivo', 'motivo'),
      );
    await definir(cidade, { inicio: '2025-01-15', valor: '1' });
    await expect(definir(cidade, { inicio: '2025-01-15', valor: '1.1' })).rejects.toThrow('Informe o motivo');
    await definir(cidade, { inicio: '2020-01-01', valor: '1', motivo: 'Era exemplo' });

    expect(await ler(cidade, 'descartadas { situacao valor atoDaBaixa { motivo autor } }')).toEqual({
      descartadas: [
        { situacao: 'SUBSTITUIDA', valor: '1.5', atoDaBaixa: { motivo: 'Era exemplo', autor: 'Administração' } },
      ],
    });
    for (const statement of [sql`update vigencia set valor = '"9"'`, sql`delete from vigencia`])
      await expect(cidade.act((act) => act.query(statement))).rejects.toMatchObject({ code: '42501' });
  });

  test('sent twice at once leaves one in force', async () => {
    const cidade = await erario.town();
    await Promise.all(['2', '3', '4'].map((valor) => definir(cidade, { valor })));
    const { vigencias, descartadas } = await ler(cidade, 'vigencias { id } descartadas { id }');
    expect([vigencias.length, descartadas.length]).toEqual([2, 2]);
  });
});

test("a screen is told each parameter's shape, unit, limits and keys", async () => {
  const cidade = await erario.town({ plugins: ['muriae'] });
  await cidade.importar(CASA, LOTE.replace('Centro', 'CENTRO'));
  const forma = 'tipo papel unidade unidadeDosLimites maximo indexavel nomeDaChave chavesDoCadastro chaves { rotulo }';
  expect(await ler(cidade, forma, 'acrescimoPorUso')).toMatchObject({
    tipo: 'TABELA',
    papel: 'ALIQUOTA',
    maximo: '100',
    indexavel: false,
    chaves: [{ rotulo: 'Residencial' }, { rotulo: 'Não residencial' }],
  });
  expect(await ler(cidade, forma, 'precoPorBairro')).toMatchObject({
    unidade: 'R$/m²',
    indexavel: true,
    chaves: null,
    nomeDaChave: 'Bairro',
    chavesDoCadastro: [expect.stringMatching(/^centro$/i)],
  });
  expect(await ler(cidade, forma, 'multaPorAtraso')).toMatchObject({
    tipo: 'FAIXAS',
    unidadeDosLimites: 'dias',
    maximo: '20',
  });
  expect(await ler(cidade, forma, 'primeiroVencimento')).toMatchObject({ tipo: 'DIA_DO_ANO', unidade: null });
});

describe("a tributo's names", () => {
  const NOMES = {
    codigo: 'iptu',
    nome: 'Imposto Predial',
    sigla: 'IPT',
    fundamento: 'Lei Complementar 7/2024',
    receitas: [{ codigo: 'coleta_de_lixo', nome: 'Taxa de resíduos', natureza: '1.1.2.2.53.0.1' }],
  };

  test("are the town's, outlive an upgrade, and are what its papers and reports say", async () => {
    const [cidade, vizinha] = [await erario.town({ plugins: ['muriae'] }), await erario.town({ plugins: ['muriae'] })];
    await cidade.importar(CASA);
    await cidade.lancar(2025);
    await cidade.mutate('alterarTributo', NOMES);
    const { atos } = await cidade.query('{ atos(first: 1) { nodes { alteracoes { nodes { antes depois } } } } }');
    expect(atos.nodes[0].alteracoes.nodes).toContainEqual({
      antes: { nome: 'Taxa de coleta de lixo', natureza: '11220101' },
      depois: { nome: 'Taxa de resíduos', natureza: '11225301' },
    });
    await upgrade(erario.app);

    await cidade.pagar((await cidade.carne('casa'))[1]);
    const [capa] = await pdfPages(await cidade.download((await cidade.lancamento('casa', 'carne { pdf }')).carne.pdf));
    for (const texto of ['IPT 2025', 'IMPOSTO PREDIAL', 'Lei Complementar 7/2024', 'Taxa de resíduos'])
      expect(capa).toContain(texto);
    const { arquivos } = await cidade.run('gerarRelatorio', { codigo: 'arrecadacao-mensal', formato: 'CSV' });
    expect(String(await cidade.download(arquivos['arrecadacao-mensal.csv']))).toContain('11225301;Taxa de resíduos');
    expect((await vizinha.query('{ tributos { sigla } }')).tributos).toContainEqual({ sigla: 'IPTU' });
  });

  test('change whole or not at all', async () => {
    const cidade = await erario.town();
    const com = (receita) => cidade.mutate('alterarTributo', { ...NOMES, receitas: [receita] });
    await expect(com({ codigo: 'iptu', natureza: '11125002' })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'terminam em 1'),
    );
    await expect(com({ codigo: 'iss', nome: 'ISS' })).rejects.toMatchObject(refusal('NAO_ENCONTRADO', '"iss"'));
    expect((await cidade.query('{ tributos { sigla } }')).tributos).toContainEqual({ sigla: 'IPTU' });
  });
});
