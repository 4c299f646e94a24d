// Who gets a dispute at each step, and who may not.
import { distintos, garantido, Recusa } from '../../kernel/index.js';
import { sql, type Act, type Tx } from '../../platform/index.js';
import { alterarProcesso, estaApto, lerServidores, levarAEtapa, travarProcessos } from '../processos/index.js';
import type { Disputa } from './disputa.js';
import { ETAPAS, lugarDe, type Etapa } from './rito.js';

export async function autuanteDe(tx: Tx, autoId: string | null): Promise<string | null> {
  const ato = await tx.first<{ autorId: string | null }>(
    sql`select t.autor_id from auto_infracao a join ato t on t.id = a.ato_id where a.id = ${autoId}::uuid`,
  );
  return ato?.autorId ?? null;
}

/** That person, if they are still on the staff and fit for the step. */
export async function seApto(tx: Tx, id: string | null | undefined, etapa: Etapa): Promise<string | undefined> {
  const { permissao } = garantido(ETAPAS[lugarDe(etapa)]);
  return id ? (await lerServidores(tx, sql`u.id = ${id} and ${estaApto(permissao)}`))[0]?.id : undefined;
}

/** Why each of those who may not judge it in that instance may not. */
async function impedimentosDe(tx: Tx, { impugnacao, julgamentos }: Disputa, instancia: number) {
  const causas = new Map<string | null, string>([
    ...julgamentos.flatMap((um) =>
      um.instancia < instancia ? [[um.julgadorId, 'julgou a primeira instância'] as const] : [],
    ),
    [impugnacao.replicanteId, 'fez a réplica'],
    [await autuanteDe(tx, impugnacao.autoId), 'lavrou o auto'],
  ]);
  causas.delete(null);
  return causas;
}

/** Gives the judge's id. */
export async function exigirDesimpedido(act: Act, disputa: Disputa, instancia: number): Promise<string> {
  const { tipo, id } = act.actor;
  if (tipo !== 'USUARIO' || !id) throw new Recusa('SEM_PERMISSAO', 'Só um servidor julga, em seu próprio nome.');
  const causa = (await impedimentosDe(act, disputa, instancia)).get(id);
  if (!causa) return id;
  throw new Recusa('SEM_PERMISSAO', `Você ${causa}, e está impedido de julgar. Encaminhe o processo a outro julgador.`);
}

/** To the judge with the fewest cases, or back to `julgadorId`. Judges get to read the audit that wrote the auto. */
export async function mandarAJulgar(act: Act, disputa: Disputa, instancia: 1 | 2, julgadorId?: string): Promise<void> {
  const [{ processo }, etapa] = [disputa, instancia === 1 ? 'primeira_instancia' : 'segunda_instancia'] as const;
  const impedidos = [...(await impedimentosDe(act, disputa, instancia)).keys()].filter((id) => id !== null);
  const destino = { impedidos, responsavelId: await seApto(act, julgadorId, etapa) };
  await levarAEtapa(act, processo, etapa, { destino, automatico: true });
  for (const origem of await travarProcessos(act, sql`t.id = ${processo.origemId}::uuid`))
    await alterarProcesso(act, origem, { acessos: distintos([...origem.acessos, processo.fila]) });
}
