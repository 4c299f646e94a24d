import { encontrado, lerMotivo, Recusa } from '../../kernel/index.js';
import { changed, recordChanges, sql, updateRows, type Act } from '../../platform/index.js';
import { guiaPorId, marcarComoNaoPaga, marcarComoPagas } from '../guias/index.js';
import { liquidar } from './liquidar.js';
import { CONTA_NO_RAZAO, destinoDe, movimentosPorPagamento, type Pagamento } from './pagamento.js';
import type { Baixa } from './releitura.js';

export interface PedidoDeCorrecao {
  pagamentoId: string;
  motivo: string;
}

const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem, 'pagamentoId');

async function travarPagamento(act: Act, { pagamentoId, motivo }: PedidoDeCorrecao): Promise<Pagamento> {
  lerMotivo(motivo);
  const achado = await act.first<Pagamento>(sql`select * from pagamento where id = ${pagamentoId} for no key update`);
  const pagamento = encontrado(achado, 'o pagamento', 'pagamentoId');
  if (pagamento.par === 'confirmado') throw recusar('Este informe só repete outro pagamento. Corrija aquele.');
  return pagamento;
}

async function alterar(
  act: Act,
  antes: Pagamento,
  mudanca: Partial<Pick<Pagamento, 'guiaId' | 'estornoId'>>,
): Promise<Baixa[]> {
  const { id } = antes;
  await updateRows(act, 'pagamento', [{ id, ...mudanca }]);
  const registro = changed('pagamento', id, antes, mudanca);
  await recordChanges(act, registro ? [registro] : []);
  return liquidar(act, { alterados: [antes] });
}

/** For money that the bank took back. The debts reopen, unless another payment of theirs now settles them. */
export async function estornarPagamento(act: Act, pedido: PedidoDeCorrecao): Promise<Baixa[]> {
  const pagamento = await travarPagamento(act, pedido);
  const { guiaId, cobrancaId } = pagamento;
  if (pagamento.estornoId) throw recusar('O pagamento já foi estornado.');
  const baixas = await alterar(act, pagamento, { estornoId: act.atoId });

  const outros = await act.count(
    sql`pagamento t where guia_id = ${guiaId} and cobranca_id = ${cobrancaId} and ${CONTA_NO_RAZAO}`,
  );
  if (cobrancaId && outros === 0) await marcarComoNaoPaga(act, cobrancaId);
  return baixas;
}

/** Undoes a reversal that was a mistake. */
export async function restabelecerPagamento(act: Act, pedido: PedidoDeCorrecao): Promise<Baixa[]> {
  const pagamento = await travarPagamento(act, pedido);
  if (!pagamento.estornoId) throw recusar('O pagamento não foi estornado.');
  const baixas = await alterar(act, pagamento, { estornoId: null });
  await marcarComoPagas(act, pagamento.cobrancaId ? [pagamento.cobrancaId] : []);
  return baixas;
}

/** Says, or says again, which guia unidentified money was meant for. It settles as of the day it was paid. */
export async function identificarPagamento(act: Act, pedido: PedidoDeCorrecao & { guiaId: string }): Promise<Baixa[]> {
  const pagamento = await travarPagamento(act, pedido);
  if (pagamento.estornoId) throw recusar('O pagamento foi estornado.');
  const [movimentos = []] = await movimentosPorPagamento(act, [pagamento.id]);
  const semDestino = destinoDe(movimentos).naoIdentificado > 0n;
  if (pagamento.cobrancaId && !semDestino) throw recusar('O pagamento já está identificado pelo seu código de barras.');

  const { id: guiaId } = encontrado((await guiaPorId(act, [pedido.guiaId]))[0], 'a guia', 'guiaId');
  const baixas = await alterar(act, pagamento, { guiaId });
  const baixa = baixas.find((uma) => uma.pagamento.id === pagamento.id);
  if (baixa?.recusa) throw baixa.recusa;
  if (!baixa && semDestino)
    throw recusar('Falta a regra ou o índice para calcular os acréscimos dessa guia no dia do pagamento.');
  return baixas;
}
