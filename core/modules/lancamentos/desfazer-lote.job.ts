import {
  encontrado,
  formatarReais,
  idsDe,
  lerMotivo,
  Recusa,
  somar,
  somarContagens,
  type Centavos,
} from '../../kernel/index.js';
import {
  findTarefa,
  FIRST_ID,
  Hook,
  isOver,
  loadAll,
  sql,
  type Act,
  type ChunkResult,
  type Job,
  type Ocorrencia,
} from '../../platform/index.js';
import { debitosPorLancamento, origemPorId, recusasPorBloqueio, travarDebitos } from '../debitos/index.js';
import { cancelarLancamentos } from './cancelar-lancamentos.js';
import { CANCELAR, type Lancamento } from './lancamento.js';

const POR_TRECHO = 500;

interface Lote {
  /** The act under which the batch was assessed. */
  atoId: string;
}

export interface LoteDesfeito {
  cancelados: number;
  total: Centavos;
  comPagamento: number;
  pago: Centavos;
  bloqueados: number;
  /** The last lançamento dealt with; `null` at the end. */
  cursor: string | null;
}

export const emVigorNo = ({ atoId }: Lote) => sql`lancamento where ato_id = ${atoId} and cancelamento_id is null`;

export async function loteDaTarefa(act: Act, tarefaId: string): Promise<Lote> {
  const tarefa = encontrado(await findTarefa(act, tarefaId), 'a tarefa', 'tarefaId');
  const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem, 'tarefaId');
  if (!isOver(tarefa)) throw recusar('O lote ainda está sendo lançado. Espere-o terminar ou cancele a tarefa.');
  if (!(await act.first(sql`select from ${emVigorNo(tarefa)} limit 1`))) {
    throw recusar('Esta tarefa não tem lançamentos em vigor.');
  }
  return { atoId: tarefa.atoId };
}

export function loteADesfazer(act: Act, { tarefaId, motivo }: { tarefaId: string; motivo: string }): Promise<Lote> {
  lerMotivo(motivo);
  return loteDaTarefa(act, tarefaId);
}

async function desfazerTrecho(act: Act, lote: Lote, resumo: LoteDesfeito): Promise<ChunkResult<LoteDesfeito>> {
  const lancamentos = await act.query<Lancamento>(
    sql`select * from ${emVigorNo(lote)} and id > ${resumo.cursor} order by id limit ${POR_TRECHO} for no key update`,
  );
  const debitos = await travarDebitos(act, idsDe((await debitosPorLancamento(act, idsDe(lancamentos))).flat()));
  const recusas = await recusasPorBloqueio(act, debitos, 'cancelamento');
  const recusaDe = new Map([...recusas].map(([{ lancamentoId }, { message }]) => [lancamentoId, message]));
  const cancelados = await cancelarLancamentos(
    act,
    lancamentos.filter(({ id }) => !recusaDe.has(id)),
  );

  const pagos = cancelados.filter(({ pago }) => pago > 0n);
  const notas = [
    ...pagos.map(({ lancamento, pago }) => ({
      lancamento,
      tipo: 'AVISO' as const,
      mensagem: `Já tinham sido pagos ${formatarReais(pago)}. O valor virou crédito, e abaterá um novo lançamento do exercício.`,
    })),
    ...lancamentos.flatMap((lancamento) => {
      const mensagem = recusaDe.get(lancamento.id);
      return mensagem ? { lancamento, tipo: 'ERRO' as const, mensagem } : [];
    }),
  ];
  const origemDe = await loadAll(
    act,
    origemPorId,
    notas.map(({ lancamento }) => lancamento.origemId),
  );
  const contagens = somarContagens(resumo, {
    cancelados: cancelados.length,
    total: somar(cancelados, ({ lancamento }) => lancamento.total),
    comPagamento: pagos.length,
    pago: somar(pagos, ({ pago }) => pago),
    bloqueados: recusaDe.size,
  });
  return {
    state: { ...contagens, cursor: lancamentos.at(-1)?.id ?? null },
    processed: lancamentos.length,
    ocorrencias: notas.map(({ lancamento, ...nota }): Ocorrencia => ({
      ...nota,
      referencia: origemDe(lancamento.origemId).referencia.valor,
    })),
  };
}

export const desfazerLote: Job<Lote, LoteDesfeito> = {
  tipo: 'desfazerLote',
  queue: 'batches',
  permissao: CANCELAR,
  title: () => 'Cancelamento de um lote de lançamentos',
  initial: { cancelados: 0, total: 0n, comPagamento: 0, pago: 0n, bloqueados: 0, cursor: FIRST_ID },
  async run(run) {
    while (run.state.cursor !== null) {
      await run.chunk(async (act) => {
        const total = run.state.cursor === FIRST_ID ? await act.count(emVigorNo(run.input)) : undefined;
        return { ...(await desfazerTrecho(act, run.input, run.state)), total };
      });
    }
  },
};

/** Selects the acts that cancelled whole batches. */
export const LOTES_DESFEITOS = sql`select ato_id from tarefa where tipo = ${desfazerLote.tipo}`;

/** Asks for `decididos` to get those of these lançamentos on which a final decision has set a ceiling. */
export const quaisForamDecididos = new Hook<{ readonly ids: readonly string[]; readonly decididos: Set<string> }>();

/**
 * The reason, by origin, where someone cancelled the last lançamento on its own merits, and not with its whole batch. One
 * that a decision relieved counts too, as its ceiling would refuse the batch's whole chunk.
 */
export async function canceladosUmAUm(
  act: Act,
  origemIds: readonly string[],
  tributo: string,
  exercicio: number,
): Promise<Map<string, string>> {
  const ultimos = await act.query<{ id: string; origemId: string; sozinho: boolean; motivo: string }>(sql`
    select distinct on (l.origem_id) l.id, l.origem_id, a.id is not null and a.id not in (${LOTES_DESFEITOS}) as sozinho,
      coalesce(a.motivo, 'cumprimento de decisão') as motivo
    from lancamento l left join ato a on a.id = l.cancelamento_id
    where l.origem_id = any(${origemIds}) and l.tributo = ${tributo} and l.exercicio = ${exercicio}::int
    order by l.origem_id, l.id desc`);
  const [ids, decididos] = [idsDe(ultimos.filter(({ sozinho }) => !sozinho)), new Set<string>()];
  if (ids.length > 0) await quaisForamDecididos.run(act, { ids, decididos });
  return new Map(
    ultimos.flatMap(({ id, origemId, sozinho, motivo }) => {
      if (decididos.has(id)) return [[origemId, 'há decisão definitiva sobre o seu valor']];
      return sozinho ? [[origemId, motivo]] : [];
    }),
  );
}
