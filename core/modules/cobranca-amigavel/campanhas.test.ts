import { comEndereco, convenioDeBoleto, responderAosBoletos } from '../../../test/boletos.js';
import { refusal } from '../../../test/client.js';
import { campanha, comEmail } from '../../../test/cobranca.js';
import { comNotificacoes, debitosDe } from '../../../test/divida.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { comParcelamento } from '../../../test/parcelamento.js';
import { pdfPages } from '../../../test/pdf.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { sql } from '../../platform/index.js';
import { inscreverDebitos } from '../divida-ativa/index.js';
import { cobrancaDataset } from './cobranca.dataset.js';
import { comOsPadroes } from './entradas.js';
import { avisosPorDebito, chegouAoDevedor } from './index.js';
import { preverCampanha } from './previa.js';

const erario = useInstallation();
const mail = useMail(erario);
beforeAll(() => erario.app.plugins.add(flatLaw));

const lote = (inscricao, dono, { rua = 'Rua São João', bairro = 'Centro', area = 300 } = {}) =>
  `${inscricao};${dono};${rua};9;${bairro};1;${area};0;;;;;meio`;
const [DA_MARIA, DO_JOAO] = [`${MARIA};Maria`, `${JOAO};João`];

/**
 * Each lot owes three parcelas of R$ 100,00, of 10 March, April and May. Today is Tuesday 1 July, so a term of 30 days ends
 * on the 31st, when they bear 10,00 of multa each and 2,00, 1,50 and 1,00 of juros: 334,50.
 */
async function emAtraso(...linhas) {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(...linhas);
  await cidade.lancar(2025);
  erario.today('2025-07-01');
  return cidade;
}

async function previa(cidade, pedido) {
  const consulta = `query ($input: CriarCampanhaInput!) {
    previaDaCampanha(input: $input) { avisos porEmail debitos valor prazo deFora { motivo debitos } } }`;
  return (await cidade.query(consulta, { input: { nome: 'Prévia', ...pedido } })).previaDaCampanha;
}

const parcelar = (cidade, cpfCnpj, debitoIds) =>
  comParcelamento(cidade, debitoIds, { cpfCnpj, programa: { faixas: [] } });

test('CTN 151: each debtor gets one letter for all that can be collected, as the preview said, and the rest has its reason', async () => {
  const cidade = await emAtraso(lote('a', DA_MARIA), lote('b', DA_MARIA), lote('c', DO_JOAO), lote('d', ';'));
  const [suspenso, parcelado] = await debitosDe(cidade, 'c');
  await cidade.mutate('suspenderDebitos', { debitoIds: [suspenso], causa: 'DEPOSITO', processo: '1' });
  await parcelar(cidade, JOAO, [parcelado]);

  expect(await previa(cidade)).toEqual({
    ...{ avisos: 2, porEmail: 0, debitos: 7, valor: '780.00', prazo: '2025-07-31' },
    deFora: expect.arrayContaining([
      { motivo: expect.stringContaining('Não se sabe quem é o devedor'), debitos: 3 },
      { motivo: expect.stringContaining('suspensa'), debitos: 1 },
      { motivo: 'Está em um parcelamento.', debitos: 1 },
    ]),
  });
  const { avisos, ocorrencias } = await campanha(cidade);
  expect(avisos).toMatchObject([
    { contribuinte: { nome: 'João' }, valor: '111.00', situacao: 'A_IMPRIMIR', guias: [{ valor: '111.00' }] },
    { contribuinte: { nome: 'Maria' }, valor: '669.00', guias: [{ valor: '669.00', vencimento: '2025-07-31' }] },
  ]);
  expect(ocorrencias.map(({ referencia }) => referencia).sort()).toEqual([
    'Imóvel c, 1 débito',
    'Imóvel c, 1 débito',
    'Imóvel d, 3 débitos',
  ]);
});

