import { distintos, type Data } from '../../kernel/index.js';
import type { Tx } from '../database/transaction.js';
import { Hook } from '../hooks.js';
import type { Actor } from './actor.js';

/** Something that an account may see or do for a contribuinte. A procuração grants some; a vínculo holds them all. */
export interface Power {
  readonly codigo: string;
  readonly descricao: string;
  /** Without this other one it would be of no use, so they are granted together. */
  readonly requires?: Power;
  /** No procuração grants it. */
  readonly personal?: boolean;
}

/** A contribuinte for whom an account acts. */
export interface Representation {
  readonly id: string;
  /** Every id under which history knows them: their own, and those merged into it. */
  readonly ids: readonly string[];
  readonly poderes: readonly string[];
  /** The last day of a procuração. `null` for a vínculo, which has no term. */
  readonly validaAte: Data | null;
}

/** How a module says whom an account represents today. It runs with every check of the account's credential. */
export type RepresentationSource = (tx: Tx, contaId: string) => Promise<Representation[]>;

export async function representationsOf(tx: Tx, contaId: string): Promise<Representation[]> {
  return (await Promise.all(tx.app.all('representations').map((source) => source(tx, contaId)))).flat();
}

/** Those for whom the actor holds a power, or, with none named, any power. */
export function represented({ representacoes = [] }: Actor, power?: Power): Representation[] {
  return representacoes.filter(({ poderes }) => !power || poderes.includes(power.codigo));
}

export const representedIds = (actor: Actor, power?: Power): string[] =>
  distintos(represented(actor, power).flatMap(({ ids }) => ids));

/** Runs when a login has shown, beyond doubt, that a citizen's account belongs to the holder of a CPF or CNPJ. */
export const identityProved = new Hook<{ contaId: string; cpfCnpj: string; prova: 'govbr' | 'certificado' }>();
