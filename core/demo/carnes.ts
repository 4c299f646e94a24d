import { emLotes, idsDe } from '../kernel/index.js';
import { origemPorId } from '../modules/debitos/index.js';
import { emitirCarnes } from '../modules/guias/index.js';
import { notificar, travarLancamentos } from '../modules/lancamentos/index.js';
import { loadAll, perform, read, sql, type Act, type Session } from '../platform/index.js';
import type { GuiaDoCarne } from './pagadores.js';

const POR_ATO = 500;

export async function emitirENotificar(act: Act, lancamentoIds: readonly string[]): Promise<void> {
  const lancamentos = await travarLancamentos(act, lancamentoIds);
  const origemIds = lancamentos.map(({ origemId }) => origemId);
  await emitirCarnes(act, lancamentos, await loadAll(act, origemPorId, origemIds));
  await notificar(act, lancamentoIds, { meio: 'carne', data: act.hoje });
}

/** Issues and posts a year's carnês without printing them. Each one's PDF is still there for the asking. */
export async function postarCarnes(session: Session, exercicio: number): Promise<void> {
  const semCarne = await read(session, (tx) =>
    tx.query<{ id: string }>(sql`
      select id from lancamento
      where tributo = 'iptu' and exercicio = ${exercicio} and total > 0 and cancelamento_id is null and substitui_id is null
      except select lancamento_id from carne order by id`),
  );
  for await (const ids of emLotes(idsDe(semCarne), POR_ATO)) {
    await perform(session, { tipo: 'emitirCarnes' }, (act) => emitirENotificar(act, ids));
  }
}

export function guiasDosCarnes(session: Session, exercicio: number): Promise<GuiaDoCarne[]> {
  return read(session, (tx) =>
    tx.query(sql`
      select g.id, i.inscricao, l.exercicio, g.parcela, g.vencimento, g.valor, c.chave as codigo_barras
      from guia g join carne k on k.id = g.carne_id join lancamento l on l.id = k.lancamento_id
      join imovel i on i.id = g.origem_id join cobranca c on c.guia_id = g.id and c.tipo = 'codigo_de_barras'
      where l.exercicio = ${exercicio} order by g.numero`),
  );
}