test('a selection narrows by due date, bairro, value, phase, person and how lately the debtor was written to', async () => {
  const cidade = await emAtraso(lote('a', DA_MARIA), lote('b', DO_JOAO, { bairro: 'São José', area: 600 }));
  const debitos = async (selecao) => (await previa(cidade, { selecao })).debitos;
  const { id: contribuinteId } = await cidade.contribuinte(MARIA);
  expect(await debitos({ vencimentoDe: '2025-04-10', vencimentoAte: '2025-04-10' })).toBe(2);
  expect((await previa(cidade, { selecao: { bairro: 'SAO JOSE' } })).valor).toBe('669.00');
  expect([await debitos({ valorMinimo: '334.50' }), await debitos({ valorMinimo: '334.51' })]).toEqual([6, 3]);
  expect([await debitos({ valorMaximo: '334.49' }), await debitos({ exercicioAte: 2024 })]).toEqual([0, 0]);
  expect([await debitos({ fases: ['DIVIDA_ATIVA'] }), await debitos({ tributos: ['iptu'] })]).toEqual([0, 6]);
  await expect(debitos({ exercicioDe: 2025, exercicioAte: 2024 })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'faixa', 'exercicioAte'),
  );

  expect(await cidade.act((act) => preverCampanha(act, comOsPadroes({}), 2))).toMatchObject({
    avisos: 1,
    debitos: 3,
    semExaminar: 3,
  });

  expect((await campanha(cidade, { selecao: { contribuinteId } })).avisos).toHaveLength(1);
  erario.today('2025-07-11');
  expect([await debitos({ semAvisoHaDias: 11 }), await debitos({ semAvisoHaDias: 10 })]).toEqual([3, 6]);
  erario.today('2030-04-11');
  expect(await previa(cidade, { selecao: { contribuinteId } })).toMatchObject({
    debitos: 1,
    deFora: [{ motivo: 'Está prescrito (CTN, art. 174).', debitos: 2 }],
  });
});

test('CTN 210: a term that would end on a Saturday runs to Monday, and a guia does not outlast 31 days', async () => {
  const cidade = await emAtraso(lote('a', DA_MARIA));
  const { avisos } = await campanha(cidade, { diasDePrazo: 60 });
  // On 1 August each parcela has another 0,50 of juros.
  expect(avisos).toMatchObject([{ prazo: '2025-09-01', guias: [{ vencimento: '2025-08-01', valor: '336.00' }] }]);
});

test('a debtor with more than 200 debts gets one letter and two guias', async () => {
  const cidade = await emAtraso(...Array.from({ length: 67 }, (_, n) => lote(`l${n}`, DA_MARIA)));
  const { avisos } = await campanha(cidade);
  expect(avisos).toMatchObject([{ valor: '22411.50', guias: [{ valor: '22300.50' }, { valor: '111.00' }] }]);
});

test('a notificação is only for inscribed debts, once for each inscription, unless its term ran out unsent', async () => {
  const cidade = await emAtraso(lote('a', DA_MARIA), lote('b', DO_JOAO));
  const daMaria = await debitosDe(cidade, 'a');
  await comNotificacoes(cidade);
  await cidade.act((act) => inscreverDebitos(act, daMaria));
  const { avisos } = await campanha(cidade, { tipo: 'NOTIFICACAO' });
  expect(avisos).toMatchObject([{ tipo: 'NOTIFICACAO', contribuinte: { nome: 'Maria' } }]);
  const [pagina] = await pdfPages(await cidade.download(avisos[0].documento.pdf));
  expect(pagina).toMatch(
    /IPTU 2025, parcela 1 de 3 a 10\/03\/2025 1, livro 1 100,00 12,00 112,00.*termina em 31\/07\/2025/,
  );

  expect((await previa(cidade, { tipo: 'NOTIFICACAO' })).deFora.map(({ motivo }) => motivo).sort()).toEqual([
    'A inscrição já foi notificada.',
    'Não está inscrito em dívida ativa.',
  ]);
  erario.today('2025-08-01');
  expect((await previa(cidade, { tipo: 'NOTIFICACAO' })).avisos).toBe(1);
});

