import { comAuto, darCiencia, DE_OUTUBRO, issDe, lerAuto } from '../../../../test/autos.js';
import { refusal } from '../../../../test/client.js';
import { comCertificado } from '../../../../test/divida.js';
import { useInstallation } from '../../../../test/installation.js';
import { comParcelamento } from '../../../../test/parcelamento.js';
import { lerProcesso } from '../../../../test/processos.js';
import { CASA, MARIA } from '../../../../test/town.js';
import { sql } from '../../../platform/index.js';
import { debitoPorId } from '../../debitos/index.js';
import { emitirCdas, inscreverDebitos } from '../../divida-ativa/index.js';
import { prescricoesDe } from '../../prescricao/index.js';
import { classificar } from '../../tesouraria/classificar.js';

const erario = useInstallation();

/** Served on Monday, 5 October 2026. With two holidays, twenty business days end on 4 November. */
async function autuada({ itens = DE_OUTUBRO, plugin = 'santarem' } = {}) {
  erario.today('2026-10-05');
  const cidade = await erario.town({ plugins: [plugin] });
  await cidade.importar(CASA);
  const { id } = await cidade.contribuinte(MARIA);
  const enderecos = [{ tipo: 'DOMICILIO', logradouro: 'Rua do Porto', cidade: 'Belém', uf: 'PA' }];
  await cidade.mutate('alterarContribuinte', { id, enderecos });
  const auto = await comAuto(cidade, id, itens);
  await darCiencia(cidade, auto, '2026-10-05');
  const ler = async (selecao) => (await lerAuto(cidade, auto, `itens { ${selecao} }`)).itens;
  const ids = (await ler('debitos { id }')).map(({ debitos }) => debitos.map(({ id }) => id));
  const guia = (debitoIds, vencimento = undefined) =>
    cidade.mutate('emitirGuia', { debitoIds, vencimento }, 'guia { valor vencimento codigoBarras avisos }');
  const posicao = async () => (await ler('situacao saldo')).map(({ situacao, saldo }) => `${situacao} ${saldo}`);
  return { cidade, auto, ler, ids, guia, posicao };
}

test('CTN 142 §5: a whole item paid within the period has half its fine off, by a guia that falls due within it', async () => {
  const { cidade, ler, ids, guia, posicao } = await autuada();
  const [[tributo, multa]] = ids;
  expect((await ler('conta { tributo multa acrescimos reducao percentual reducaoAte total }'))[0].conta).toEqual({
    ...{ tributo: '1000.00', multa: '500.00', acrescimos: '0.00', reducao: '250.00' },
    ...{ percentual: '50', reducaoAte: '2026-11-04', total: '1250.00' },
  });
  expect((await guia([multa])).valor).toBe('500.00');

  // In November the tax bears the 1% of the SELIC ceiling.
  const inteira = await guia([tributo, multa], '2026-11-05');
  expect(inteira).toMatchObject({ valor: '1260.00', vencimento: '2026-11-04' });
  expect(inteira.avisos[0]).toContain('redução de 50%, até 04/11/2026 (CTN, art. 142, § 5º)');
  expect((await cidade.razao()).perdoado).toBe('0.00');
  erario.today('2026-11-04');
  await cidade.pagar(inteira);
  expect([await posicao(), (await cidade.razao()).perdoado]).toEqual([['PAGO 0.00', 'NO_PRAZO 200.00'], '250.00']);
});

test('a reduced guia paid late earns nothing, and after the period the fine bears juros and has 30% off until dívida ativa', async () => {
  const { cidade, ler, ids, guia, posicao } = await autuada();
  const reduzida = await guia(ids[1]);
  expect(reduzida).toMatchObject({ valor: '100.00', vencimento: '2026-11-04' });
  erario.today('2026-11-05');
  await cidade.pagar({ ...reduzida, pagoEm: '2026-11-05' });
  expect([(await posicao())[1], (await cidade.razao()).perdoado]).toEqual(['EM_ABERTO 100.00', '0.00']);

  // 100,00 and 1% of juros, with no multa de mora, less 30% of both.
  erario.today('2026-12-01');
  expect((await ler('conta { acrescimos reducao reducaoAte total }'))[1].conta).toEqual({
    ...{ acrescimos: '1.00', reducao: '30.30', reducaoAte: null, total: '70.70' },
  });
  expect((await guia(ids[1])).valor).toBe('70.70');
  await cidade.act((act) => inscreverDebitos(act, ids[1]));
  expect((await ler('situacao conta { reducao }'))[1]).toEqual({
    situacao: 'EM_DIVIDA_ATIVA',
    conta: { reducao: '0.00' },
  });
});

