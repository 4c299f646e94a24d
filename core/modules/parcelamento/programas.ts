import { compararParaPessoas, encontrado, lerTexto } from '../../kernel/index.js';
import {
  conferirPrograma,
  ehDoDia,
  exigirOsLimites,
  limitesEm,
  programaCompleto,
  sobOsLimites,
  type Programa,
  type ProgramaDeclarado,
} from '../../legislacao/index.js';
import {
  changed,
  created,
  insertRows,
  newId,
  recordChanges,
  refuseIfChangedSince,
  sql,
  updateRows,
  type Act,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';

export const MANTER_PROGRAMAS = 'parcelamentos.programas';
const TABELA = 'programa_de_parcelamento';

export interface ProgramaGuardado extends Programa {
  readonly id: string;
}

/** Newest first. */
export async function lerProgramas(tx: Tx, condicao: Sql = sql`true`): Promise<ProgramaGuardado[]> {
  const linhas = await tx.query<{ id: string; programa: Programa }>(
    sql`select * from programa_de_parcelamento where ${condicao}`,
  );
  return linhas
    .map(({ id, programa }) => ({ id, ...programa }))
    .sort((um, outro) => compararParaPessoas(outro.inicio, um.inicio) || compararParaPessoas(um.nome, outro.nome));
}

/** Those that the actor may agree to today, under today's limits. */
export async function programasAbertos(tx: Tx): Promise<ProgramaGuardado[]> {
  const limites = limitesEm((await regrasDe(tx)).legislacao.parcelamento, tx.hoje);
  return (await lerProgramas(tx))
    .filter((programa) => ehDoDia(programa, tx.hoje) && (programa.noPortal || tx.actor.tipo !== 'CIDADAO'))
    .map((programa) => sobOsLimites(programa, limites));
}

async function incluir(act: Act, programa: Programa): Promise<string> {
  const id = newId();
  await insertRows(act, TABELA, [{ id, programa }]);
  await recordChanges(act, [created(TABELA, { id, ...programa })]);
  return id;
}

export type PedidoDePrograma = Omit<ProgramaDeclarado, 'exemplo'> & { id?: string | null; versao?: number | null };

/** Agreements keep the terms of their day, so a change reaches only later ones. An example stays one until it names a law. */
export async function salvarPrograma(act: Act, { id, versao, ...dados }: PedidoDePrograma): Promise<string> {
  const antes = id
    ? encontrado((await lerProgramas(act, sql`id = ${id} for update`))[0], 'o programa', 'id')
    : undefined;
  const nome = lerTexto('nome', 'Nome', dados.nome, 100);
  const fundamento = lerTexto('fundamento', 'Lei que o institui', dados.fundamento, 500);
  const exemplo = antes?.exemplo === true && antes.fundamento === fundamento;
  const programa = programaCompleto({ ...dados, nome, fundamento, exemplo });

  const regras = await regrasDe(act);
  const proprias = programa.tributos.filter((codigo) => regras.ehReceitaPropria(codigo));
  conferirPrograma(programa, [...regras.legislacao.tributos.map(({ codigo }) => codigo), ...proprias]);
  const primeiroDia = programa.inicio > act.hoje ? programa.inicio : act.hoje;
  if (ehDoDia(programa, primeiroDia)) exigirOsLimites(programa, limitesEm(regras.legislacao.parcelamento, primeiroDia));
  if (!antes) return incluir(act, programa);

  await refuseIfChangedSince(act, { id: antes.id, versao }, Object.keys(programa));
  await updateRows(act, TABELA, [{ id: antes.id, programa }]);
  const mudanca = changed(TABELA, antes.id, antes, programa);
  if (mudanca) await recordChanges(act, [mudanca]);
  return antes.id;
}

export async function copiarProgramas(act: Act): Promise<void> {
  const { parcelamento } = await act.app.plugins.legislacaoOf(act.tenant);
  if (await act.first(sql`select from programa_de_parcelamento limit 1`)) return;
  for (const declarado of parcelamento?.programas ?? []) await incluir(act, programaCompleto(declarado));
}
