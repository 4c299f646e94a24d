// An agreement's holds on its debts, from signing to its end.
import { garantido, idsDe } from '../../kernel/index.js';
import { loadAll, sql, updateRows, type Act } from '../../platform/index.js';
import { reaplicarPagamentos } from '../arrecadacao/index.js';
import {
  bloquear,
  debitosReabertos,
  levantarBloqueios,
  saldosDiminuiram,
  totalDe,
  totalDoComponente,
} from '../debitos/index.js';
import { retirarCobrancasDosDebitos } from '../guias/index.js';
import { registrarMarcos } from '../prescricao/index.js';
import { andamentoPorParcelamento } from './andamento.js';
import { debitoIdsPorParcelamento, numeroDoParcelamento, type Parcelamento } from './parcelamento.js';

const bloqueioDe = (act: Act, parcelamento: Parcelamento) => ({
  causa: 'parcelamento',
  inicio: act.hoje,
  processo: `Parcelamento nº ${numeroDoParcelamento(parcelamento)}`,
  vinculoId: parcelamento.id,
});

export async function prender(
  act: Act,
  parcelamento: Parcelamento,
  debitoIds: readonly string[],
  suspende: boolean,
): Promise<void> {
  const impede = [
    'guia',
    'pagamento',
    'cancelamento',
    'negociacao',
    ...(suspende ? (['cobranca'] as const) : []),
  ] as const;
  await bloquear(act, debitoIds, { ...bloqueioDe(act, parcelamento), impede: [...impede] });
}

/** Each debt is left with the principal that the instalments did not pay. The caller has locked them. */
export async function rescindir(act: Act, parcelamento: Parcelamento): Promise<void> {
  const { id } = parcelamento;
  const debitoIds = garantido((await debitoIdsPorParcelamento(act, [id]))[0]);
  await updateRows(act, 'parcelamento', [{ id, rescindidoEm: act.hoje }]);
  await levantarBloqueios(act, [id]);
  await retirarCobrancasDosDebitos(act, debitoIds, 'O parcelamento foi rescindido.');
  const referencia = `Parcelamento nº ${numeroDoParcelamento(parcelamento)}`;
  await registrarMarcos(act, [
    { debitoIds, causa: 'rescisao_do_parcelamento', dia: act.hoje, referencia, vinculoId: id },
  ]);
  await reaplicarPagamentos(act, debitoIds, act.hoje);
}

/** The first payment may start the suspension, the last ends the agreement, and a reversal opens it again. */
async function acompanhar(act: Act, debitoIds: readonly string[]): Promise<void> {
  const acordos = await act.query<Parcelamento & { suspende: boolean }>(sql`
    select p.*, exists (select from bloqueio where vinculo_id = p.id and levantado_em is null and jsonb_exists(impede, 'cobranca')) as suspende
    from parcelamento p
    where id = any(array(select parcelamento_id from debito_parcelado where debito_id = any(${debitoIds}))) and rescindido_em is null`);
  const andamentoDe = await loadAll(act, andamentoPorParcelamento, idsDe(acordos));
  const debitosDe = await loadAll(act, debitoIdsPorParcelamento, idsDe(acordos));
  for (const acordo of acordos) {
    const { id, quitadoEm, suspende } = acordo;
    const abertas = andamentoDe(id).filter(({ resto }) => resto.length > 0);
    if (abertas.length === 0 && !quitadoEm) {
      await updateRows(act, 'parcelamento', [{ id, quitadoEm: act.hoje }]);
      await levantarBloqueios(act, [id]);
    } else if (quitadoEm && abertas.some(({ resto }) => totalDoComponente(resto, 'principal') > 0n)) {
      await updateRows(act, 'parcelamento', [{ id, quitadoEm: null }]);
      await prender(act, acordo, debitosDe(id), true);
    } else if (!quitadoEm && !suspende && totalDe(garantido(andamentoDe(id)[0]).resto) === 0n) {
      await bloquear(act, debitosDe(id), { ...bloqueioDe(act, acordo), impede: ['cobranca'] });
    }
  }
}

export const acordosSeguemOsSaldos = [saldosDiminuiram, debitosReabertos].map((hook) => hook.handler(acompanhar));
