import type { Data } from '../../kernel/index.js';
import { insertRows, newId, rowsBy, sql, type Act } from '../../platform/index.js';

export type CausaDoMarco =
  | 'pedido_de_parcelamento'
  | 'rescisao_do_parcelamento'
  | 'inscricao'
  | 'protesto'
  | 'ajuizamento'
  | 'despacho_de_citacao'
  | 'devedor_ou_bens_nao_encontrados'
  | 'citacao_ou_penhora'
  | 'fim_da_execucao';

/** A dated fact of a debt's history that bears on its prescription. */
export interface Marco {
  readonly causa: CausaDoMarco;
  readonly dia: Data;
  /** What proves it, for people: `Parcelamento nº 12/2027`. */
  readonly referencia: string;
  readonly vinculoId: string | null;
}

export const marcosPorDebito = rowsBy<Marco & { anulacaoId: string | null }>(
  'marco_da_prescricao',
  'debitoId',
  sql`dia, id`,
);

/** The caller says what happened. What the law makes of it is this module's business. */
export function registrarMarcos(
  act: Act,
  marcos: readonly (Marco & { debitoIds: readonly string[] })[],
): Promise<void> {
  return insertRows(
    act,
    'marco_da_prescricao',
    marcos.flatMap(({ debitoIds, ...marco }) =>
      debitoIds.map((debitoId) => ({ id: newId(), debitoId, atoId: act.atoId, ...marco })),
    ),
  );
}

/** For what turns out not to have happened, such as a rescission made in error. */
export async function anularMarcos(act: Act, vinculoId: string, causa: CausaDoMarco): Promise<void> {
  await act.query(sql`
    update marco_da_prescricao set anulacao_id = ${act.atoId}
    where vinculo_id = ${vinculoId} and causa = ${causa} and anulacao_id is null`);
}
