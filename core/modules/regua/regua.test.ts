import { refusal } from '../../../test/client.js';
import { comRegua, linhaDaRegua, passagem } from '../../../test/cobranca.js';
import { Command } from '../../../test/command.js';
import { cartorioDiz, comCra, comEndereco, titulosDe } from '../../../test/cra.js';
import { comCdas, comCertificado, comNotificacoes, debitosDe } from '../../../test/divida.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, JOAO, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { escreverDinheiro, somarDias } from '../../kernel/index.js';
import { identifier } from '../../platform/database/sql.js';
import { read, sql, startTarefa, takeNumbers } from '../../platform/index.js';
import { runTarefa } from '../../platform/jobs/run-tarefa.js';
import { bloquear, travarDebitos } from '../debitos/index.js';
import { cancelarCda, estornarInscricao, verificacoesDeLegalidade } from '../divida-ativa/index.js';
import { salvarProcurador, salvarVara } from '../execucao/index.js';
import { abrirPassagem, passarANoite, passarRegua } from './index.js';

const ANA = '39053344705';

let aoExaminar;
const quebraComZeca = verificacoesDeLegalidade.add({
  examinar(_tx, creditos) {
    aoExaminar?.();
    if (creditos.some(({ obrigados }) => obrigados[0]?.nome === 'Zeca')) throw new Error('A bug');
    return [];
  },
});
const erario = useInstallation({ modules: [{ registrations: [quebraComZeca] }] });
beforeAll(() => erario.app.plugins.add(flatLaw));

const lote = (inscricao, dono, area = 300) => `${inscricao};${dono};Rua São João;9;Centro;1;${area};0;;;;;meio`;
const [DA_MARIA, DO_JOAO, DA_ANA] = [`${MARIA};Maria`, `${JOAO};João`, `${ANA};Ana`];

/** Each lot owes three parcelas of R$ 100,00, of 10 March, April and May: 333,00 in June, and 1,50 more each month. */
async function cidadeCom(...lotes) {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(...lotes);
  await cidade.lancar(2025);
  await comNotificacoes(cidade);
  return cidade;
}

/** Lives each night, and tells what any step did, returned or failed at. */
async function noites(cidade, de, ate) {
  const diario = [];
  for (let dia = de; dia <= ate; dia = somarDias(dia, 1)) {
    erario.today(dia);
    for (const [etapa, { passado, ...totais }] of Object.entries(await passarANoite(cidade.session)))
      for (const [desfecho, { debitos, valor }] of Object.entries(totais))
        if (debitos > 0) diario.push(`${dia} ${etapa} ${desfecho} ${debitos} ${escreverDinheiro(valor)}`);
  }
  return diario;
}

const emLinhas = ({ itens }) =>
  itens
    .map(({ etapa, contribuinte, desfecho, valor, motivo }) =>
      [etapa, contribuinte?.nome, desfecho, valor, motivo].join(' ').trim(),
    )
    .sort();

const contar = (cidade, tabela) => read(cidade.session, (tx) => tx.count(identifier(tabela)));

async function postarTudo(cidade, dia) {
  const { avisosDeCobranca } = await cidade.query(
    '{ avisosDeCobranca(filtro: { situacao: A_IMPRIMIR }) { nodes { id } } }',
  );
  for (const { id: avisoId } of avisosDeCobranca.nodes) await cidade.mutate('postarAviso', { avisoId, dia });
}

