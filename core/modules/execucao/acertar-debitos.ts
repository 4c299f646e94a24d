// Keeps the phase and the holds of a suit's debts in step with it.
import { agrupar, distintos, garantido, idsDe, type Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import { loadAll, sql, type Act, type Tx } from '../../platform/index.js';
import {
  atualizar,
  bloquear,
  Bloqueio,
  debitosReabertos,
  faseDe,
  levantarBloqueios,
  mudarFase,
  saldoParaPagarEm,
  saldoPorDebito,
  Saldos,
  semODispensado,
  travarDebitos,
  type Debito,
} from '../debitos/index.js';
import { DEBITOS_DAS_CDAS } from '../divida-ativa/index.js';
import { regrasDe } from '../parametros/index.js';
import { cdaProtestadaEm } from '../protesto/index.js';
import { coberturaDe, type DevidoEm } from './cobertura.js';
import { DEBITOS_EXECUTADOS, execucaoPorDebito, travarExecucao, type Travada } from './execucao.js';
import { garantiasPorExecucao } from './garantia.js';

/** An open debt is in phase `execucao` while a filed suit has it, and then goes back to where it was. */
export async function acertarFases(act: Act, debitoIds: readonly string[]): Promise<void> {
  const debitos = await travarDebitos(act, debitoIds);
  const saldoDe = await loadAll(act, saldoPorDebito, idsDe(debitos));
  const execucoes = await execucaoPorDebito(act, idsDe(debitos));
  const protestados = idsDe(
    await act.query(sql`
      select debito_id as id from ${DEBITOS_DAS_CDAS} x
      where debito_id = any(${debitoIds}) and ${cdaProtestadaEm(sql`x.cda_id`)} is not null`),
  );
  const mudancas = debitos.flatMap((debito, indice) => {
    if (faseDe(debito) !== 'execucao' && !execucoes[indice]?.ajuizadaEm) return [];
    const anterior = protestados.includes(debito.id) ? 'protesto' : 'divida_ativa';
    const fase: Fase = execucoes[indice]?.ajuizadaEm ? 'execucao' : anterior;
    return saldoDe(debito.id).length > 0 && fase !== faseDe(debito) ? { id: debito.id, fase } : [];
  });
  for (const [fase, seus] of agrupar(mudancas, (mudanca) => mudanca.fase)) await mudarFase(act, idsDe(seus), fase);
}

/** These debts as a payment made on any of these days would find them. */
export async function devidoNosDias(tx: Tx, debitos: readonly Debito[], dias: readonly Data[]): Promise<DevidoEm> {
  const regras = await regrasDe(tx);
  const saldosEm = new Map<Data, Saldos>();
  for (const dia of distintos(dias))
    saldosEm.set(dia, new Saldos((await saldoParaPagarEm(tx, idsDe(debitos), dia)).flat()));
  return (dia, jaCoberto) => {
    const doDia = garantido(saldosEm.get(dia));
    const saldos = new Saldos(debitos.flatMap((debito) => semODispensado(debito, doDia.de(debito.id), dia)));
    saldos.somar(jaCoberto.map((linha) => ({ ...linha, valor: -linha.valor })));
    return debitos
      .filter(({ id }) => saldos.de(id).length > 0)
      .flatMap((debito) => atualizar(regras, debito, saldos.de(debito.id), dia).linhas);
  };
}

/** Leaves the debts with the one hold that the guarantees in force earn. Only a deposit outlives the suit. */
export async function acertarGarantias(act: Act, { execucao, debitos }: Travada): Promise<void> {
  const todas = garantido((await garantiasPorExecucao(act, [execucao.id]))[0]);
  if (todas.length === 0) return;
  const vigentes = todas.filter(
    ({ situacao, tipo }) => situacao === 'vigente' && (!execucao.extintaEm || tipo === 'deposito'),
  );
  const devidoEm = await devidoNosDias(
    act,
    debitos,
    vigentes.map(({ dia }) => dia),
  );
  const cobertura = coberturaDe(vigentes, devidoEm);
  const anuladas = idsDe(todas.filter(({ situacao }) => situacao === 'anulada'));
  for (const bloqueio of await act.em.find(Bloqueio, { vinculoId: anuladas })) bloqueio.levantadoEm = bloqueio.inicio;
  const { extintaEm } = execucao;
  // As of the court's day: a suspension that ran until it was recorded would add those days to prescription.
  if (extintaEm) {
    const findos = { vinculoId: idsDe(todas), causa: { $ne: 'deposito' }, levantadoEm: null };
    for (const bloqueio of await act.em.find(Bloqueio, findos))
      bloqueio.levantadoEm = bloqueio.inicio > extintaEm ? bloqueio.inicio : extintaEm;
  }
  await act.flush();

  const postos = await act.em.find(Bloqueio, { vinculoId: idsDe(todas), levantadoEm: null });
  const certos = postos.filter(
    ({ vinculoId, causa }) => vinculoId === cobertura?.garantia.id && causa === cobertura.causa,
  );
  if (certos.length < postos.length) await levantarBloqueios(act, idsDe(todas));
  if (!cobertura) return;
  const { causa, garantia } = cobertura;
  const faltam = distintos(devidoEm(garantia.dia, []).map(({ debitoId }) => debitoId)).filter(
    (id) => !certos.some(({ debitoId }) => debitoId === id),
  );
  await bloquear(act, faltam, {
    causa,
    impede: [causa === 'penhora' ? 'certidao_positiva' : 'cobranca'],
    inicio: garantia.dia,
    processo: execucao.processo,
    vinculoId: garantia.id,
  });
}

/** A reversed payment may reopen a debt after its suit has ended, or undo the conversion of a deposit. */
export const execucoesSeguemOsReabertos = debitosReabertos.handler(async (act, debitoIds) => {
  const executados = await act.query<{ execucaoId: string; debitoId: string }>(
    sql`select execucao_id, debito_id from ${DEBITOS_EXECUTADOS} x where debito_id = any(${debitoIds})`,
  );
  if (executados.length === 0) return;
  await acertarFases(act, distintos(executados.map(({ debitoId }) => debitoId)));
  for (const id of distintos(executados.map(({ execucaoId }) => execucaoId)))
    await acertarGarantias(act, await travarExecucao(act, id));
});
