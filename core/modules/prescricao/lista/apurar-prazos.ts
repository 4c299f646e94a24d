// Keeps `prazo_de_prescricao`, so that the list and its totals read one narrow table however many debts a town has.
import { anoDe, garantido, idsDe, Recusa, somarDias, somarMeses, tentar, type Data } from '../../../kernel/index.js';
import {
  continueAct,
  FIRST_ID,
  insertRows,
  loadAll,
  newId,
  sql,
  type Act,
  type Job,
  type Routine,
  type Sql,
} from '../../../platform/index.js';
import {
  debitosReabertos,
  encargosDe,
  faseDe,
  lerDebitos,
  saldoPorDebito,
  saldosDiminuiram,
  temSaldo,
  totalDe,
  travarDebitos,
  type Debito,
} from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { historiasDe } from '../historias.js';
import { VER_PRESCRICAO } from '../permissoes.js';
import { prazoComDuvida } from '../prazo.js';
import { CINCO_ANOS } from '../relogio.js';

export const DIAS_A_FRENTE = 365;
const POR_VEZ = 1000;
const INTERVALO_EM_SEGUNDOS = 24 * 3600;

/** No fact shortens a term, so only a `debito` this old can be near its end. A revised one may show its age only in its year. */
function antigo(hoje: Data): Sql {
  const limite = somarMeses(somarDias(hoje, DIAS_A_FRENTE + 1), -CINCO_ANOS);
  return sql`(vencimento <= ${limite} or exercicio <= ${anoDe(limite)})`;
}

async function guardar(act: Act, debitos: readonly Debito[]): Promise<void> {
  if (debitos.length === 0) return;
  const [regras, saldoDe] = [await regrasDe(act), await loadAll(act, saldoPorDebito, idsDe(debitos))];
  const abertos = debitos.filter(({ id }) => saldoDe(id).length > 0);
  const historias = await historiasDe(act, abertos);
  const horizonte = somarDias(act.hoje, DIAS_A_FRENTE);
  const linhas = abertos.flatMap((debito, indice) => {
    const { ultimoDia, ultimoDiaNaDuvida } = prazoComDuvida(garantido(historias[indice]), act.hoje, regras.calendario);
    if (!ultimoDia || ultimoDia > horizonte) return [];
    const { id, lancamentoId, origemId, origemTipo, tributo, exercicio } = debito;
    const principal = totalDe(saldoDe(id));
    // A gap in the town's law must neither hide the debt nor refuse the payment that led here.
    const encargos = tentar(() => encargosDe(regras, debito, principal, act.hoje));
    const valor = encargos instanceof Recusa ? principal : encargos.total;
    const dias = { ultimoDia, ultimoDiaNaDuvida, apuradoEm: act.hoje };
    return { id, lancamentoId, origemId, origemTipo, tributo, exercicio, fase: faseDe(debito), valor, ...dias };
  });
  await act.query(sql`delete from prazo_de_prescricao where id = any(${idsDe(debitos)})`);
  await insertRows(act, 'prazo_de_prescricao', linhas);
}

/** For debts whose balance or history an act has just changed. Unless some are old, it costs one statement. */
export async function reapurarPrazos(act: Act, debitoIds: readonly string[]): Promise<void> {
  if (debitoIds.length === 0) return;
  await guardar(act, await lerDebitos(act, sql`id = any(${debitoIds}) and ${antigo(act.hoje)}`));
}

export const prazosSeguemOsSaldos = [saldosDiminuiram, debitosReabertos].map((hook) => hook.handler(reapurarPrazos));

/** Works out the next old debts that are open, and gives their ids. */
export async function apurarPrazos(act: Act, depoisDe: string = FIRST_ID): Promise<string[]> {
  const ids = idsDe(
    await act.query(sql`
      select id from (select id from debito where id > ${depoisDe} and ${antigo(act.hoje)} order by id offset 0) d
      where ${temSaldo(sql`d.id`)} order by id limit ${POR_VEZ}`),
  );
  if (ids.length > 0) await guardar(act, await travarDebitos(act, ids));
  return ids;
}

export const acompanharPrazos: Routine = {
  nome: 'apurarPrescricoes',
  async run(session, _chave, stop) {
    for (let ultimo: string | undefined = FIRST_ID; ultimo && !stop.aborted;) {
      const depoisDe: string = ultimo;
      ultimo = (await continueAct(session, newId(), (act) => apurarPrazos(act, depoisDe))).at(-1);
    }
    return INTERVALO_EM_SEGUNDOS;
  },
};

/** The same, for whoever cannot wait for it. Its checkpoint is the last debt seen, or `null` at the end. */
export const apurarPrescricoes: Job<object, string | null> = {
  tipo: 'apurarPrescricoes',
  queue: 'batches',
  permissao: VER_PRESCRICAO,
  title: () => 'Atualização da lista de prescrição',
  initial: FIRST_ID,
  async run(run) {
    while (run.state) {
      const depoisDe = run.state;
      await run.chunk(async (act) => {
        const ids = await apurarPrazos(act, depoisDe);
        return { state: ids.at(-1) ?? null, processed: ids.length };
      });
    }
  },
};
