import { refusal } from '../../../test/client.js';
import { campanha } from '../../../test/cobranca.js';
import { cartorioDiz, comCra, comEndereco, noCartorio } from '../../../test/cra.js';
import { comCdas } from '../../../test/divida.js';
import {
  cidadeComCda,
  cidadeComExecucao,
  comExecucoes,
  comProvidencias,
  deOutro,
  naExecucao,
  QUINTAL,
} from '../../../test/execucao.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { cidadeEndividada, comParcelamento } from '../../../test/parcelamento.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { idsDe } from '../../kernel/index.js';
import { read, sql } from '../../platform/index.js';
import { cancelarCda, estornarInscricoes, substituirCda } from '../divida-ativa/index.js';
import { rescindirParcelamento } from '../parcelamento/index.js';
import { cdaNuncaExecutada, prepararExecucoes } from './index.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

const DE_JOAO = deOutro(QUINTAL, 'sitio', JOAO, 'João Batista');

const preparar = (cidade, cdaIds, opcoes) => cidade.act((act) => prepararExecucoes(act, cdaIds, opcoes));
const motivos = async (...pedido) => (await preparar(...pedido)).recusadas.map(({ motivo }) => motivo);
const com = (texto) => expect.stringContaining(texto);

const dadosDa = async (cidade, execucaoId) =>
  read(cidade.session, (tx) =>
    tx.one(sql`select d.* from execucao_fiscal e join documento d on d.id = e.peticao_id where e.id = ${execucaoId}`),
  );

async function aExecutar(cidade, filtro = '', ordem = 'DEVEDOR') {
  const { cdasAExecutar } = await cidade.query(
    `{ cdasAExecutar(filtro: { ${filtro} }, ordem: ${ordem}) { nodes { valor } } }`,
  );
  return cdasAExecutar.nodes.map(({ valor }) => valor);
}

test("Lei 6.830/80, art. 6: a debtor's CDAs go in one petition, worth their amounts with charges, and only once", async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario, QUINTAL, DE_JOAO);
  const todas = [...cdaIds, ...(await comCdas(cidade, 'quintal')), ...(await comCdas(cidade, 'sitio'))];
  expect(await aExecutar(cidade)).toEqual(['66.90', '334.50', '66.90']);
  expect(await aExecutar(cidade, 'busca: "maria", exercicio: 2025, tributo: "iptu"', 'MAIOR_VALOR')).toEqual([
    '334.50',
    '66.90',
  ]);
  expect(await aExecutar(cidade, 'valorMinimo: "100.00"', 'PRESCRICAO')).toEqual(['334.50']);
  expect(await aExecutar(cidade, 'exercicio: 2024')).toEqual([]);

  await comProvidencias(cidade, todas);
  const [uma, outra] = await Promise.all([preparar(cidade, todas), preparar(cidade, todas)]);
  const [deMaria, deJoao, terceira] = [...uma.execucaoIds, ...outra.execucaoIds];
  expect([terceira, [...uma.recusadas, ...outra.recusadas].length]).toEqual([undefined, 3]);
  expect(await naExecucao(cidade, deMaria).ler('numero valorDaCausa situacao')).toEqual({
    numero: '1/2025',
    valorDaCausa: '401.40',
    situacao: 'EM_PREPARACAO',
  });
  expect((await naExecucao(cidade, deJoao).ler('valorDaCausa')).valorDaCausa).toBe('66.90');
  const { dados, anexos } = await dadosDa(cidade, deMaria);
  expect([dados.cdas.total, dados.executado_documento, anexos.length]).toEqual([
    ['Total', '', '', '360,00', '41,40', '401,40'],
    'CPF 529.982.247-25',
    2,
  ]);
  expect(await aExecutar(cidade)).toEqual([]);
  expect((await cidade.debitos('lote', 'fase'))[0].fase).toBe('DIVIDA_ATIVA');
});

test('STF Tema 1184: a letter that was sent and a protest that was drawn are found by themselves', async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario);
  await comEndereco(cidade, MARIA);
  await cidade.act((act) => substituirCda(act, { cdaId: cdaIds[0], erro: 'material', motivo: 'Endereço' }));
  const { id } = await campanha(cidade);
  expect(await motivos(cidade, cdaIds)).toEqual([
    expect.stringMatching(/Não consta tentativa de acordo.*não foi protestada/),
  ]);
  await cidade.run('imprimirAvisos', { campanhaId: id });
  await cidade.mutate('postarCampanha', { campanhaId: id, dia: '2025-07-10' });
  await comCra(cidade);
  await noCartorio(cidade, cdaIds);
  expect(await motivos(cidade, cdaIds)).toEqual([
    expect.stringMatching(/^Um dos débitos está suspenso ou bloqueado \(Protesto/),
  ]);
  erario.today('2025-07-17');
  await cartorioDiz(cidade, { cdaId: cdaIds[0], ocorrencia: '2', ocorridoEm: '2025-07-16' });
  const { execucaoIds } = await preparar(cidade, cdaIds);
  expect((await dadosDa(cidade, execucaoIds[0])).dados.providencias.linhas).toEqual([
    ['1/2025', 'Cobrança amigável enviada em 10/07/2025.', 'Protestada em 16/07/2025.'],
  ]);

  const { ajuizar, andamento } = naExecucao(cidade, execucaoIds[0]);
  await ajuizar();
  await andamento('EXTINCAO', '2025-07-17');
  expect((await cidade.debitos('lote', 'fase'))[0].fase).toBe('PROTESTO');
});

