import { garantido, ratear } from '../../kernel/index.js';
import { pontosEm, type AtividadePontuada } from '../../legislacao/index.js';
import { insertRows, newId, sql, type Act } from '../../platform/index.js';
import { andamentoRegistrado, type Processo } from '../processos/index.js';
import { atividadesDe, emCentesimos, type Ponto } from './ponto.js';

/** The responsável comes first, and so gets the hundredth that does not divide. */
function quemGanha({ actor }: Act, { responsavelId, equipe }: Processo, { emEquipe }: AtividadePontuada): string[] {
  if (emEquipe && responsavelId) return [responsavelId, ...equipe];
  return actor.tipo === 'USUARIO' && actor.id ? [actor.id] : [];
}

/** The team and the points are those of the day. The case is locked, so nothing is earned twice. */
export const pontuarAndamento = andamentoRegistrado.handler(async (act, { processo, andamento }) => {
  if (andamento.doInteressado || processo.resultado === 'cancelado') return;
  for (const atividade of await atividadesDe(act)) {
    const { codigo, nome: descricao, processo: tipo = processo.tipo, umaVez } = atividade;
    const vigente = atividade.andamento === andamento.tipo && tipo === processo.tipo && pontosEm(atividade, act.hoje);
    const servidorIds = quemGanha(act, processo, atividade);
    if (!vigente || servidorIds.length === 0) continue;
    if (
      umaVez &&
      (await act.first(sql`select from ponto where processo_id = ${processo.id} and atividade = ${codigo}`))
    )
      continue;
    const inteiro = emCentesimos(vigente.valor);
    const partes = ratear(
      inteiro,
      servidorIds.map(() => 1n),
    );
    const comum = { atoId: act.atoId, processoId: processo.id, andamentoId: andamento.id, dia: act.hoje };
    const pontos = servidorIds.map((servidorId, indice): Ponto => ({
      ...{ id: newId(), servidorId, valor: garantido(partes[indice]), inteiro },
      ...{ ...comum, atividade: codigo, descricao, exemplo: vigente.exemplo },
    }));
    await insertRows(act, 'ponto', pontos);
  }
});