test('CTN 142 §5: instalments agreed within the period have 40% off the fine, earned as they are paid', async () => {
  const { cidade, ids, posicao } = await autuada({ plugin: 'muriae' });
  const programa = { tributos: ['iss'], somenteVencidos: true, misturaTributos: false, imputacao: 'proporcional' };
  const { guias } = await comParcelamento(cidade, ids[0], { programa, prestacoes: 2 });
  expect(guias.map(({ valor }) => valor)).toEqual(['650.00', '650.00']);

  await cidade.pagar({ ...guias[0], pagoEm: '2026-10-05' });
  expect([(await posicao())[0], (await cidade.razao()).perdoado]).toEqual(['PARCELADO 750.00', '100.00']);
  await cidade.pagar({ ...guias[1], pagoEm: '2026-10-05' });
  expect([(await posicao())[0], (await cidade.razao()).perdoado]).toEqual(['PAGO 0.00', '200.00']);
});

test("an urban fine is no tax: it has no reduction but its own rule's, and no charges but the staff's", async () => {
  const itens = [
    { infracao: 'terreno_sujo', descricao: 'Mato alto' },
    { infracao: 'passeio_obstruido', descricao: 'Entulho', quantidade: '10' },
  ];
  const { cidade, ler, ids } = await autuada({ itens, plugin: 'extrema' });
  const totais = async () => (await ler('conta { total }')).map(({ conta }) => conta.total);
  // 10 UFM of 4,37 for each of 10 m², less its 25%.
  expect(await totais()).toEqual(['300.00', '327.75']);
  erario.today('2026-12-01');
  expect(await totais()).toEqual(['300.00', '437.00']);
  await cidade.act((act) => inscreverDebitos(act, ids[0]));
  expect(await cidade.act((act) => act.query(sql`select natureza from inscricao_em_divida`))).toEqual([
    { natureza: 'nao_tributaria' },
  ]);
});

test("no statement, explanation or CDA gives an auto's debts a multa de mora, and its fine is a tax credit with its case and law", async () => {
  const { cidade, ids } = await autuada();
  expect((await cidade.act((act) => inscreverDebitos(act, ids[0]))).inscricaoIds).toEqual([]);
  erario.today('2026-11-05');
  const { extrato, debitos } = await cidade.contribuinte(
    MARIA,
    'extrato { total { multa total } } debitos { nodes { explicacao formaDeCalculo } }',
  );
  expect(extrato.total).toEqual({ multa: '0.00', total: '1710.00' });
  for (const { explicacao, formaDeCalculo } of debitos.nodes) {
    expect(explicacao).toContainEqual(expect.stringContaining('Não há multa de mora'));
    expect(formaDeCalculo.filter((frase) => /multa/i.test(frase))).toEqual([
      expect.stringContaining('Não há multa de mora'),
    ]);
  }

  await comCertificado(cidade);
  const { inscricaoIds, devolvidos } = await cidade.act((act) => inscreverDebitos(act, ids[0]));
  expect([devolvidos, (await cidade.act((act) => emitirCdas(act, inscricaoIds))).recusadas]).toEqual([[], []]);
  const termos = await cidade.act((act) =>
    act.query(sql`select i.natureza, i.teor ->> 'processo' as processo, f.teor ->> 'fundamento' as fundamento
      from inscricao_em_divida i join fundamentacao f on f.id = i.fundamentacao_id order by i.tributo`),
  );
  expect(termos).toEqual([
    { natureza: 'tributaria', processo: '1/2026', fundamento: expect.stringContaining('Lei Complementar 116/2003') },
    { natureza: 'tributaria', processo: '1/2026', fundamento: 'Infração de exemplo, sem base em lei municipal' },
  ]);
});

