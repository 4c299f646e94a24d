import {
  agrupar,
  distintos,
  entradaInvalida,
  escreverDinheiro,
  garantido,
  idsDe,
  Recusa,
  somar,
  type Data,
} from '../../kernel/index.js';
import { emit, insertRows, loadAll, sql, type Act, type Batch, type Tx } from '../../platform/index.js';
import { emAtraso, totalDe, type Linha } from '../debitos/index.js';
import {
  convenioQueEmite,
  emItens,
  gravarGuias,
  nomeDaPrestacao,
  quaisSairamDoAcordo,
  renovarBoletos,
  segundaViaDoAcordo,
  situacaoPorGuia,
  temOsCodigosDeHoje,
  vencimentoDaGuia,
  type Guia,
} from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { prestacoesPorGuia, type PrestacaoDaGuia } from './acordos.js';
import { andamentoDe, andamentoPorParcelamento, soAsAbertas, type PrestacaoComResto } from './andamento.js';
import {
  exigirEmVigor,
  guiasDoParcelamento,
  nomeDoParcelamento,
  parcelamentoPorId,
  travarParcelamento,
  type Parcelamento,
} from './parcelamento.js';
import { acrescimosEm, custoEm, linhasAPagar } from './resto.js';

const juntas = (linhas: readonly Linha[]): Linha[] =>
  [...agrupar(linhas, ({ debitoId, receita, componente }) => [debitoId, receita, componente].join()).values()].map(
    (iguais) => ({ ...garantido(iguais[0]), valor: totalDe(iguais) }),
  );

function avisoDaGuia(parcelamento: Parcelamento, prestacoes: readonly PrestacaoComResto[]): string {
  const [unica, outra] = prestacoes;
  const quais = outra
    ? `prestações ${prestacoes.map(({ numero }) => numero || 'de entrada').join(', ')}`
    : nomeDaPrestacao(garantido(unica).numero).toLowerCase();
  return `${nomeDoParcelamento(parcelamento)}: ${quais}. Os valores são a parte que a guia paga de cada débito, já com os descontos.`;
}

/** One guia for each list of open instalments, at what they cost on its due date. The caller has locked the debts. */
async function gravarGuiasDoAcordo(
  act: Act,
  parcelamento: Parcelamento,
  pedidos: readonly { readonly prestacoes: readonly PrestacaoComResto[]; readonly vencimento: Data }[],
): Promise<Guia[]> {
  const { contribuinteId, origemId, exemplo, termos } = parcelamento;
  const regras = await regrasDe(act);
  const cobradas = pedidos.map(({ prestacoes, vencimento }) =>
    prestacoes.map((prestacao) => ({
      prestacao,
      acrescimos: acrescimosEm(regras, termos, prestacao, totalDe(prestacao.resto), vencimento),
    })),
  );
  const guias = await gravarGuias(
    act,
    pedidos.map(({ prestacoes, vencimento }, indice) => ({
      tipo: 'parcelamento',
      parcela: prestacoes.length === 1 ? prestacoes[0]?.numero : null,
      vencimento,
      contribuinteId,
      origemId,
      exemplo,
      avisos: [avisoDaGuia(parcelamento, prestacoes)],
      itens: emItens(
        juntas(
          garantido(cobradas[indice]).flatMap(({ prestacao, acrescimos }) => linhasAPagar(prestacao.resto, acrescimos)),
        ),
      ),
    })),
    await convenioQueEmite(act),
  );
  await insertRows(
    act,
    'prestacao_da_guia',
    guias.flatMap(({ id: guiaId }, indice) =>
      garantido(cobradas[indice]).map(({ prestacao, acrescimos }) => ({
        prestacaoId: prestacao.id,
        guiaId,
        amortizacao: totalDe(prestacao.resto),
        ...acrescimos,
      })),
    ),
  );
  return guias;
}

