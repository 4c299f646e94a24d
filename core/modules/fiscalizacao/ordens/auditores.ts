import { distintos, encontrado, entradaInvalida, lerTextoOpcional, Recusa } from '../../../kernel/index.js';
import { changed, recordChanges, rowBy, sql, takeTurn, type Act, type Tx } from '../../../platform/index.js';
import { estaApto, lerServidores, servidorPorId } from '../../processos/index.js';
import { FISCALIZAR } from '../permissoes.js';
import type { TipoDeFiscalizacao } from '../tipos/tipo-de-fiscalizacao.entity.js';

export const auditorPorId = rowBy<{ matricula: string | null }>('auditor');

export async function exigirServidores(tx: Tx, ids: readonly string[], campo: string): Promise<void> {
  for (const servidor of await servidorPorId(tx, ids)) encontrado(servidor, 'o auditor', campo);
}

export async function definirMatricula(act: Act, id: string, texto: string | null | undefined): Promise<void> {
  await exigirServidores(act, [id], 'servidorId');
  const matricula = lerTextoOpcional('matricula', texto, 30);
  const mudanca = changed('auditor', id, (await auditorPorId(act, [id]))[0] ?? {}, { matricula });
  if (!mudanca) return;
  await act.query(sql`
    insert into auditor (id, matricula) values (${id}, ${matricula})
    on conflict (tenant_id, id) do update set matricula = excluded.matricula`);
  await recordChanges(act, [mudanca]);
}

/** As papers name them. */
export async function nomearAuditores(tx: Tx, ids: readonly string[]): Promise<string> {
  const [servidores, auditores] = [await servidorPorId(tx, ids), await auditorPorId(tx, ids)];
  return servidores
    .map((servidor, indice) => [servidor?.nome, auditores[indice]?.matricula].filter(Boolean).join(', matrícula '))
    .join('; ');
}

/** The auditor with the fewest open cases, among these or among all. */
export async function auditorMenosOcupado(act: Act, entre: readonly string[]): Promise<string> {
  await takeTurn(act, 'distribuicao');
  const escolhidos = entre.length > 0 ? sql`u.id = any(${entre})` : sql`true`;
  const [auditor] = await lerServidores(act, sql`${estaApto(FISCALIZAR)} and ${escolhidos}`);
  if (auditor) return auditor.id;
  throw new Recusa('OPERACAO_RECUSADA', `Não há a quem distribuir: ninguém ativo tem a permissão "${FISCALIZAR}".`);
}

/** Those who work beside the responsible auditor. */
export function lerEquipe(tipo: TipoDeFiscalizacao, responsavelId: string, ids: readonly string[]): string[] {
  const equipe = distintos(ids).filter((id) => id !== responsavelId);
  if (equipe.length < tipo.maximoDeAuditores) return equipe;
  throw entradaInvalida('equipe', `Em "${tipo.nome}", a equipe tem até ${tipo.maximoDeAuditores}, com o responsável.`);
}
