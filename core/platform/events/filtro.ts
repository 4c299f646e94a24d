import { ID } from 'type-graphql';
import { entradaInvalida, escreverDinheiro, type Centavos } from '../../kernel/index.js';
import { can, requirePermission, type Actor } from '../access/actor.js';
import { allOf, sql, when, type Sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import { input, optional } from '../graphql/decorators.js';
import { DinheiroScalar } from '../graphql/scalars.js';
import { Hook } from '../hooks.js';
import { EVENTOS, type TipoDeEvento } from './catalogo.js';

export const READ_EVENTS = 'eventos.ler';
export const TIPOS = Object.keys(EVENTOS) as TipoDeEvento[];

@input('Que eventos receber. Um evento que não tem o dado pedido fica de fora.')
export class FiltroDeEventos {
  @optional(
    () => String,
    'Só os deste tributo, como `iptu`, ou desta receita própria: um código de `tributos` ou de `receitas`.',
  )
  tributo?: string | null;

  @optional(() => ID, 'Só os desta guia.')
  guiaId?: string | null;

  @optional(() => DinheiroScalar, 'Só os deste valor, ou de um maior.')
  valorMinimo?: Centavos | null;
}

/** Asks the modules for the codes by which the town's events may name a tributo. */
export const tributosDosEventos = new Hook<string[], Tx>();

/** A mistyped code would silently match nothing. */
export async function readTributo(tx: Tx, text: string | null | undefined): Promise<string | null> {
  if (!text?.trim()) return null;
  const codes: string[] = [];
  await tributosDosEventos.run(tx, codes);
  const code = codes.find((known) => known.toLowerCase() === text.trim().toLowerCase());
  if (!code) throw entradaInvalida('tributo', `O município não tem o tributo "${text}". Use ${codes.join(', ')}.`);
  return code;
}

export function matching(tipos: readonly string[], filtro?: FiltroDeEventos | null): Sql {
  return allOf([
    sql`tipo = any(${tipos})`,
    when(filtro?.tributo, (codigo) => sql`coalesce(dados -> 'tributos', dados -> 'tributo') ? ${codigo}`),
    when(filtro?.guiaId, (id) => sql`dados ->> 'guiaId' = ${id}`),
    when(
      filtro?.valorMinimo,
      (valor) => sql`coalesce(dados ->> 'valor', dados ->> 'total')::numeric >= ${escreverDinheiro(valor)}`,
    ),
  ]);
}

/** The kinds asked for, each of which must be allowed; with none named, all that are. */
export function allowedKinds(actor: Actor, asked: readonly string[] | null | undefined): TipoDeEvento[] {
  requirePermission(actor, READ_EVENTS);
  if (!asked) return TIPOS.filter((tipo) => can(actor, EVENTOS[tipo].permissao));
  return asked.map((name) => {
    const tipo = TIPOS.find((known) => known === name);
    if (!tipo) throw entradaInvalida('tipos', `O tipo de evento "${name}" não existe. Use ${TIPOS.join(', ')}.`);
    requirePermission(actor, EVENTOS[tipo].permissao);
    return tipo;
  });
}

/** The condition on the events of these kinds that the actor may hear. */
export function heardBy(actor: Actor, asked: readonly string[] | null | undefined, filtro: FiltroDeEventos): Sql {
  const tipos = allowedKinds(actor, asked);
  const onlyOwn = tipos.filter((tipo) => !can(actor, EVENTOS[tipo].dosOutros ?? EVENTOS[tipo].permissao));
  return allOf([matching(tipos, filtro), sql`tipo <> all(${onlyOwn}) or dados ->> 'remetenteId' = ${actor.id}`]);
}

/** For a webhook, which has no actor, and so is sent every event of its kinds. */
export function allowedInFull(actor: Actor, asked: readonly string[]): TipoDeEvento[] {
  const tipos = allowedKinds(actor, asked);
  for (const permission of tipos.flatMap((tipo) => EVENTOS[tipo].dosOutros ?? [])) requirePermission(actor, permission);
  return tipos;
}
