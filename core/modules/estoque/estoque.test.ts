import { ajustar, aprovar } from '../../../test/ajustes.js';
import { refusal } from '../../../test/client.js';
import { comCertificado, comMulta, comNotificacoes, debitosDe } from '../../../test/divida.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { comParcelamento } from '../../../test/parcelamento.js';
import { pdfPages } from '../../../test/pdf.js';
import { fechar } from '../../../test/tesouraria.js';
import { JOAO, LOTE, MARIA } from '../../../test/town.js';
import { read, sql } from '../../platform/index.js';
import { formatCell, queryDataset } from '../../platform/reports/query-dataset.js';
import { mudarFase } from '../debitos/index.js';
import { estornarInscricoes, inscreverDebitos } from '../divida-ativa/index.js';
import { definirRegraDeEncargo } from '../parametros/index.js';
import { estoque, fecharEstoque } from './index.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

/**
 * Maria's lote owes three parcelas of R$ 100,00, due on 10 March, April and May, and João's sítio three of R$ 200,00. Each bears
 * 10% of multa and 0,5% of juros a month. In July they come to 112,00 + 111,50 + 111,00, and twice that.
 */
async function devedores() {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(
    LOTE.replace(';100;', ';300;'),
    LOTE.replace(`lote;${MARIA};Maria da Conceição`, `sitio;${JOAO};João`).replace(';100;', ';600;'),
  );
  await cidade.lancar(2025);
  await comCertificado(cidade);
  await comNotificacoes(cidade);
  const carnes = { lote: await cidade.carne('lote'), sitio: await cidade.carne('sitio') };
  erario.today('2025-07-10');
  return { cidade, carnes, maria: await debitosDe(cidade, 'lote'), joao: await debitosDe(cidade, 'sitio') };
}

const inscrever = async (cidade, ...debitoIds) =>
  (await cidade.act((act) => inscreverDebitos(act, debitoIds.flat()))).inscricaoIds;

const apurarEm = (cidade, dia) => (erario.today(dia), fecharEstoque(cidade.session));

const demonstrativo = async (cidade, de, ate, campos) =>
  (await cidade.query(`{ demonstrativoDoEstoque(de: "${de}", ate: "${ate}") { ${campos} } }`)).demonstrativoDoEstoque;

const COLUNAS = ['saldoAnterior', 'inscrito', 'atualizado', 'pago', 'cancelado', 'saldoFinal'];
const emPartes = ({ principal, acrescimos }) => `${principal}+${acrescimos}`;

/** Each column that is not zero, and each cause, as principal+charges. */
async function movimento(cidade, de, ate = de) {
  const campos = `${COLUNAS.map((coluna) => `${coluna} { principal acrescimos }`).join(' ')}`;
  const { total } = await demonstrativo(
    cidade,
    de,
    ate,
    `total { ${campos} baixas { tipo valor { principal acrescimos } } }`,
  );
  return Object.fromEntries(
    [
      ...COLUNAS.map((coluna) => [coluna, emPartes(total[coluna])]),
      ...total.baixas.map(({ tipo, valor }) => [tipo, emPartes(valor)]),
    ].filter(([, valor]) => valor !== '0.00+0.00'),
  );
}