test('CTN 151, VI: an agreement bars the suit while it runs, and afterwards counts as the attempt at settlement', async () => {
  const { cidade, cdaIds, debitoIds } = await cidadeComCda(erario);
  await cidade.mutate('registrarProvidenciaPrevia', {
    cdaIds,
    tipo: 'PROTESTO_INADEQUADO',
    descricao: 'Há bem a penhorar',
  });
  const { id } = await comParcelamento(cidade, debitoIds);
  expect(await motivos(cidade, cdaIds)).toEqual([com('suspenso ou bloqueado (Parcelamento nº 1/2025)')]);
  erario.today('2025-07-20');
  await cidade.act((act) => rescindirParcelamento(act, { parcelamentoId: id, motivo: 'A pedido' }));
  const { execucaoIds } = await preparar(cidade, cdaIds);
  expect((await dadosDa(cidade, execucaoIds[0])).dados.providencias.linhas[0].slice(1)).toEqual([
    'Parcelamento nº 1/2025, firmado em 10/07/2025.',
    'O protesto é inadequado: Há bem a penhorar.',
  ]);
});

test("STF Tema 1428, CNJ Res. 547: the town's floor bars a suit by the debtor's total, and R$ 10.000 only warns", async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario, QUINTAL);
  const ambas = [...cdaIds, ...(await comCdas(cidade, 'quintal'))];
  await comProvidencias(cidade, ambas);
  await cidade.mutate('definirParametro', {
    parametro: 'pisoDaExecucao',
    inicio: '2025-07-10',
    valor: '401.40',
    fundamento: 'Lei 2',
  });
  expect(await motivos(cidade, ambas, { umaPorCda: true })).toEqual(
    Array(2).fill(com('só executa a partir de R$ 401,40')),
  );
  const { previaDeExecucoes } = await cidade.query(
    'query ($ids: [ID!]!) { previaDeExecucoes(cdaIds: $ids) { apto requisitos { codigo resultado } } }',
    { ids: ambas },
  );
  expect(previaDeExecucoes).toEqual([
    {
      apto: true,
      requisitos: [
        { codigo: 'PISO', resultado: 'ATENDIDO' },
        { codigo: 'BAIXO_VALOR', resultado: 'ALERTA' },
      ],
    },
  ]);
  expect((await preparar(cidade, ambas)).execucaoIds).toHaveLength(1);
});

test('CTN 174: a CDA is listed as its first debt nears five years, and is not sued after them', async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario);
  await comProvidencias(cidade, cdaIds);
  erario.today('2030-01-10');
  await cidade.run('apurarPrescricoes');
  expect([
    (await aExecutar(cidade, 'prescreveAte: "2030-03-01"')).length,
    (await aExecutar(cidade, 'prescreveAte: "2030-03-31"')).length,
  ]).toEqual([0, 1]);
  erario.today('2030-04-01');
  expect(await motivos(cidade, cdaIds)).toEqual([expect.stringMatching(/acabou em 1\d\/03\/2030/)]);
});

test('with no procurador the batch passes over everything, and the mutation says why', async () => {
  const { cidade } = await cidadeEndividada(erario);
  const cdaIds = await comCdas(cidade, 'lote');
  await comProvidencias(cidade, cdaIds);
  expect(await motivos(cidade, cdaIds)).toEqual([com('Não há procurador padrão')]);
  await expect(cidade.mutate('prepararExecucoes', { cdaIds })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'Não há procurador'),
  );
});

test('the procuradoria accepts or returns each CDA, and a returned one is sued only after it is handed over again', async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario, DE_JOAO);
  const deJoao = await comCdas(cidade, 'sitio');
  const ambas = [...cdaIds, ...deJoao];
  const [fiscal, procurador] = [await cidade.as('fiscal'), await cidade.as('procurador')];
  const remeter = () => fiscal.mutate('remeterAProcuradoria', { cdaIds: ambas }, 'remessa { id } recusadas { motivo }');
  const situacoes = async () =>
    (await cidade.query('{ remessasAProcuradoria { nodes { situacao } } }')).remessasAProcuradoria.nodes.map(
      ({ situacao }) => situacao,
    );
  const remessaId = (await remeter()).remessa.id;
  expect(await remeter()).toEqual({
    remessa: null,
    recusadas: Array(2).fill({ motivo: 'A CDA já está com a procuradoria.' }),
  });

  const devolucao = { remessaId, cdaIds: deJoao, aceitar: false, motivo: 'Devedor falecido' };
  await expect(fiscal.mutate('responderRemessaAProcuradoria', devolucao)).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
  await expect(procurador.mutate('responderRemessaAProcuradoria', { ...devolucao, motivo: ' ' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', '', 'motivo'),
  );
  await procurador.mutate('responderRemessaAProcuradoria', devolucao);
  expect([await situacoes(), await aExecutar(cidade, 'remessa: DEVOLVIDA')]).toEqual([['AGUARDANDO'], ['66.90']]);

  await comProvidencias(cidade, ambas);
  const { ocorrencias } = await procurador.run('prepararExecucoesEmLote', {});
  expect(ocorrencias).toMatchObject([{ referencia: 'CDA nº 2/2025', mensagem: com('Devedor falecido') }]);
  expect(await situacoes()).toEqual(['DEVOLVIDA_EM_PARTE']);

  await remeter();
  const [execucaoId] = await comExecucoes(cidade, deJoao);
  await naExecucao(procurador, execucaoId).ajuizar();
  expect(await situacoes()).toEqual(['EXECUTADA', 'DEVOLVIDA_EM_PARTE']);
});

