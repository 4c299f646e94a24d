// A request's decision is a notice like any other, so the day on which its author learnt of it can be proved.
import { idsDe } from '../../kernel/index.js';
import { sql, type Act, type Batch, type Tx } from '../../platform/index.js';
import { deixarSemEfeito, type ComunicacaoDoSistema } from '../dte/index.js';

/** It starts with no period, since the time to appeal is the town's to set. */
export const DECISAO_DE_PEDIDO: ComunicacaoDoSistema = {
  codigo: 'decisao_de_pedido',
  nome: 'Decisão de pedido',
  cor: 'amarelo',
  exigeCiencia: true,
};

const porNotificar = (tx: Tx, processoIds: readonly string[]) =>
  tx.query<{ id: string; processoId: string }>(sql`
    select c.id, m.referencia_id as processo_id
    from comunicado m join comunicacao c on c.comunicado_id = m.id join tipo_de_comunicacao k on k.id = m.tipo_id
    where m.referencia_id = any(${processoIds}) and k.codigo = ${DECISAO_DE_PEDIDO.codigo}
      and c.ciente_em is null and c.sem_efeito_em is null`);

export const decisaoAguardaCiencia: Batch<string, boolean> = async (tx, ids) => {
  const aguardam = new Set((await porNotificar(tx, ids)).map(({ processoId }) => processoId));
  return ids.map((id) => aguardam.has(id));
};

export async function retirarAvisoDaDecisao(act: Act, processoId: string): Promise<void> {
  await deixarSemEfeito(act, { ids: idsDe(await porNotificar(act, [processoId])) });
}