test('a debt goes from its due date to the petition, each step on its own night, and one that is paid on the way stops', async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA), lote('b', DO_JOAO));
  await comCertificado(cidade);
  await comCra(cidade);
  await comEndereco(cidade, MARIA, { cidade: 'Muriaé' });
  await cidade.act(async (act) => {
    await salvarProcurador(act, { nome: 'Rui Barbosa', oab: 'MG 12345', ativo: true, padrao: true });
    await salvarVara(act, { nome: 'Vara Única', comarca: 'Muriaé', ativo: true, padrao: true });
  });
  await comRegua(cidade, [linhaDaRegua({ inscricao: 30, notificacao: 0, cda: 5, protesto: 10, peticao: 30 })]);

  // Thirty days after the last parcela's 10 May.
  expect(await noites(cidade, '2025-06-07', '2025-06-10')).toEqual([
    '2025-06-09 inscricao feito 6 666.00',
    '2025-06-09 notificacao feito 6 666.00',
  ]);
  await postarTudo(cidade, '2025-06-10');
  const { guias, documentos } = await cidade.contribuinte(
    JOAO,
    'guias { nodes { valor vencimento codigoBarras } } documentos { nodes { titulo } }',
  );
  expect(documentos.nodes.map(({ titulo }) => titulo).sort()).toEqual([
    'Notificação de inscrição em dívida ativa de 09/06/2025',
    expect.stringMatching(/^Termo de inscrição nº \d/),
  ]);

  // Twenty days end on Sunday the 29th, so the term runs to the 30th. João pays on that day, which the bank tells on the 2nd.
  expect(await noites(cidade, '2025-06-29', '2025-07-02')).toEqual([]);
  await cidade.pagar(guias.nodes[0]);
  expect(await noites(cidade, '2025-07-03', '2025-07-21')).toEqual([
    '2025-07-05 cda feito 3 334.50',
    '2025-07-15 protesto feito 3 334.50',
  ]);
  const { id: cdaId } = await read(cidade.session, (tx) => tx.one(sql`select id from cda`));
  expect(await titulosDe(cidade, [cdaId])).toMatchObject([{ situacao: 'enviado' }]);
  await cartorioDiz(cidade, { cdaId });
  await cartorioDiz(cidade, { cdaId, ocorrencia: '2', ocorridoEm: '2025-07-21' });
  expect(await noites(cidade, '2025-08-18', '2025-08-22')).toEqual(['2025-08-20 peticao feito 3 336.00']);
  expect([
    await contar(cidade, 'cda'),
    await contar(cidade, 'execucao_fiscal'),
    await contar(cidade, 'campanha'),
  ]).toEqual([1, 1, 1]);
});

test('a dry run tells what the real one then does, and leaves nothing behind', async () => {
  const cidade = await cidadeCom(
    lote('a', DA_MARIA),
    lote('b', DO_JOAO, 150),
    lote('c', DA_ANA, 600),
    lote('d', ';Sem Documento'),
  );
  const [suspenso] = await debitosDe(cidade, 'c');
  await cidade.mutate('suspenderDebitos', { debitoIds: [suspenso], causa: 'DEPOSITO', processo: '1' });
  await expect(passagem(cidade)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'desligada'));
  await comRegua(cidade, [linhaDaRegua({ inscricao: [30, '333.00'], cda: 0, protesto: 0 })]);
  erario.today('2025-06-09');

  const rastros = () =>
    Promise.all(
      ['inscricao_em_divida', 'livro_da_divida', 'mudanca_de_fase', 'documento', 'retido_na_regua'].map((uma) =>
        contar(cidade, uma),
      ),
    );
  const simulada = emLinhas(await passagem(cidade, { simular: true }));
  expect(simulada).toEqual([
    'CDA Ana FEITO 443.00',
    'CDA Maria FEITO 333.00',
    'INSCRICAO Ana FEITO 443.00',
    'INSCRICAO Ana PASSADO 223.00 A exigibilidade está suspensa (CTN, art. 151).',
    'INSCRICAO João PASSADO 166.50 O total do devedor não chega ao piso de R$ 333,00.',
    'INSCRICAO Maria FEITO 333.00',
    expect.stringMatching(/^INSCRICAO Sem Documento DEVOLVIDO 333.00 .*CPF/),
    expect.stringContaining('PROTESTO Ana PASSADO 443.00 O protesto ainda não foi configurado.'),
    expect.stringContaining('PROTESTO Maria PASSADO 333.00 O protesto ainda não foi configurado.'),
  ]);
  expect(await rastros()).toEqual([0, 0, 0, 0, 0]);
  expect(emLinhas(await passagem(cidade))).toEqual(simulada);
  expect(await noites(cidade, '2025-06-09', '2025-06-10')).toEqual([]);
});

test("a dry run does not share the counter's queue for a guia's number", async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA));
  await comRegua(cidade, [linhaDaRegua({ inscricao: 30, notificacao: 0 })]);
  erario.today('2025-06-09');
  const simulada = await cidade.act(async (act) => {
    await takeNumbers(act, 'guia', 0);
    return passagem(cidade, { simular: true });
  });
  expect(emLinhas(simulada)).toEqual(['INSCRICAO Maria FEITO 333.00', 'NOTIFICACAO Maria FEITO 333.00']);
});

test('a chunk that loses a deadlock runs again, and no debtor is blamed', async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA));
  await comRegua(cidade, [linhaDaRegua({ inscricao: 30 })]);
  aoExaminar = () => {
    aoExaminar = undefined;
    throw Object.assign(new Error('deadlock detected'), { code: '40P01' });
  };
  expect(await noites(cidade, '2025-06-09', '2025-06-09')).toEqual(['2025-06-09 inscricao feito 3 333.00']);
});

