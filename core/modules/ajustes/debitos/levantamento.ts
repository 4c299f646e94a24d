import { distintos, encontrado, entradaInvalida, formatarReais, Recusa, type Data } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import {
  baixasPorDebito,
  Bloqueio,
  emPalavras,
  saldoPorDebito,
  SUSPENSOES_DE_ORIGEM,
  totalDe,
  travarDebitos,
} from '../../debitos/index.js';
import { ajustePorId } from '../ajuste.js';
import type { TipoDeAjuste } from '../tipo-de-ajuste.js';
import { quantos } from './abertos.js';
import { SUSPENDER } from './suspensao.js';

export interface PedidoDeLevantamento {
  readonly bloqueioIds: readonly string[];
}

/** By hold, the end that it had before. */
type FinsAnteriores = Record<string, Data | null>;

const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem, 'bloqueioIds');

async function travarSuspensoes(act: Act, { bloqueioIds }: PedidoDeLevantamento) {
  const ids = distintos(bloqueioIds);
  if (ids.length === 0) throw entradaInvalida('bloqueioIds', 'Informe ao menos uma suspensão.');
  const lidas = await act.query<Bloqueio>(sql`
    select debito_id, causa, vinculo_id from bloqueio
    where id = any(${ids})
      and (ajuste_id is not null or vinculo_id is not null or causa = any(${Object.keys(SUSPENSOES_DE_ORIGEM)}))`);
  encontrado(lidas[ids.length - 1], 'uma das suspensões', 'bloqueioIds');
  const vinculado = lidas.find(({ vinculoId }) => vinculoId);
  if (vinculado) {
    const { descricao, comoLiberar } = emPalavras(vinculado);
    throw recusar(`Este bloqueio (${descricao.toLowerCase()}) não se levanta à mão. ${comoLiberar}`);
  }
  const debitoIds = distintos(lidas.map(({ debitoId }) => debitoId));
  await travarDebitos(act, debitoIds);
  if ((await baixasPorDebito(act, debitoIds)).some(({ cancelado }) => cancelado))
    throw recusar('O lançamento foi cancelado ou revisto. Use os débitos do lançamento em vigor.');
  return { debitoIds, suspensoes: await act.em.find(Bloqueio, { id: ids }, { orderBy: { id: 'asc' } }) };
}

/** One decision usually frees many debts, so they are lifted together or not at all. */
export const levantamento: TipoDeAjuste<PedidoDeLevantamento, FinsAnteriores> = {
  codigo: 'levantamento',
  nome: 'Levantamento de suspensão',
  permissao: SUSPENDER,
  async avaliar(act, pedido) {
    const { debitoIds, suspensoes } = await travarSuspensoes(act, pedido);
    if (suspensoes.some(({ levantadoEm }) => levantadoEm && levantadoEm <= act.hoje))
      throw recusar('Uma das suspensões já acabou.');
    const valor = totalDe((await saldoPorDebito(act, debitoIds)).flat());
    const efeito = [`A suspensão deixa de valer para ${quantos(debitoIds)}, com ${formatarReais(valor)} de principal.`];
    return { valor, efeito, alvos: { debito: debitoIds } };
  },
  async aplicar(act, pedido) {
    const { suspensoes } = await travarSuspensoes(act, pedido);
    const anteriores = Object.fromEntries(suspensoes.map(({ id, levantadoEm }) => [id, levantadoEm]));
    for (const suspensao of suspensoes) suspensao.levantadoEm = act.hoje;
    return anteriores;
  },
  desfazer: {
    async avaliar(act, { pedido }) {
      const { debitoIds, suspensoes } = await travarSuspensoes(act, pedido);
      const origens = await ajustePorId(
        act,
        suspensoes.flatMap(({ ajusteId }) => ajusteId ?? []),
      );
      if (origens.some((origem) => origem?.estado === 'desfeito')) throw recusar('A própria suspensão foi desfeita.');
      return [`A suspensão volta a valer para ${quantos(debitoIds)}, sem interrupção.`];
    },
    async aplicar(act, { pedido, resultado }) {
      for (const suspensao of (await travarSuspensoes(act, pedido)).suspensoes)
        suspensao.levantadoEm = resultado[suspensao.id] ?? null;
    },
  },
};
