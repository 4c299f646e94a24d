import { garantido } from '../../../kernel/index.js';
import { Scratch, sql, startTarefa, type Act, type Job, type Run } from '../../../platform/index.js';
import { idsDoContribuinte } from '../../contribuintes/index.js';
import { comunicadoPorId } from '../comunicado.js';
import { entregar, redigirComunicado, type PedidoDeComunicado } from '../enviar.js';
import { ENVIAR_PELO_DTE } from '../permissoes.js';
import { comunicadoLegivel } from '../sigilo.js';
import { acharDestinatarios, conferirDestinatarios, type Destinatarios } from './destinatarios.js';

const POR_TRECHO = 1000;
const LISTA = 'lista';

/** Only the comunicado's id, since a Tarefa's input goes into the audit trail. */
interface Envio {
  readonly id: string;
}

interface Andamento {
  /** `null` until the addressees have been chosen. */
  readonly trechos: number | null;
  readonly feitos: number;
}

/** The list as it was given, and then each chunk's ids under its number. */
const filaDe = (tarefaId: string) => new Scratch<readonly string[]>(tarefaId, 'destinatarios');

const comunicadoDe = async (run: Run<Envio, Andamento>, act: Act) =>
  garantido((await comunicadoPorId(act, [run.input.id]))[0]);

async function escolher(run: Run<Envio, Andamento>, act: Act) {
  const [{ grupo }, fila] = [await comunicadoDe(run, act), filaDe(run.tarefaId)];
  const [lista] = await fila.find(act, [LISTA]);
  const { ids, ocorrencias } = await acharDestinatarios(act, { grupo, cpfCnpjs: lista?.dados });
  const trechos = Array.from({ length: Math.ceil(ids.length / POR_TRECHO) }, (_, indice) => ({
    chave: String(indice),
    dados: ids.slice(indice * POR_TRECHO, (indice + 1) * POR_TRECHO),
  }));
  await fila.add(act, trechos);
  return { state: { trechos: trechos.length, feitos: 0 }, total: ids.length, ocorrencias };
}

async function entregarTrecho(run: Run<Envio, Andamento>, act: Act) {
  const { dados: ids } = garantido((await filaDe(run.tarefaId).find(act, [String(run.state.feitos)]))[0]);
  const comunicado = await comunicadoDe(run, act);
  // Two of them may have been merged since they were chosen. `offset 0` keeps this from reading all that were sent.
  const pessoas = await act.query<{ contribuinteId: string }>(sql`
    select distinct c.principal_id as contribuinte_id from contribuinte c
    where c.id = any(${ids}) and not exists (
      select from comunicacao
      where comunicado_id = ${comunicado.id} and contribuinte_id = any(array${idsDoContribuinte(sql`c.principal_id`)}) offset 0)
    order by 1`);
  await entregar(
    act,
    pessoas.map(({ contribuinteId }) => ({ comunicado, contribuinteId })),
  );
  return { state: { ...run.state, feitos: run.state.feitos + 1 }, processed: ids.length };
}

export const enviarComunicado: Job<Envio, Andamento> = {
  tipo: 'enviarComunicado',
  queue: 'batches',
  permissao: ENVIAR_PELO_DTE,
  // Its ocorrências say to whom it was addressed.
  visible: (session) =>
    sql`t.ato_id = any(array(select ato_id from comunicado m where em_lote and ${comunicadoLegivel(session)}))`,
  title: () => 'Envio de comunicado pelo DT-e',
  isRedone: () => Promise.resolve(false),
  initial: { trechos: null, feitos: 0 },
  async run(run) {
    if (run.state.trechos === null) await run.chunk((act) => escolher(run, act));
    while (run.state.feitos < garantido(run.state.trechos)) await run.chunk((act) => entregarTrecho(run, act));
  },
};

/** Puts the comunicado on record, and gives the id of the Tarefa that delivers it. */
export async function iniciarComunicado(act: Act, pedido: PedidoDeComunicado & Destinatarios): Promise<string> {
  const { id } = await redigirComunicado(act, pedido, { grupo: pedido.grupo });
  conferirDestinatarios(act, pedido);
  const tarefaId = await startTarefa(act, enviarComunicado, { id });
  if (pedido.cpfCnpjs) await filaDe(tarefaId).add(act, [{ chave: LISTA, dados: pedido.cpfCnpjs }]);
  return tarefaId;
}
