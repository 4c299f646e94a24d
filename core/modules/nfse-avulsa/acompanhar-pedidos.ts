import { continueAct, newId, read, sql, wake, type Act, type Routine } from '../../platform/index.js';
import { lerDebitos, recusasPorBloqueio, saldosDiminuiram } from '../debitos/index.js';
import { encerrarSemNota, liberarNota } from './desfecho.js';
import { estaPago, PEDIDOS, travarPedido } from './pedido.js';

const INTERVALO_EM_SEGUNDOS = 3600;
const SEGUNDOS_APOS_UMA_FALHA = 60;

async function estaBloqueado(act: Act, debitoId: string): Promise<boolean> {
  const debitos = await lerDebitos(act, sql`id = ${debitoId}`);
  for (const efeito of ['cobranca', 'cancelamento'] as const)
    if ((await recusasPorBloqueio(act, debitos, efeito)).size > 0) return true;
  return false;
}

async function conferir(act: Act, id: string): Promise<void> {
  const pedido = await travarPedido(act, id);
  const { situacao, debitoId, saldo, caducaEm } = pedido;
  if (situacao !== 'aguardando_pagamento' || !debitoId || !caducaEm) return;
  if (estaPago(pedido)) {
    await act.describe({ tipo: 'liberarNotaAvulsa' });
    await liberarNota(act, pedido);
  } else if ((saldo === 0n || caducaEm <= act.hoje) && !(await estaBloqueado(act, debitoId))) {
    await act.describe({ tipo: 'encerrarNotaAvulsa' });
    await encerrarSemNota(act, pedido, saldo === 0n ? 'cancelado' : 'caducado');
  }
}

/** Issues what was paid and ends what was not, each in an act of its own: a fault touches no payment and no other request. */
export const acompanharPedidos: Routine = {
  nome: 'acompanharNotasAvulsas',
  async run(session, _chave, stop) {
    const pendentes = await read(session, (tx) =>
      tx.query<{ id: string; maduro: boolean }>(sql`
        select t.id, t.saldo = 0 or t.caduca_em <= ${tx.hoje} as maduro from ${PEDIDOS}
        where t.situacao = 'aguardando_pagamento' order by t.id`),
    );
    let proxima = pendentes.length > 0 ? INTERVALO_EM_SEGUNDOS : null;
    for (const { id } of pendentes.filter(({ maduro }) => maduro)) {
      if (stop.aborted) return 0;
      try {
        await continueAct(session, newId(), (act) => conferir(act, id));
      } catch (error) {
        session.app.log.error({ err: error, tenant: session.tenant.slug, pedido: id }, 'nota avulsa failed');
        proxima = SEGUNDOS_APOS_UMA_FALHA;
      }
    }
    return proxima;
  },
};

export const vigiarPedidos = (act: Act): Promise<void> => wake(act, acompanharPedidos, '', INTERVALO_EM_SEGUNDOS);

/** Every channel of payment passes here. It only wakes the routine, so the payment never waits on the note. */
export const pagamentoAcordaOsPedidos = saldosDiminuiram.handler(async (act, debitoIds) => {
  const espera = await act.first(sql`
    select from pedido_de_nota_avulsa where debito_id = any(${debitoIds}) and situacao = 'aguardando_pagamento' limit 1`);
  if (espera) await wake(act, acompanharPedidos);
});
