import { agrupar, distintos } from '../../../kernel/index.js';
import { Registry, type Tx } from '../../../platform/index.js';
import type { Credito } from './creditos.js';

export interface Defeito {
  readonly debitoId: string;
  /** A whole sentence, in pt-BR. */
  readonly motivo: string;
}

/** Before inscribing, before issuing the CDA, or in a later review of what stands inscribed (CTN, art. 201, § 2º). */
export type Momento = 'inscricao' | 'cda' | 'revisao';

/** One test of legality. It gets a whole chunk, so that it can read what it needs in a fixed number of statements. */
export interface Verificacao {
  /** All three, if omitted. */
  readonly momentos?: readonly Momento[];
  examinar(tx: Tx, creditos: readonly Credito[]): Promise<Defeito[]> | Defeito[];
}

export const verificacoesDeLegalidade = new Registry<Verificacao>();

/** Blames each of a lançamento's debts for what is wrong with the lançamento. */
export const deCadaCredito = (creditos: readonly Credito[], motivosDe: (credito: Credito) => string[]): Defeito[] =>
  creditos.flatMap((credito) =>
    motivosDe(credito).flatMap((motivo) => credito.abertos.map(({ debito }) => ({ debitoId: debito.id, motivo }))),
  );

/** Gives every reason against any of the debts that it is asked about, each once. */
export async function conferirLegalidade(
  tx: Tx,
  creditos: readonly Credito[],
  momento: Momento,
): Promise<(debitoIds: readonly string[]) => string[]> {
  const achados: Defeito[][] = [];
  for (const verificacao of creditos.length > 0 ? verificacoesDeLegalidade.of(tx.app) : []) {
    if (verificacao.momentos?.includes(momento) ?? true) achados.push(await verificacao.examinar(tx, creditos));
  }
  const porDebito = agrupar(achados.flat(), ({ debitoId }) => debitoId);
  return (debitoIds) => distintos(debitoIds.flatMap((id) => porDebito.get(id) ?? []).map(({ motivo }) => motivo));
}