test("CTN 198: e-mail goes only to the debtor's own address, once the bank has the boleto, and the others are printed in postal order", async () => {
  const cidade = await emAtraso(
    lote('a', DA_MARIA),
    lote('b', DO_JOAO, { rua: 'Rua B' }),
    lote('c', ';=Zélia', { rua: 'Rua A' }),
  );
  await comEmail(cidade, MARIA, 'maria@exemplo.com.br');
  for (const cpf of [MARIA, JOAO]) await comEndereco(cidade, cpf);
  await convenioDeBoleto(cidade);
  const { id: campanhaId, avisos, lerAvisos, ocorrencias } = await campanha(cidade);
  const situacoes = async () => (await lerAvisos()).map(({ situacao }) => situacao);
  expect(avisos.map(({ contribuinte }) => contribuinte.nome)).toEqual(['=Zélia', 'João', 'Maria']);
  expect(await situacoes()).toEqual(['A_IMPRIMIR', 'A_IMPRIMIR', 'AGUARDANDO_BANCO']);
  const imprimir = (mais = {}) =>
    cidade.run('imprimirAvisos', { campanhaId, ...mais }, 'impressaoDeAvisos { avisos volumes aguardandoBanco }');
  expect(ocorrencias).toEqual([
    { referencia: '=Zélia', mensagem: expect.stringMatching(/saiu sem guia.*não tem CPF/) },
  ]);
  expect((await imprimir()).impressaoDeAvisos).toEqual({ avisos: 1, volumes: 1, aguardandoBanco: 1 });

  await responderAosBoletos(cidade);
  const { attachments, subject, text } = await mail.next('maria@exemplo.com.br');
  expect([subject, text.includes('334,50')]).toEqual(['Carta de cobrança: prazo até 31/07/2025', false]);
  expect(await pdfPages(attachments[0].content)).toEqual([
    expect.stringContaining('R$ 334,50'),
    expect.stringContaining('334,50'),
  ]);

  const { arquivos } = await imprimir({ reimprimir: true });
  const volume = await pdfPages(await cidade.download(arquivos['avisos-0001.pdf']));
  expect(volume.map((pagina) => /Zélia|João(?!,)/.exec(pagina)[0])).toEqual(['Zélia', 'João', 'João']);
  const [, zelia, joao] = String(await cidade.download(arquivos['grafica.csv'])).split('\n');
  expect(zelia).toMatch("1;1;1;1;'=Zélia;;Rua A, 9;Centro;;Vila Simples;MG;334,50;2025-07-31;;;;;;");
  expect(joao).toMatch(/^1;2;2;2;João;111.444.777-35;Rua São João, 10;Centro;68005-000;.*;001\d{41};/);
  expect(String(await cidade.download(arquivos['debitos.csv']))).toContain(
    '1;2;IPTU 2025, parcela 3 de 3;b;2025-05-10;111,00',
  );
  expect(await pdfPages(await cidade.download(arquivos['etiquetas.pdf']))).toEqual([
    '=Zélia Rua A, 9 Centro Vila Simples - MG 1/1 João Rua São João, 10 Centro 68005-000 Santarém - PA 1/2',
  ]);
  await cidade.mutate('postarCampanha', { campanhaId, dia: '2025-07-01' });
  expect([await situacoes(), mail.received]).toEqual([['POSTADO', 'POSTADO', 'ENVIADO'], []]);
});

test('a letter whose e-mail is refused is to be printed, and one whose debt was paid meanwhile is not', async () => {
  const cidade = await emAtraso(lote('a', DA_MARIA), lote('b', DO_JOAO));
  await comEmail(cidade, MARIA, 'maria@exemplo.com.br');
  mail.misbehave.recipient = '550 No such user';
  const { id: campanhaId, avisos, lerAvisos } = await campanha(cidade);
  await until(async () => (await lerAvisos())[1].situacao === 'EMAIL_RECUSADO');
  await cidade.pagar({ ...avisos[0].guias[0], pagoEm: '2025-07-01' });
  const { ocorrencias } = await cidade.run('imprimirAvisos', { campanhaId });
  expect(ocorrencias).toMatchObject([{ referencia: 'João', mensagem: expect.stringContaining('foi pago') }]);
  expect((await lerAvisos())[1]).toMatchObject({ situacao: 'IMPRESSO', enviadoEm: null });
});

test('STF Tema 1184: a letter is an attempt at settlement from its posting until it comes back, and no other goes to that address', async () => {
  const cidade = await emAtraso(lote('a', DA_MARIA));
  const [{ id: avisoId, debitos }] = (await campanha(cidade)).avisos;
  const tentou = () =>
    cidade.act(async (act) => (await avisosPorDebito(act, [debitos[0].id]))[0].some(chegouAoDevedor));
  const devolver = (dia) => cidade.mutate('registrarDevolucao', { avisoId, dia, causa: 'MUDOU_SE' });
  await expect(devolver('2025-07-01')).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'postagem'));
  for (const dia of ['2025-06-30', '2025-07-02'])
    await expect(cidade.mutate('postarAviso', { avisoId, dia })).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', '', 'dia'),
    );
  expect(await tentou()).toBe(false);

  await cidade.mutate('postarAviso', { avisoId, dia: '2025-07-01' });
  expect(await tentou()).toBe(true);
  erario.today('2025-07-15');
  await devolver('2025-07-14');
  expect(await tentou()).toBe(false);
  expect(await previa(cidade)).toMatchObject({ avisos: 0, deFora: [{ motivo: expect.stringContaining('devolveu') }] });
  await comEndereco(cidade, MARIA);
  expect((await previa(cidade)).avisos).toBe(1);
  const { historico } = await cidade.contribuinte(MARIA, 'historico { nodes { campos { rotulo depois } } }');
  expect(historico.nodes.flatMap(({ campos }) => campos)).toEqual(
    expect.arrayContaining([
      { rotulo: 'Valor', depois: 'R$ 334,50' },
      { rotulo: 'Motivo da devolução', depois: 'Mudou-se' },
    ]),
  );
});

