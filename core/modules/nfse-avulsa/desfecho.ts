import { garantido, Recusa } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { debitoPorId, debitosCancelados } from '../debitos/index.js';
import { cancelarLancamento, travarLancamentos } from '../lancamentos/index.js';
import { exigirEmpresa, livrosMudaram, numerarNotas } from '../nfse/index.js';
import { calculoDe, estaPago, mudarPedido, travarPedido, type PedidoDeNotaAvulsa } from './pedido.js';

/** The note that was charged for, whatever has happened since to the law or to the inscrição. The caller has locked the request. */
export async function liberarNota(act: Act, pedido: PedidoDeNotaAvulsa): Promise<void> {
  const empresa = await exigirEmpresa(act, pedido.empresaId);
  const [emitida] = await numerarNotas(act, empresa, { origem: 'avulsa', canal: pedido.canal }, [calculoDe(pedido)]);
  await mudarPedido(act, pedido, { situacao: 'emitido', nfseId: garantido(emitida).nota.id });
}

/** The ledger turns whatever was paid on it, or is paid later, into credit. */
async function cancelarIss(act: Act, debitoId: string, motivo: string): Promise<void> {
  const { lancamentoId } = garantido((await debitoPorId(act, [debitoId]))[0]);
  const [lancamento] = await travarLancamentos(act, [lancamentoId]);
  if (!lancamento?.cancelamentoId) await cancelarLancamento(act, { lancamentoId, motivo });
}

export async function encerrarSemNota(
  act: Act,
  pedido: PedidoDeNotaAvulsa,
  situacao: 'desistido' | 'caducado' | 'cancelado',
): Promise<void> {
  await mudarPedido(act, pedido, { situacao });
  if (pedido.debitoId) await cancelarIss(act, pedido.debitoId, `Pedido de nota avulsa ${situacao}`);
}

export async function desistirDeNotaAvulsa(act: Act, id: string): Promise<void> {
  const pedido = await travarPedido(act, id);
  if (pedido.situacao === 'emitido' || estaPago(pedido))
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'A nota já foi liberada. Para desfazê-la, peça o cancelamento à prefeitura.',
      'id',
    );
  if (pedido.situacao !== 'rascunho' && pedido.situacao !== 'aguardando_pagamento')
    throw new Recusa('OPERACAO_RECUSADA', 'Este pedido já foi encerrado.', 'id');
  await encerrarSemNota(act, pedido, 'desistido');
}

export const issSegueANota = livrosMudaram.handler(async (act, { canceladas }) => {
  const ids = canceladas.flatMap(({ id, origem }) => (origem === 'avulsa' ? id : []));
  if (ids.length === 0) return;
  const pedidos = await act.query<{ debitoId: string }>(
    sql`select debito_id from pedido_de_nota_avulsa where nfse_id = any(${ids}) and debito_id is not null order by id`,
  );
  for (const { debitoId } of pedidos) await cancelarIss(act, debitoId, 'Nota avulsa cancelada');
});

/** Or the provider would keep the note and get its tax back. */
export const notaEmVigorSeguraOIss = debitosCancelados.handler(async (act, debitoIds) => {
  const nota = await act.first<{ numero: bigint }>(sql`
    select n.numero from pedido_de_nota_avulsa p join nfse n on n.id = p.nfse_id
    where p.debito_id = any(${debitoIds}) and n.cancelamento_id is null`);
  if (nota)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `Este é o ISS da nota avulsa nº ${nota.numero}, que está em vigor. Cancele a nota, e ele é cancelado com ela.`,
    );
});