test('the treasury books a tax fine among the fines of the ISS, and never as its principal', () => {
  const receitas = new Map([['multa_por_infracao', { nome: 'Multa', especie: 'imposto', natureza: '11145111' }]]);
  const natureza = (componente, multaEJurosSeparados, dividaAtiva = false) =>
    classificar(
      { destino: 'receita', receita: 'multa_por_infracao', componente, dividaAtiva },
      { receitas, multaEJurosSeparados },
    ).natureza;
  expect([
    natureza('principal', false),
    natureza('desconto', true),
    natureza('juros', true),
    natureza('principal', false, true),
  ]).toEqual(['11145112', '11145115', '11145116', '11145114']);
});

test('a late holiday lengthens the hold, the reduction and the due date, and prescription counts from the end of it all (STJ Súmula 622)', async () => {
  const antigo = { ...DE_OUTUBRO[0], parcelas: [issDe('2021-03', '2021-04-12', 100000n)] };
  const { cidade, ler, ids } = await autuada({ itens: [antigo] });
  const prescreveEm = () =>
    cidade.act(async (act) =>
      (await prescricoesDe(act, await debitoPorId(act, ids[0]))).map(({ ultimoDia }) => ultimoDia),
    );
  expect(await prescreveEm()).toEqual(['2031-11-04', '2031-11-04']);

  await cidade.mutate('incluirFeriado', { data: '2026-10-20', nome: 'Feriado local' });
  erario.today('2026-11-05');
  expect(await ler('situacao conta { reducaoAte } debitos { vencimento bloqueios { levantadoEm rotulo } }')).toEqual([
    {
      situacao: 'NO_PRAZO',
      conta: { reducaoAte: '2026-11-05' },
      debitos: ['2021-04-12', '2026-11-05'].map((vencimento) => ({
        vencimento,
        bloqueios: [{ levantadoEm: '2026-11-06', rotulo: 'No prazo de defesa' }],
      })),
    },
  ]);
  expect(await prescreveEm()).toEqual(['2031-11-05', '2031-11-05']);
});

test("an auto's lançamento is not cancelled by itself, and an ajuste on its debts is written into its case", async () => {
  const { cidade, auto, ler, ids } = await autuada();
  const lancamentoId = (await ler('debitos { lancamento { id } }'))[1].debitos[0].lancamento.id;
  await expect(cidade.mutate('cancelarLancamento', { lancamentoId, motivo: 'Engano' })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'Cancele o auto'),
  );
  await cidade.mutate('remitirDebitos', {
    debitoIds: ids[0],
    percentual: '10',
    motivo: 'Enchente',
    fundamento: 'Lei 1',
  });
  const { andamentos } = await lerProcesso(cidade, auto.processoId, 'andamentos { nodes { tipo titulo texto } }');
  expect(andamentos.nodes.filter(({ tipo }) => tipo === 'alteracao_de_auto')).toMatchObject([
    { titulo: 'Auto de infração nº 1/2026: débitos do item 1 alterados', texto: 'Ajuste nº 1: Remissão.' },
  ]);
});

test('cancelling an auto after its ciência voids its paper, and turns what was paid into credit', async () => {
  const { cidade, auto, ids, guia, posicao } = await autuada();
  await cidade.pagar({ ...(await guia(ids[1])), pagoEm: '2026-10-05' });
  const cancelar = () =>
    cidade.mutate('cancelarAuto', { autoId: auto.id, motivo: 'Erro no sujeito passivo' }, 'previa { valor }');
  expect(await cancelar()).toEqual({ valor: '1700.00' });
  expect(await posicao()).toEqual(['CANCELADO 0.00', 'CANCELADO 0.00']);
  expect(await lerAuto(cidade, auto, 'papel { semEfeito } contribuinte { credito }')).toEqual({
    papel: { semEfeito: 'O auto foi cancelado.' },
    contribuinte: { credito: '100.00' },
  });
  expect((await cidade.razao()).perdoado).toBe('0.00');
  await expect(cancelar()).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'já foi cancelado'));
});
