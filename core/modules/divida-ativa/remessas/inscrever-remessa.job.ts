import { garantido, somarContagens, type Centavos } from '../../../kernel/index.js';
import { insertRows, sql, type Act, type ChunkResult, type Job } from '../../../platform/index.js';
import { inscreverDebitos } from '../inscricoes/inscrever.js';
import { INSCREVER } from '../permissoes.js';
import { travarRemessa } from './remessa.js';
import { travarQueAguarda } from './remeter.js';

const DEBITOS_POR_TRECHO = 4000;

export interface RemessaInscrita {
  inscritos: number;
  devolvidos: number;
  termos: number;
  valor: Centavos;
  concluida: boolean;
}

/** The next debts of a remessa, up to the end of a lançamento, whose parcelas share a termo. */
function proximos(
  act: Act,
  remessaId: string,
  depoisDe: string,
): Promise<{ lancamentoId: string; debitoId: string }[]> {
  return act.query(sql`
    select lancamento_id, debito_id from debito_remetido where remessa_id = ${remessaId} and lancamento_id > ${depoisDe}
    order by lancamento_id fetch first (${DEBITOS_POR_TRECHO}::int) rows with ties`);
}

/** Its place is kept on the remessa, so two Tarefas for one remessa share its work instead of repeating it. */
async function inscreverTrecho(
  act: Act,
  remessaId: string,
  tarefaId: string,
  resumo: RemessaInscrita,
): Promise<ChunkResult<RemessaInscrita>> {
  const remessa = await travarRemessa(act, remessaId);
  if (remessa.concluidaEm) return { state: { ...resumo, concluida: true } };
  const itens = await proximos(act, remessaId, remessa.conferidaAte);
  const { inscricaoIds, devolvidos, valor } = await inscreverDebitos(
    act,
    itens.map(({ debitoId }) => debitoId),
    remessaId,
  );
  await insertRows(
    act,
    'debito_devolvido',
    devolvidos.map((devolvido) => ({ ...devolvido, remessaId })),
  );

  const inscritos = itens.length - devolvidos.length;
  const concluida = remessa.inscritos + remessa.devolvidos + itens.length === remessa.quantidade;
  await act.query(sql`
    update remessa_para_inscricao set inscritos = inscritos + ${inscritos}, devolvidos = devolvidos + ${devolvidos.length},
      valor_inscrito = valor_inscrito + ${valor}, conferida_ate = ${garantido(itens.at(-1)).lancamentoId},
      concluida_em = ${concluida ? act.hoje : null}, tarefa_id = ${tarefaId}
    where id = ${remessaId}`);
  const contagens = somarContagens(resumo, {
    inscritos,
    devolvidos: devolvidos.length,
    termos: inscricaoIds.length,
    valor,
  });
  return { state: { ...contagens, concluida }, processed: itens.length, total: remessa.quantidade };
}

export const inscreverRemessa: Job<{ remessaId: string; numero: bigint }, RemessaInscrita> = {
  tipo: 'inscreverRemessa',
  queue: 'batches',
  permissao: INSCREVER,
  title: ({ numero }) => `Inscrição da remessa nº ${numero}`,
  initial: { inscritos: 0, devolvidos: 0, termos: 0, valor: 0n, concluida: false },
  async run(run) {
    while (!run.state.concluida)
      await run.chunk((act) => inscreverTrecho(act, run.input.remessaId, run.tarefaId, run.state));
  },
};

/** The Tarefa's input, for a remessa that is waiting. */
export async function remessaAInscrever(act: Act, remessaId: string): Promise<{ remessaId: string; numero: bigint }> {
  return { remessaId, numero: (await travarQueAguarda(act, remessaId)).numero };
}
