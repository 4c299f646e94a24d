// What other modules report. They say what happened; what the law makes of it is this module's business.
import { idsDe } from '../../kernel/index.js';
import { insertRows, newId, sql, type Act } from '../../platform/index.js';
import type { CausaDoMarco } from './causas.js';
import { reapurarPrazos } from './lista/apurar-prazos.js';
import type { MarcoDaPrescricao } from './marco.js';

/** The `dia` of a `rescisao_do_parcelamento` is that of the default, which may come before the agreement's holds end. */
export type Marco = Pick<MarcoDaPrescricao, 'causa' | 'dia' | 'referencia' | 'vinculoId'> & {
  /** It has no record of its own to be undone in, so staff may annul it here. */
  readonly avulso?: boolean;
};

export async function registrarMarcos(
  act: Act,
  marcos: readonly (Marco & { debitoIds: readonly string[] })[],
): Promise<void> {
  const linhas = marcos.flatMap(({ debitoIds, ...marco }) =>
    debitoIds.map((debitoId) => ({ id: newId(), debitoId, atoId: act.atoId, avulso: false, ...marco })),
  );
  await insertRows(act, 'marco_da_prescricao', linhas);
  await reapurarPrazos(
    act,
    linhas.map(({ debitoId }) => debitoId),
  );
}

/** For what turns out not to have happened, such as a rescission made in error. */
export async function anularMarcos(act: Act, vinculoId: string, causa: CausaDoMarco): Promise<void> {
  const debitos = await act.query<{ id: string }>(sql`
    update marco_da_prescricao set anulacao_id = ${act.atoId}
    where vinculo_id = ${vinculoId} and causa = ${causa} and anulacao_id is null returning debito_id as id`);
  await reapurarPrazos(act, idsDe(debitos));
}