/** An agreement's guias that are neither paid, overdue nor superseded, newest first, each with its instalments. */
export async function guiasDePe(tx: Tx, id: string): Promise<{ guia: Guia; prestacaoIds: string[] }[]> {
  const guias = await tx.query<Guia>(
    sql`select * from guia where id = any(${guiasDoParcelamento(sql`${id}`)}) order by numero desc`,
  );
  const [situacaoDe, cobradasDe] = [
    await loadAll(tx, situacaoPorGuia, idsDe(guias)),
    await loadAll(tx, prestacoesPorGuia, idsDe(guias)),
  ];
  return guias
    .filter((guia) => !['PAGA', 'VENCIDA', 'SEM_EFEITO'].includes(situacaoDe(guia.id)))
    .map((guia) => ({ guia, prestacaoIds: cobradasDe(guia.id).map(({ prestacaoId }) => prestacaoId) }));
}

/** The guia that already asks this much for just these instalments, in time for that day. Else a new one. */
async function obterGuias(
  act: Act,
  parcelamento: Parcelamento,
  pedidos: readonly { readonly prestacoes: readonly PrestacaoComResto[]; readonly vencimento: Data }[],
): Promise<{ mantidas: Guia[]; novas: Guia[] }> {
  const [regras, dePe] = [await regrasDe(act), await guiasDePe(act, parcelamento.id)];
  const mantidas: Guia[] = [];
  const faltam = [];
  for (const pedido of pedidos) {
    const { prestacoes, vencimento } = pedido;
    const valor = somar(prestacoes, (prestacao) => custoEm(regras, parcelamento.termos, prestacao, vencimento));
    const { guia } =
      dePe.find(
        ({ guia, prestacaoIds }) =>
          prestacaoIds.join() === idsDe(prestacoes).sort().join() &&
          guia.valor === valor &&
          !emAtraso(regras, guia.vencimento, vencimento),
      ) ?? {};
    if (guia && (await temOsCodigosDeHoje(act, guia))) mantidas.push(guia);
    else faltam.push(pedido);
  }
  await renovarBoletos(act, mantidas);
  return { mantidas, novas: await gravarGuiasDoAcordo(act, parcelamento, faltam) };
}

/** Sees that each instalment still to fall due has a guia of its own. The caller has locked the debts. */
export async function completarCarne(act: Act, parcelamento: Parcelamento): Promise<void> {
  const aVencer = soAsAbertas(await andamentoDe(act, parcelamento.id)).filter(
    ({ vencimento }) => vencimento >= act.hoje,
  );
  await obterGuias(
    act,
    parcelamento,
    aVencer.map((prestacao) => ({ prestacoes: [prestacao], vencimento: prestacao.vencimento })),
  );
}

export async function atualizarCarne(act: Act, parcelamentoId: string): Promise<void> {
  const parcelamento = await travarParcelamento(act, parcelamentoId, 'parcelamentoId');
  exigirEmVigor(parcelamento, 'parcelamentoId');
  await completarCarne(act, parcelamento);
}

async function guiaPara(
  act: Act,
  parcelamento: Parcelamento,
  prestacoes: readonly PrestacaoComResto[],
  pedido?: Data | null,
): Promise<string> {
  const vencimento = vencimentoDaGuia(await regrasDe(act), act.hoje, garantido(prestacoes[0]).vencimento, pedido);
  const { mantidas, novas } = await obterGuias(act, parcelamento, [{ prestacoes, vencimento }]);
  const { tributos } = parcelamento;
  await emit(
    act,
    'guia.emitida',
    novas.map(({ id, valor }) => ({ guiaId: id, tributos, valor: escreverDinheiro(valor), vencimento })),
  );
  return garantido(mantidas[0] ?? novas[0]).id;
}

export interface PedidoDeGuiaDoAcordo {
  readonly parcelamentoId: string;
  /** With none, every open instalment: that pays the agreement off. */
  readonly prestacoes?: readonly number[] | null;
  readonly vencimento?: Data | null;
}

