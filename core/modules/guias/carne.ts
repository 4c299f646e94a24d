import { ID } from 'type-graphql';
import { encontrado, garantido, idsDe, Recusa, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  emit,
  field,
  insertRows,
  loadAll,
  newId,
  output,
  rowBy,
  rowsBy,
  sql,
  type Act,
} from '../../platform/index.js';
import {
  debitosPorLancamento,
  origemPorId,
  recusasPorBloqueio,
  saldoPorDebito,
  type Origem,
} from '../debitos/index.js';
import { linhasDaCotaUnica, travarLancamentos, type Lancamento } from '../lancamentos/index.js';
import { convenioQueEmite } from './convenio.js';
import { gravarGuias, type NovaGuia } from './gravar-guias.js';
import { emItens, VER_GUIAS, type Guia } from './guia.js';

@output('As guias de um lançamento: a cota única e as parcelas. Cada lançamento tem um só.', VER_GUIAS)
export class Carne {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia da emissão.')
  emitidoEm!: Data;

  lancamentoId!: string;
}

export const carnePorId = rowBy<Carne>('carne');
export const carnePorLancamento = rowBy<Carne>('carne', 'lancamentoId');
export const guiasPorCarne = rowsBy<Guia>('guia', 'carneId', sql`parcela`);

/** A lançamento's carnê, or why it has none. */
export type Emissao = { lancamento: Lancamento } & ({ carne: Carne; novo: boolean } | { carne: null; motivo: string });

/**
 * Gives each lançamento its carnê, unless it has one. Parcelas that are already paid are left out, and with them the
 * cota única. The caller has locked the lançamentos, and they are in force.
 */
export async function emitirCarnes(
  act: Act,
  lancamentos: readonly Lancamento[],
  origemDe: (id: string) => Origem,
): Promise<Emissao[]> {
  const existentes = await carnePorLancamento(act, idsDe(lancamentos));
  const semCarne = idsDe(lancamentos.filter((_, indice) => !existentes[indice]));
  const debitosDe = await loadAll(act, debitosPorLancamento, semCarne);
  const todos = semCarne.flatMap(debitosDe);
  const saldoDe = await loadAll(act, saldoPorDebito, idsDe(todos));
  const recusas = await recusasPorBloqueio(act, todos, 'guia');

  const guias: NovaGuia[] = [];
  const emissoes = lancamentos.map((lancamento, indice): Emissao => {
    const existente = existentes[indice];
    if (existente) return { lancamento, carne: existente, novo: false };
    const abertos = debitosDe(lancamento.id).filter(({ id }) => saldoDe(id).length > 0);
    const [recusa] = abertos.flatMap((debito) => recusas.get(debito) ?? []);
    if (recusa || abertos.length === 0)
      return { lancamento, carne: null, motivo: recusa?.message ?? 'Não há o que pagar.' };

    const carne = { id: newId(), lancamentoId: lancamento.id, emitidoEm: act.hoje };
    const { origemId, exemplo } = lancamento;
    const comum = { carneId: carne.id, origemId, contribuinteId: origemDe(origemId).titular?.id ?? null, exemplo };
    const cotaUnica = linhasDaCotaUnica(lancamento, idsDe(abertos).flatMap(saldoDe));
    const { vencimento: primeiro } = garantido(abertos[0]);
    if (cotaUnica)
      guias.push({ tipo: 'cota_unica', parcela: 0, vencimento: primeiro, itens: emItens(cotaUnica), ...comum });
    for (const { id, parcela, vencimento } of abertos) {
      guias.push({ tipo: 'parcela', parcela, vencimento, itens: emItens(saldoDe(id)), ...comum });
    }
    return { lancamento, carne, novo: true };
  });

  const novos = emissoes.flatMap((emissao) => (emissao.carne && emissao.novo ? emissao.carne : []));
  if (novos.length === 0) return emissoes;
  await insertRows(
    act,
    'carne',
    novos.map(({ id, lancamentoId, emitidoEm }) => ({ id, lancamentoId, emitidoEm, atoId: act.atoId })),
  );
  await gravarGuias(act, guias, await convenioQueEmite(act));
  await emit(
    act,
    'carne.emitido',
    novos.map(({ id, lancamentoId }) => ({ carneId: id, lancamentoId })),
  );
  return emissoes;
}

/** For the counter: the carnê of one lançamento. Gives its id. */
export async function emitirCarne(act: Act, lancamentoId: string): Promise<string> {
  const lancamento = encontrado((await travarLancamentos(act, [lancamentoId]))[0], 'o lançamento', 'lancamentoId');
  const recusar = (motivo: string) => new Recusa('OPERACAO_RECUSADA', motivo, 'lancamentoId');
  if (lancamento.cancelamentoId) throw recusar('O lançamento foi cancelado ou revisto.');
  const origemDe = await loadAll(act, origemPorId, [lancamento.origemId]);
  const emissao = garantido((await emitirCarnes(act, [lancamento], origemDe))[0]);
  if (!emissao.carne) throw recusar(emissao.motivo);
  return emissao.carne.id;
}