test('a petition is not filed with a CDA that was paid or replaced since, until it is made again', async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario, QUINTAL);
  const [execucaoId] = await comExecucoes(cidade, [...cdaIds, ...(await comCdas(cidade, 'quintal'))]);
  const { agir, ajuizar, ler } = naExecucao(cidade, execucaoId);
  const debitoIds = (await cidade.debitos('quintal')).map(({ id }) => id);
  await cidade.pagar(await cidade.mutate('emitirGuia', { debitoIds }, 'guia { valor vencimento codigoBarras }'));
  await cidade.act((act) => substituirCda(act, { cdaId: cdaIds[0], erro: 'material', motivo: 'Nome' }));
  erario.today('2025-08-11');
  await expect(ajuizar()).rejects.toThrow(
    /CDA nº 1\/2025: Foi substituída.*CDA nº 2\/2025: Os débitos da CDA foram pagos/,
  );

  await agir('refazerPeticao');
  await agir('encaminharExecucao');
  expect(await ler('situacao valorDaCausa cdas { id } peticoes { semEfeito }')).toEqual({
    situacao: 'ENCAMINHADA',
    valorDaCausa: '336.00',
    cdas: [{ id: cdaIds[0] }],
    peticoes: [{ semEfeito: com('substituída') }, { semEfeito: null }],
  });
  await ajuizar();
});

test.each([
  ['is discarded with its CDA while it is in preparation', [], 'CANCELADA', '2025-07-10'],
  ['keeps its CDA once it has gone to court', ['encaminharExecucao'], 'CANCELADA', null],
])('a lançamento can always be cancelled, and its suit %s', async (_, passos, situacao, canceladaEm) => {
  const { cidade, agir, ler } = await cidadeComExecucao(erario);
  for (const passo of passos) await agir(passo);
  await cidade.mutate('cancelarLancamento', { lancamentoId: (await cidade.lancamento('lote')).id, motivo: 'Imune' });
  expect(await ler('situacao cdas { canceladaEm }')).toEqual({ situacao, cdas: [{ canceladaEm }] });
});

test('nobody is sued who, as the register has shown since the CDA, is not the debtor', async () => {
  const { cidade, cdaIds } = await cidadeComCda(erario, deOutro(QUINTAL, 'outro', JOAO, 'João'));
  await comProvidencias(cidade, cdaIds);
  const titulares = [{ contribuinteId: (await cidade.contribuinte(JOAO)).id }];
  await cidade.mutate('definirTitulares', { imovelId: (await cidade.imovel('lote')).id, titulares });
  expect(await cidade.act((act) => prepararExecucoes(act, cdaIds))).toMatchObject({
    execucaoIds: [],
    recusadas: [{ motivo: 'Maria da Conceição não responde mais pelo débito. Estorne a inscrição.' }],
  });
});

test('a CDA under a suit is not cancelled; once that is discarded it is free, though not for the nightly run', async () => {
  const { cidade, cdaIds, agir, ajuizar, situacao } = await cidadeComExecucao(erario);
  const cancelar = () => cidade.act((act) => cancelarCda(act, { cdaId: cdaIds[0], motivo: 'Erro' }));
  await expect(cancelar()).rejects.toThrow('descarte antes a execução');
  const emLote = await cidade.act(async (act) =>
    estornarInscricoes(act, idsDe(await act.query(sql`select id from inscricao_em_divida`)), 'Erro'),
  );
  expect(emLote).toMatchObject({ estornadas: 0, recusadas: [{ motivo: expect.stringContaining('descarte antes') }] });
  await agir('descartarExecucao', { motivo: 'Devedor vai parcelar' });
  expect([await situacao(), await aExecutar(cidade)]).toEqual(['CANCELADA', ['334.50']]);
  expect(await read(cidade.session, (tx) => tx.count(sql`cda c where ${cdaNuncaExecutada(sql`c`)}`))).toBe(0);
  await expect(ajuizar()).rejects.toThrow('foi descartada');
  await cancelar();
});