test("a CDA issued by hand does not go to court within the notificação's term", async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA));
  erario.today('2025-06-09');
  await comCdas(cidade, 'a');
  await comRegua(cidade, [linhaDaRegua({ notificacao: 0, peticao: 0 })]);
  await noites(cidade, '2025-06-09', '2025-06-09');
  await postarTudo(cidade, '2025-06-09');
  const etapas = async (dia) => {
    erario.today(dia);
    return (await passagem(cidade, { simular: true })).itens.map(({ etapa }) => etapa);
  };
  expect([await etapas('2025-06-30'), await etapas('2025-07-01')]).toEqual([[], ['PETICAO']]);
});

test('an inscription that staff reversed and a CDA that they cancelled are not made again', async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA), lote('b', DO_JOAO));
  await comCertificado(cidade);
  await comRegua(cidade, [linhaDaRegua({ inscricao: 30, cda: 0 })]);
  await noites(cidade, '2025-06-09', '2025-06-09');
  await cidade.act(async (act) => {
    for (const { id: cdaId } of await act.query(sql`select id from cda`))
      await cancelarCda(act, { cdaId, motivo: 'Erro' });
    const { id: contribuinteId } = await cidade.contribuinte(JOAO);
    const { id: inscricaoId } = await act.one(
      sql`select id from inscricao_em_divida where contribuinte_id = ${contribuinteId}`,
    );
    await estornarInscricao(act, { inscricaoId, motivo: 'Erro' });
  });
  expect(emLinhas(await passagem(cidade))).toEqual([
    expect.stringContaining('CDA Maria PASSADO 333.00 A CDA anterior foi cancelada.'),
    expect.stringContaining('INSCRICAO João PASSADO 333.00 A inscrição anterior foi estornada.'),
  ]);
});

test("a tributo's own line takes the place of the general one, and parcelas may go one by one", async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA));
  await comRegua(cidade, [linhaDaRegua({ inscricao: 1 }), linhaDaRegua({ inscricao: 5 }, 'iptu')], {
    esperarAUltimaParcela: false,
  });
  expect(await noites(cidade, '2025-03-11', '2025-03-16')).toEqual(['2025-03-15 inscricao feito 1 110.00']);
  await expect(comRegua(cidade, [linhaDaRegua({}), linhaDaRegua({})])).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'uma só linha', 'linhas.1.tributo'),
  );
});

test('a notificação that nobody posted holds up the CDA, and is issued again when its term ends', async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA));
  await comCertificado(cidade);
  await comRegua(cidade, [linhaDaRegua({ inscricao: 30, notificacao: 0, cda: 0 })]);
  await noites(cidade, '2025-06-09', '2025-06-09');
  expect(await noites(cidade, '2025-06-30', '2025-07-01')).toEqual(['2025-07-01 notificacao feito 3 334.50']);
  await postarTudo(cidade, '2025-07-01');
  // Its last day, the 21st, is still the debtor's.
  expect(await noites(cidade, '2025-07-21', '2025-07-23')).toEqual(['2025-07-22 cda feito 3 334.50']);
});

test('a returned debt waits its days unless staff ask, and a debtor who breaks a step stops nobody else', async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA), lote('b', ';João'), lote('c', `${ANA};Zeca`));
  await comRegua(cidade, [linhaDaRegua({ inscricao: 30 })]);
  expect(await noites(cidade, '2025-06-09', '2025-06-09')).toEqual(
    ['feito', 'devolvido', 'falhou'].map((desfecho) => `2025-06-09 inscricao ${desfecho} 3 333.00`),
  );
  expect(erario.takeErrors()).toMatchObject([{ etapa: 'inscricao', err: { message: 'A bug' } }]);

  await cidade.mutate('alterarContribuinte', { id: (await cidade.contribuinte(ANA)).id, nome: 'Ana' });
  expect(await noites(cidade, '2025-06-10', '2025-06-17')).toEqual([
    '2025-06-10 inscricao feito 3 333.00',
    '2025-06-16 inscricao devolvido 3 333.00',
  ]);
  const [{ contribuinte }] = (await cidade.imovel('b', 'titulares { contribuinte { id } }')).titulares;
  await cidade.mutate('alterarContribuinte', { id: contribuinte.id, cpfCnpj: JOAO });
  expect(emLinhas(await passagem(cidade))).toEqual([
    expect.stringContaining('PASSADO 333.00 Foi devolvido, e será revisto em 23/06/2025.'),
  ]);
  expect(emLinhas(await passagem(cidade, { reexaminar: true }))).toEqual(['INSCRICAO João FEITO 333.00']);
});

