import { encontrado, escreverDinheiro, lerMotivo, Recusa } from '../../kernel/index.js';
import { emit, recordChanges, sql, updateRows, type Act } from '../../platform/index.js';
import { debitosCancelados } from '../debitos/index.js';
import { guiaPorId, marcarComoNaoPaga } from '../guias/index.js';
import { liquidar, type Baixa } from './liquidar.js';
import { destinoDe, movimentosPorPagamento, type Pagamento } from './pagamento.js';

const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem, 'pagamentoId');

async function travarPagamento(act: Act, id: string): Promise<Pagamento> {
  const achado = await act.first<Pagamento>(sql`select * from pagamento where id = ${id} for no key update`);
  const pagamento = encontrado(achado, 'o pagamento', 'pagamentoId');
  if (pagamento.estornoId) throw recusar('O pagamento foi estornado.');
  return pagamento;
}

/** Applies payments, which the caller has locked, to other guias. */
export async function redirecionar(
  act: Act,
  desvios: readonly { pagamento: Pagamento; guiaId: string }[],
): Promise<Baixa[]> {
  await updateRows(
    act,
    'pagamento',
    desvios.map(({ pagamento, guiaId }) => ({ id: pagamento.id, guiaId })),
  );
  await recordChanges(
    act,
    desvios.map(({ pagamento, guiaId }) => ({
      assunto: 'pagamento',
      assuntoId: pagamento.id,
      antes: { guiaId: pagamento.guiaId },
      depois: { guiaId },
    })),
  );
  return liquidar(act, { alterados: desvios.map(({ pagamento, guiaId }) => ({ ...pagamento, guiaId })) });
}

/** For money that the bank took back. The debts reopen, unless another payment of theirs now settles them. */
export async function estornarPagamento(act: Act, pedido: { pagamentoId: string; motivo: string }): Promise<void> {
  lerMotivo(pedido.motivo);
  const pagamento = await travarPagamento(act, pedido.pagamentoId);
  const { id, cobrancaId, valor } = pagamento;
  await updateRows(act, 'pagamento', [{ id, estornoId: act.atoId }]);
  await recordChanges(act, [
    { assunto: 'pagamento', assuntoId: id, antes: { estornado: false }, depois: { estornado: true } },
  ]);
  await emit(act, 'pagamento.estornado', [{ pagamentoId: id, valor: escreverDinheiro(valor) }]);
  await liquidar(act, { alterados: [{ ...pagamento, estornoId: act.atoId }] });

  const pagaPorOutro = await act.first(
    sql`select from pagamento where cobranca_id = ${cobrancaId} and estorno_id is null`,
  );
  if (cobrancaId && !pagaPorOutro) await marcarComoNaoPaga(act, cobrancaId);
}

/** Says which guia unidentified money was meant for. It settles as of the day it was paid. */
export async function identificarPagamento(
  act: Act,
  pedido: { pagamentoId: string; guiaId: string; motivo: string },
): Promise<void> {
  lerMotivo(pedido.motivo);
  const pagamento = await travarPagamento(act, pedido.pagamentoId);
  const [movimentos = []] = await movimentosPorPagamento(act, [pagamento.id]);
  if (destinoDe(movimentos).naoIdentificado === 0n) throw recusar('O pagamento já está identificado.');
  const { id: guiaId } = encontrado((await guiaPorId(act, [pedido.guiaId]))[0], 'a guia', 'guiaId');
  const baixas = await redirecionar(act, [{ pagamento, guiaId }]);
  const baixa = baixas.find((uma) => uma.pagamento.id === pagamento.id);
  if (baixa && !baixa.recusa) return;
  throw (
    baixa?.recusa ??
    recusar('Ainda falta a regra ou o índice para calcular os acréscimos dessa guia no dia do pagamento.')
  );
}

export const liberarPagamentos = debitosCancelados.handler(async (act, debitoIds) => {
  await liquidar(act, { debitoIds });
});