/** One guia for some instalments, late or ahead of time. */
export async function emitirGuiaDoParcelamento(act: Act, pedido: PedidoDeGuiaDoAcordo): Promise<string> {
  const parcelamento = await travarParcelamento(act, pedido.parcelamentoId, 'parcelamentoId');
  exigirEmVigor(parcelamento, 'parcelamentoId');
  const todas = await andamentoDe(act, parcelamento.id);
  if (pedido.prestacoes?.length === 0) throw entradaInvalida('prestacoes', 'Escolha ao menos uma prestação.');
  for (const numero of pedido.prestacoes ?? []) {
    const prestacao = todas.find((uma) => uma.numero === numero);
    if (!prestacao) throw entradaInvalida('prestacoes', `Este parcelamento não tem a prestação ${numero}.`);
    if (prestacao.resto.length === 0)
      throw new Recusa('OPERACAO_RECUSADA', `A ${nomeDaPrestacao(numero).toLowerCase()} já foi paga.`, 'prestacoes');
  }
  const escolhidas = soAsAbertas(todas).filter(({ numero }) => pedido.prestacoes?.includes(numero) ?? true);
  return guiaPara(act, parcelamento, escolhidas, pedido.vencimento);
}

export const parcelamentoIdPorGuia: Batch<string, string | undefined> = async (tx, ids) => {
  const linhas = await tx.query<{ guiaId: string; parcelamentoId: string }>(sql`
    select distinct guia_id, parcelamento_id from prestacao_da_guia pg join prestacao p on p.id = pg.prestacao_id
    where guia_id = any(${ids})`);
  const porGuia = new Map(linhas.map(({ guiaId, parcelamentoId }) => [guiaId, parcelamentoId]));
  return ids.map((id) => porGuia.get(id));
};

export const segundaViaDasPrestacoes = segundaViaDoAcordo.handler(async (act, pedido) => {
  const [parcelamentoId] = await parcelamentoIdPorGuia(act, [pedido.guiaId]);
  const parcelamento = await travarParcelamento(act, garantido(parcelamentoId), 'guiaId');
  if (parcelamento.rescindidoEm) return;
  exigirEmVigor(parcelamento, 'guiaId');
  const daGuia = (await prestacoesPorGuia(act, [pedido.guiaId])).flat().map(({ prestacaoId }) => prestacaoId);
  const abertas = soAsAbertas(await andamentoDe(act, parcelamento.id)).filter(({ id }) => daGuia.includes(id));
  if (abertas.length === 0) throw new Recusa('OPERACAO_RECUSADA', 'As prestações desta guia já foram pagas.', 'guiaId');
  pedido.novaId = await guiaPara(act, parcelamento, abertas, pedido.vencimento);
});

/** The guias that ask for other than what is left of these instalments, or for some that are not among them. */
export function guiasSuperadas(
  cobradas: readonly PrestacaoDaGuia[],
  prestacoes: readonly PrestacaoComResto[],
): string[] {
  const restos = new Map(prestacoes.map(({ id, resto }) => [id, totalDe(resto)]));
  return distintos(
    cobradas.flatMap(({ guiaId, prestacaoId, amortizacao }) => (restos.get(prestacaoId) === amortizacao ? [] : guiaId)),
  );
}

/** Its agreement was rescinded, or some of what it asks for has been paid another way. */
export const guiasQueSairam = quaisSairamDoAcordo.handler(async (tx, { ids, semEfeito }) => {
  const acordoIds = distintos((await parcelamentoIdPorGuia(tx, ids)).flatMap((id) => id ?? []));
  const emVigor = (await parcelamentoPorId(tx, acordoIds)).flatMap((um) => (um && !um.rescindidoEm ? um.id : []));
  const prestacoes = (await andamentoPorParcelamento(tx, emVigor)).flat();
  for (const id of guiasSuperadas((await prestacoesPorGuia(tx, ids)).flat(), prestacoes)) semEfeito.add(id);
});