test('CTN 151 and 174: a debt put under a hold while the run waits for its lock is passed over, as is one that prescribed', async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA));
  const [, segunda] = await debitosDe(cidade, 'a');
  await comRegua(cidade, [linhaDaRegua({ inscricao: 30 })]);
  erario.today('2030-03-12');
  const { emCurso } = await cidade.act(async (act) => {
    await travarDebitos(act, [segunda]);
    const emCurso = passagem(cidade);
    await until(() =>
      read(cidade.session, (tx) => tx.first(sql`select from tarefa where tipo = 'passarRegua' and total = 3`)),
    );
    await bloquear(act, [segunda], { causa: 'tutela', impede: ['cobranca'], inicio: act.hoje, processo: '1' });
    return { emCurso };
  });
  expect((await emCurso).itens.map(({ desfecho, motivo }) => motivo ?? desfecho).sort()).toEqual([
    'A exigibilidade está suspensa (CTN, art. 151).',
    'Está prescrito (CTN, art. 174).',
    'FEITO',
  ]);
});

test('a night that stops between two chunks goes on from there, with one campaign and nothing done twice', async () => {
  const cidade = await cidadeCom(...Array.from({ length: 167 }, (_, n) => lote(`a${n}`, DA_MARIA)), lote('b', DO_JOAO));
  await comRegua(cidade, [linhaDaRegua({ inscricao: 30, notificacao: 0 })]);
  erario.today('2025-06-09');
  const queda = new AbortController();
  aoExaminar = () => queda.abort();
  const id = await cidade.act(async (act) =>
    startTarefa(act, passarRegua, await abrirPassagem(act, { noite: act.hoje }), { reserved: true }),
  );
  await runTarefa(cidade.session, id, queda.signal);
  expect(await passarANoite(cidade.session)).toBeUndefined();

  const { tarefa, passagensDaRegua } = await cidade.query(`{ tarefa(id: "${id}") { processados }
    passagensDaRegua { nodes { etapas { feito { debitos } } campanha { resultado { avisos debitos } } } } }`);
  const [{ etapas, campanha }] = passagensDaRegua.nodes;
  expect([tarefa.processados, ...etapas.map(({ feito }) => feito.debitos)]).toEqual([504, 504, 504, 0, 0, 0]);
  expect([campanha.resultado, await contar(cidade, 'inscricao_em_divida')]).toEqual([{ avisos: 2, debitos: 504 }, 168]);
  expect(await read(cidade.session, (tx) => tx.one(sql`select execucao from tarefa where id = ${id}`))).toEqual({
    execucao: 2,
  });
});

test("the routine runs once a night from 22:00 on the town's clocks, makes up for a missed one, and stops when switched off", async () => {
  const cidade = await cidadeCom(lote('a', DA_MARIA));
  erario.today('2025-06-09');
  await cidade.mutate('ligarRegua', { ligada: true });
  async function as(hora) {
    erario.app.clock = () => new Date(`${hora}:00-03:00`);
    await cidade.hurry();
    await cidade.hurry();
    const { nodes } = await until(async () => {
      const { passagensDaRegua } = await cidade.query('{ passagensDaRegua { nodes { noite concluida } } }');
      return passagensDaRegua.nodes.every(({ concluida }) => concluida) && passagensDaRegua;
    });
    return nodes.map(({ noite }) => noite.slice(-2)).join();
  }
  expect([await as('2025-06-09T21:59'), await as('2025-06-09T22:00'), await as('2025-06-10T00:30')]).toEqual([
    '',
    '09',
    '09',
  ]);
  expect(await as('2025-06-11T08:00')).toBe('10,09');
  await cidade.mutate('ligarRegua', { ligada: false });
  expect([await as('2025-06-11T23:00'), await passarANoite(cidade.session)]).toEqual(['10,09', undefined]);
});

test('the command prints what each step would do', async () => {
  const cidade = await erario.assessed(CASA);
  await comNotificacoes(cidade);
  const { inscricao } = await new Command(erario.env).json(
    'regua',
    '--tenant',
    cidade.session.tenant.slug,
    '--simular',
  );
  // By the real calendar, on which they may have prescribed.
  expect(inscricao.feito.debitos + inscricao.passado.debitos).toBe(8);
  expect(await contar(cidade, 'inscricao_em_divida')).toBe(0);
});
