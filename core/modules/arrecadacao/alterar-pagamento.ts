import { encontrado, Recusa } from '../../kernel/index.js';
import { changed, recordChanges, sql, updateRows, type Act } from '../../platform/index.js';
import { liquidar } from './liquidar.js';
import type { Pagamento } from './pagamento.js';
import type { Baixa } from './releitura.js';

type Mudanca = Partial<Pick<Pagamento, 'guiaId' | 'receitas' | 'estornoId' | 'par' | 'parId' | 'decididoComId'>>;

export const recusar = (mensagem: string): Recusa => new Recusa('OPERACAO_RECUSADA', mensagem, 'pagamentoId');

export async function travarPagamento(act: Act, id: string): Promise<Pagamento> {
  const achado = await act.first<Pagamento>(sql`select * from pagamento where id = ${id} for no key update`);
  return encontrado(achado, 'o pagamento', 'pagamentoId');
}

/** Locks the report that stands for this one's money. */
export async function travarOriginal(act: Act, id: string): Promise<Pagamento> {
  const pagamento = await travarPagamento(act, id);
  return pagamento.par === 'confirmado' && pagamento.parId ? travarOriginal(act, pagamento.parId) : pagamento;
}

/** Staff correct a payment where it counts, and never through a report that only repeats it. */
export async function travarParaCorrigir(act: Act, id: string): Promise<Pagamento> {
  const pagamento = await travarPagamento(act, id);
  if (pagamento.par === 'confirmado') throw recusar('Este informe só repete outro pagamento. Corrija aquele.');
  return pagamento;
}

/** Changes payments that the act has locked, and settles again what they reach. */
export async function alterar(act: Act, ...alteracoes: (readonly [Pagamento, Mudanca])[]): Promise<Baixa[]> {
  for (const [antes, mudanca] of alteracoes) {
    const registro = changed('pagamento', antes.id, antes, mudanca);
    if (!registro) continue;
    await updateRows(act, 'pagamento', [{ id: antes.id, ...mudanca }]);
    await recordChanges(act, [registro]);
  }
  return liquidar(act, { alterados: alteracoes.map(([antes]) => antes) });
}