test('money counts for the letter whose guia it paid, or else for the last one sent within its window, and not once reversed', async () => {
  const ANA = '39053344705';
  const cidade = await emAtraso(lote('a', DA_MARIA), lote('b', DO_JOAO), lote('c', `${ANA};Ana`));
  const postada = async (dia) => {
    erario.today(dia);
    const uma = await campanha(cidade, { diasDePrazo: 15, diasDeApuracao: 10 });
    for (const { id: avisoId } of uma.avisos) await cidade.mutate('postarAviso', { avisoId, dia });
    return uma;
  };
  const pagarNoBalcao = async (debitoId, dia) => {
    erario.today(dia);
    await cidade.pagar(
      await cidade.mutate('emitirGuia', { debitoIds: [debitoId] }, 'guia { valor vencimento codigoBarras }'),
    );
  };
  const doJoao = await debitosDe(cidade, 'b');
  const primeira = await postada('2025-07-01');
  await pagarNoBalcao(doJoao[0], '2025-07-03');
  const segunda = await postada('2025-07-07');
  await cidade.pagar({ ...primeira.avisos[2].guias[0], pagoEm: '2025-07-07' });
  await parcelar(cidade, ANA, await debitosDe(cidade, 'c'));
  await pagarNoBalcao(doJoao[1], '2025-07-17');
  await pagarNoBalcao(doJoao[2], '2025-07-18');

  const resultado = async ({ ver }) =>
    (await ver('resultado { atendidos cobrado pagoNasGuias pagoDeOutroModo parcelado arrecadado }')).resultado;
  expect([await resultado(primeira), await resultado(segunda)]).toEqual([
    {
      atendidos: 2,
      cobrado: '1003.50',
      pagoNasGuias: '334.50',
      pagoDeOutroModo: '112.00',
      parcelado: '0.00',
      arrecadado: '446.50',
    },
    {
      atendidos: 2,
      cobrado: '891.50',
      pagoNasGuias: '0.00',
      pagoDeOutroModo: '111.50',
      parcelado: '334.50',
      arrecadado: '111.50',
    },
  ]);

  const { from, medidas } = cobrancaDataset;
  const relatorio = sql`select (${medidas.arrecadado.sql})::bigint as arrecadado from ${from}`;
  expect(await cidade.act((act) => act.one(relatorio))).toEqual({ arrecadado: 558_00n });

  const { pagamentos } = await cidade.contribuinte(MARIA, 'pagamentos { nodes { id } }');
  await cidade.mutate('estornarPagamento', { pagamentoId: pagamentos.nodes[0].id, motivo: 'Cheque sem fundos' });
  expect(await resultado(primeira)).toMatchObject({ atendidos: 1, pagoNasGuias: '0.00', arrecadado: '112.00' });
});

test("an agreement's instalments count if it was signed from the day of posting to the window's last", async () => {
  const [ANA, RUI] = ['39053344705', '12345678909'];
  const cidade = await emAtraso(
    lote('a', DA_MARIA),
    lote('b', DO_JOAO),
    lote('c', `${ANA};Ana`),
    lote('d', `${RUI};Rui`),
  );
  const { avisos, ver } = await campanha(cidade, { diasDeApuracao: 10 });
  const acordo = async (dia, cpfCnpj, inscricao) => {
    erario.today(dia);
    const [primeira] = (await parcelar(cidade, cpfCnpj, await debitosDe(cidade, inscricao))).guias;
    return { ...primeira, pagoEm: dia };
  };
  await cidade.pagar(await acordo('2025-07-11', ANA, 'c'));
  erario.today('2025-07-12');
  for (const { id: avisoId } of avisos) await cidade.mutate('postarAviso', { avisoId, dia: '2025-07-12' });
  await cidade.pagar(await acordo('2025-07-12', MARIA, 'a'));
  await cidade.pagar(await acordo('2025-07-22', JOAO, 'b'));
  await cidade.pagar(await acordo('2025-07-23', RUI, 'd'));

  const { nodes } = (await ver('avisos { nodes { contribuinte { nome } resultado { pagoEmPrestacoes arrecadado } } }'))
    .avisos;
  expect(
    nodes.map(({ contribuinte, resultado }) => [contribuinte.nome, ...Object.values(resultado)].join(' ')).sort(),
  ).toEqual(['Ana 0.00 0.00', 'João 111.50 111.50', 'Maria 111.50 111.50', 'Rui 0.00 0.00']);
});

test('a letter whose boleto was withdrawn before its first drawing comes without it, and says so', async () => {
  const cidade = await emAtraso(lote('a', DA_MARIA));
  await comEndereco(cidade, MARIA);
  await convenioDeBoleto(cidade);
  const [{ documento }] = (await campanha(cidade)).avisos;
  await expect(cidade.download(documento.pdf)).rejects.toThrow('ainda não registrou');
  await responderAosBoletos(cidade);
  await parcelar(cidade, MARIA, await debitosDe(cidade, 'a'));
  expect(await pdfPages(await cidade.download(documento.pdf))).toEqual([
    expect.stringMatching(/R\$ 334,50.*A guia anexa deixou de valer/),
  ]);
});
