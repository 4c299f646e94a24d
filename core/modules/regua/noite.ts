import { formatarInstante, somarDias, type Data } from '../../kernel/index.js';
import {
  continueAct,
  newId,
  read,
  sql,
  startTarefa,
  type Routine,
  type Session,
  type Tx,
} from '../../platform/index.js';
import { finishEarlier, runJob } from '../../platform/jobs/wait-for-tarefa.js';
import { abrirPassagem, haUmaEmCurso, passarRegua, type AndamentoDaPassagem } from './passar-regua.job.js';
import { configuracao } from './regua.js';

/** Late enough for the day's bank returns to be in, and still the day on which staff saw the dry run. */
export const HORA_DA_PASSAGEM = 22;
const ESPERA_EM_SEGUNDOS = { maxima: 3600, ocupada: 600 };

/** Negative once the hour has passed on the town's clocks. */
function minutosAteAHora({ agora, tenant }: Tx): number {
  const [horas = 0, minutos = 0] = formatarInstante(agora, tenant.fuso).slice(-5).split(':').map(Number);
  return (HORA_DA_PASSAGEM - horas) * 60 - minutos;
}

/** The latest day whose hour has come. */
export const ultimaNoite = (tx: Tx): Data => (minutosAteAHora(tx) > 0 ? somarDias(tx.hoje, -1) : tx.hoje);

async function faltaPassar(tx: Tx, noite: Data): Promise<boolean> {
  const { primeiraNoite } = await configuracao.read(tx);
  if (!primeiraNoite || noite < primeiraNoite) return false;
  return !(await tx.first(sql`select from passagem_da_regua where noite = ${noite}`));
}

/** Starts each night's Tarefa. A night missed while the server was down is made up for as soon as it is back. */
export const passarTodaNoite: Routine = {
  nome: 'passarTodaNoite',
  run: (session) =>
    continueAct(session, newId(), async (act) => {
      if (!(await configuracao.read(act)).primeiraNoite) return null;
      if (await haUmaEmCurso(act, passarRegua)) return ESPERA_EM_SEGUNDOS.ocupada;
      const noite = ultimaNoite(act);
      if (await faltaPassar(act, noite)) {
        await act.describe({ tipo: passarRegua.tipo });
        await startTarefa(act, passarRegua, await abrirPassagem(act, { noite }));
      }
      const faltam = minutosAteAHora(act) * 60;
      return faltam > 0 ? Math.min(faltam, ESPERA_EM_SEGUNDOS.maxima) : ESPERA_EM_SEGUNDOS.maxima;
    }),
};

/**
 * Runs today's night in this process, whatever the hour, with no worker: for a simulation that sets the clock.
 * Gives each step's totals, or `undefined` if the pipeline is off or that night has had its run.
 */
export async function passarANoite(session: Session): Promise<AndamentoDaPassagem['etapas'] | undefined> {
  await finishEarlier(session, passarRegua.tipo, {});
  if (!(await read(session, (tx) => faltaPassar(tx, tx.hoje)))) return undefined;
  const { state } = await runJob(session, passarRegua, (act) => abrirPassagem(act, { noite: act.hoje }));
  return state.etapas;
}