test('NBCASP: opening + inscribed + updated − paid − cancelled is the closing, which opens the next month', async () => {
  const { cidade, carnes, maria, joao } = await devedores();
  await fecharEstoque(cidade.session);
  expect(await demonstrativo(cidade, '2025-01', '2025-12', 'ate')).toBeNull();
  await inscrever(cidade, maria, joao);
  erario.today('2025-08-11');
  await cidade.pagar({ ...carnes.lote[1], valor: '112.50', pagoEm: '2025-08-11' });
  await ajustar(cidade, 'remitirDebitos', { debitoIds: [joao[2]] });
  await cidade.run('apurarEstoque');

  const agosto = {
    // Half a point on the R$ 900,00 that were open when the month turned.
    atualizado: '0.00+4.50',
    pago: '100.00+12.50',
    PAGAMENTO: '100.00+12.50',
    cancelado: '200.00+23.00',
    REMISSAO: '200.00+23.00',
    saldoFinal: '600.00+72.50',
  };
  expect(await movimento(cidade, '2025-07')).toEqual({ inscrito: '900.00+103.50', saldoFinal: '900.00+103.50' });
  expect(await movimento(cidade, '2025-08')).toEqual({ saldoAnterior: '900.00+103.50', ...agosto });
  expect(await movimento(cidade, '2025-01', '2025-12')).toEqual({ inscrito: '900.00+103.50', ...agosto });

  const { pdf, csv, ...ano } = await demonstrativo(
    cidade,
    '2025-01',
    '2025-12',
    'ate dia fechado pdf csv receitas { nome natureza rubrica }',
  );
  expect(ano).toEqual({
    ...{ ate: '2025-08', dia: '2025-08-11', fechado: false },
    receitas: [{ nome: 'IPTU', natureza: 'TRIBUTARIA', rubrica: '1.1.1.2.50.0.3' }],
  });
  expect(String(await cidade.download(csv))).toContain(
    'Tributária;IPTU;1.1.1.2.50.0.3;Principal;0,00;900,00;0,00;100,00;200,00;600,00;200,00;',
  );
  expect((await pdfPages(await cidade.download(pdf))).join(' ').replace(/\s+/g, ' ')).toMatch(
    /Provisório.*IPTU 1.1.1.2.50.0.3 0,00 1.003,50 4,50 112,50 223,00 672,50/,
  );
  expect((await (await cidade.as('atendente')).fetch(pdf)).status).toBe(403);
  await expect(demonstrativo(cidade, '2025-08', '2025-07', 'ate')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA'));

  const dele = `filtro: { contribuinteId: "${(await cidade.contribuinte(JOAO)).id}" }`;
  expect(
    await cidade.query(`{ baixasDaDivida(${dele}) { nodes { dia tipo total } } totalDasBaixasDaDivida { total } }`),
  ).toEqual({
    baixasDaDivida: { nodes: [{ dia: '2025-08-11', tipo: 'REMISSAO', total: '223.00' }] },
    totalDasBaixasDaDivida: { total: '335.50' },
  });

  const relatorios = await read(cidade.session, (tx) =>
    Promise.all(
      estoque.datasets.map(async (dataset) => {
        const [dimensoes, medidas] = [['natureza', 'receita'], Object.keys(dataset.medidas).slice(0, 2)];
        const { colunas, linhas } = await queryDataset(tx, { dataset, dimensoes, medidas, fixas: {} }, 9);
        return linhas.map((linha) => linha.map((celula, n) => formatCell(colunas[n], celula, 'people')).join(' '));
      }),
    ),
  );
  expect(relatorios).toEqual([['Tributária IPTU 1.003,50 4,50'], ['Tributária IPTU 600,00 672,50']]);
});

test('a month that has ended never changes: what is learnt later goes into the month in which it is posted', async () => {
  const { cidade, carnes, maria, joao } = await devedores();
  erario.today('2025-04-15');
  await cidade.pagar({ ...carnes.sitio[2], valor: '50.00' });
  erario.today('2025-07-10');
  await inscrever(cidade, maria, joao);

  // Half an hour into August, an act of July may still be running.
  erario.app.clock = () => new Date('2025-08-01T03:30:00Z');
  await fecharEstoque(cidade.session);
  expect(await demonstrativo(cidade, '2025-07', '2025-08', 'ate fechado')).toEqual({ ate: '2025-07', fechado: false });
  erario.today('2025-08-01');
  await Promise.all([cidade.hurry(), fecharEstoque(cidade.session)]);
  const julho = { inscrito: '850.00+97.75', saldoFinal: '850.00+97.75' };
  expect(await movimento(cidade, '2025-07')).toEqual(julho);

  // João's cheque of April bounced, and Maria had paid her first parcela on time.
  const [{ id: pagamentoId }] = (await cidade.query('{ pagamentos { nodes { id } } }')).pagamentos.nodes;
  await ajustar(cidade, 'estornarPagamento', { pagamentoId });
  await cidade.pagar(carnes.lote[1]);
  await apurarEm(cidade, '2025-09-02');
  expect(await movimento(cidade, '2025-08')).toEqual({
    saldoAnterior: '850.00+97.75',
    // Maria's 12,00 were never due, João's 50,00 had borne 5,75, and R$ 800,00 gain 4,00.
    atualizado: '0.00+-2.25',
    pago: '50.00+0.00',
    PAGAMENTO_ANTERIOR: '50.00+0.00',
    saldoFinal: '800.00+95.50',
  });

  const meses = ['04', '05', '06', '07', '08'].map((mes) => ({ mes: `2025-${mes}`, variacao: '0.01' }));
  await cidade.mutate('informarIndice', { indice: 'selic', meses, motivo: 'Retificação' });
  await apurarEm(cidade, '2025-09-03');
  expect(await movimento(cidade, '2025-07')).toEqual(julho);
  expect(await movimento(cidade, '2025-09')).toMatchObject({
    saldoAnterior: '800.00+95.50',
    atualizado: expect.stringMatching(/^0.00\+-/),
  });
  await expect(cidade.act((act) => act.query(sql`update linha_do_estoque set principal = 0`))).rejects.toThrow(
    'só aceita inclusões',
  );
});

test('a reversed inscription leaves with what was left of it, and a cancelled lançamento takes back its payments', async () => {
  const { cidade, carnes, maria, joao } = await devedores();
  const [dela] = await inscrever(cidade, maria);
  await inscrever(cidade, joao);
  await cidade.pagar(
    { ...carnes.lote[1], valor: '112.00', pagoEm: '2025-07-10' },
    { ...carnes.sitio[1], valor: '224.00', pagoEm: '2025-07-10' },
  );

  erario.today('2025-08-11');
  await cidade.act((act) => estornarInscricoes(act, [dela], 'Endereço errado'));
  // Paid while it is not inscribed, which is no business of the stock.
  await cidade.pagar({ ...carnes.lote[2], valor: '112.00', pagoEm: '2025-08-11' });
  await inscrever(cidade, maria[2]);
  await ajustar(cidade, 'cancelarLancamento', { lancamentoId: (await cidade.lancamento('sitio')).id });
  await apurarEm(cidade, '2025-09-01');
  expect(await movimento(cidade, '2025-08')).toEqual({
    saldoAnterior: '600.00+67.50',
    inscrito: '100.00+11.50',
    // 3,00 of juros on R$ 600,00, less the 24,00 that João paid and never owed.
    atualizado: '0.00+-21.00',
    pago: '-200.00+-24.00',
    PAGAMENTO: '-200.00+-24.00',
    cancelado: '800.00+70.50',
    ESTORNO: '200.00+23.50',
    CANCELAMENTO: '600.00+47.00',
    saldoFinal: '100.00+11.50',
  });
});

test('the principal reconciles when the treasury has closed the last day of the month before an inscription', async () => {
  const { cidade, carnes, maria, joao } = await devedores();
  const [dele] = await inscrever(cidade, joao);
  erario.today('2025-07-31');
  await fechar(cidade, '2025-07-31');
  // The ledger takes both on 1 August.
  await cidade.pagar({ ...carnes.lote[1], valor: '40.00' }, carnes.sitio[1]);
  await inscrever(cidade, maria);
  await cidade.act((act) => estornarInscricoes(act, [dele], 'Engano'));
  await apurarEm(cidade, '2025-09-01');
  expect(await movimento(cidade, '2025-07')).toMatchObject({
    inscrito: '860.00+98.70',
    PAGAMENTO_ANTERIOR: '200.00+0.00',
    ESTORNO: '400.00+45.00',
    saldoFinal: '260.00+29.70',
  });
  expect(Object.keys(await movimento(cidade, '2025-08'))).toEqual(['saldoAnterior', 'atualizado', 'saldoFinal']);
});

test("the stock is split as it stood at each month's end, and an agreement's discounts are cancelled as they are earned", async () => {
  const { cidade, maria, joao } = await devedores();
  await inscrever(cidade, maria, joao);
  erario.today('2025-08-04');
  const { guias } = await comParcelamento(cidade, maria, { prestacoes: 1 });
  await cidade.act((act) => mudarFase(act, [joao[0]], 'protesto'));
  await cidade.act((act) => mudarFase(act, [joao[1]], 'execucao'));
  erario.today('2025-09-01');
  await cidade.pagar({ ...guias[0], pagoEm: guias[0].vencimento < '2025-09-01' ? guias[0].vencimento : '2025-09-01' });
  await cidade.act((act) => mudarFase(act, joao, 'divida_ativa'));
  await fecharEstoque(cidade.session);

  const { meses } = await demonstrativo(
    cidade,
    '2025-07',
    '2025-09',
    'meses { situacoes { amigavel parcelado protestado judicial } }',
  );
  expect(meses.map(({ situacoes }) => Object.values(situacoes).join(' '))).toEqual([
    '1003.50 0.00 0.00 0.00',
    '223.00 336.00 225.00 224.00',
    '675.00 0.00 0.00 0.00',
  ]);
  // The programme forgives the 30,00 of multa, and half of the 6,00 of juros.
  expect(await movimento(cidade, '2025-09')).toMatchObject({ PAGAMENTO: '300.00+3.00', DESCONTO: '0.00+33.00' });

  const { posicaoDoEstoque } = await cidade.query(`{ posicaoDoEstoque {
    exercicios { exercicio valor } faixas { nome devedores } maioresDevedores { contribuinte { nome } debitos valor } } }`);
  expect(posicaoDoEstoque).toMatchObject({
    exercicios: [{ exercicio: 2025, valor: '675.00' }],
    faixas: [{ devedores: 0 }, { nome: 'De R$ 500 a R$ 2.000', devedores: 1 }, {}, {}, { nome: 'Acima de R$ 50.000' }],
    maioresDevedores: [{ contribuinte: { nome: 'João' }, debitos: 3, valor: '675.00' }],
  });
});

test('Lei 4.320/64, art. 39: non-tax debts are stated apart, and honorários received are no part of the stock', async () => {
  const { cidade, maria } = await devedores();
  const { id: contribuinteId } = await cidade.contribuinte(MARIA);
  const enderecos = [{ tipo: 'DOMICILIO', logradouro: 'Rua do Porto', cidade: 'Belém', uf: 'PA' }];
  await cidade.mutate('alterarContribuinte', { id: contribuinteId, enderecos });
  const [{ id: multa }] = (await comMulta(cidade, contribuinteId)).debitos;
  const regra = {
    encargo: 'honorarios',
    percentual: '10',
    fase: 'divida_ativa',
    aplicacao: 'imediato',
    base: 'lancado',
  };
  await cidade.act((act) => definirRegraDeEncargo(act, { ...regra, inicio: '2025-07-10', fundamento: 'Lei 1' }));
  await inscrever(cidade, maria, multa);
  erario.today('2025-08-11');
  const guia = await cidade.mutate('emitirGuia', { debitoIds: [maria[0]] }, 'guia { valor vencimento codigoBarras }');
  await cidade.pagar({ ...guia, valor: '122.50', pagoEm: '2025-08-11' });
  await fecharEstoque(cidade.session);

  const campos = `nome rubrica ${COLUNAS.map((coluna) => `${coluna} { total }`).join(' ')} honorarios`;
  const { receitas, naturezas, csv } = await demonstrativo(
    cidade,
    '2025-07',
    '2025-08',
    `receitas { ${campos} } naturezas { ${campos} } csv`,
  );
  const emLinha = (linha) =>
    Object.values(linha)
      .flatMap((valor) => valor?.total ?? valor ?? [])
      .join(' ');
  const [iptu, multas] = ['0.00 334.50 1.50 112.50 0.00 223.50 10.00', '0.00 500.00 0.00 0.00 0.00 500.00 0.00'];
  expect([...receitas, ...naturezas].map(emLinha)).toEqual([
    `IPTU 1.1.1.2.50.0.3 ${iptu}`,
    `Multas de obras 1.9.1.1.01.0.3 ${multas}`,
    `Tributária ${iptu}`,
    `Não tributária ${multas}`,
  ]);
  expect(String(await cidade.download(csv))).toMatch(/IPTU;.*Correção, juros e multa;.*;10,00;provisório/);
  expect((await cidade.query('{ baixasDaDivida { nodes { total honorarios } } }')).baixasDaDivida.nodes).toEqual([
    { total: '112.50', honorarios: '10.00' },
  ]);
  // Five years from 11 November 2024, and the 180 days of its inscription.
  const { debito } = await cidade.query(`{ debito(id: "${multa}") { prescricao { ultimoDia ressalvas } } }`);
  expect(debito.prescricao).toEqual({ ultimoDia: '2030-05-10', ressalvas: [expect.stringContaining('outro prazo')] });
});

test('a write-off by prescription is told apart from any other extinction', async () => {
  const { cidade, maria, joao } = await devedores();
  await inscrever(cidade, maria, joao);
  erario.today('2030-03-20');
  await aprovar(cidade, await ajustar(await cidade.as('fiscal'), 'baixarPorPrescricao', { debitoIds: [maria[0]] }));
  await ajustar(cidade, 'cancelarDebitos', { debitoIds: [joao[0]], causa: 'decisao_judicial' });
  await fecharEstoque(cidade.session);
  expect(await movimento(cidade, '2030-03')).toMatchObject({
    PRESCRICAO: expect.stringMatching(/^100.00\+/),
    EXTINCAO: expect.stringMatching(/^200.00\+/),
    saldoFinal: expect.stringMatching(/^600.00\+/),
  });
});
