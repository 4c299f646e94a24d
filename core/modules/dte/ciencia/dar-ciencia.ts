import { fimDoPrazo, garantido } from '../../../kernel/index.js';
import { emit, Hook, insertRows, newId, sql, updateRows, type Act } from '../../../platform/index.js';
import { regrasDe } from '../../parametros/index.js';
import { travarComunicacoes, type Comunicacao } from '../comunicacao.js';
import { emitirTermosDeCiencia } from '../termos.js';
import type { Ciencia } from './ciencia.js';

export interface CienciaDada {
  /** With its `cienteEm` and `prazoAte`. */
  readonly comunicacao: Comunicacao;
  readonly ciencia: Ciencia;
  readonly termoId: string;
}

/** Runs in the act that records them, which may be a taxpayer's or a routine's: a handler asks for no permission. */
export const cienciasDadas = new Hook<readonly CienciaDada[]>();

/** The caller has locked the messages, and none has ciência yet. They are brought up to date. */
export async function darCiencias(
  act: Act,
  novas: readonly ({ comunicacao: Comunicacao } & Pick<Ciencia, 'forma' | 'dia' | 'quem'>)[],
): Promise<void> {
  if (novas.length === 0) return;
  const { calendario } = await regrasDe(act);
  const dadas = novas.map(({ comunicacao, ...como }) => ({
    comunicacao: Object.assign(comunicacao, {
      cienteEm: como.dia,
      prazoAte: comunicacao.prazo && fimDoPrazo(calendario, como.dia, comunicacao.prazo),
    }),
    ciencia: { id: newId(), comunicacaoId: comunicacao.id, registradaEm: act.agora, ...como },
  }));
  await insertRows(
    act,
    'ciencia',
    dadas.map(({ ciencia }) => ({ ...ciencia, atoId: act.atoId })),
  );
  await updateRows(
    act,
    'comunicacao',
    dadas.map(({ comunicacao: { id, cienteEm, prazoAte } }) => ({ id, cienteEm, prazoAte })),
  );
  await emit(
    act,
    'comunicacao.ciente',
    dadas.map(({ comunicacao: { id, remetenteId, prazoAte }, ciencia: { forma, dia } }) => ({
      comunicacaoId: id,
      remetenteId,
      forma,
      dia,
      prazoAte,
    })),
  );
  const termoIds = await emitirTermosDeCiencia(act, dadas);
  await cienciasDadas.run(
    act,
    dadas.map((dada, indice) => ({ ...dada, termoId: garantido(termoIds[indice]) })),
  );
}

/** The lapse is a fact of its own day, whenever it comes to be recorded. The caller has locked the messages. */
export function registrarDecursos(act: Act, comunicacoes: readonly Comunicacao[]): Promise<void> {
  return darCiencias(
    act,
    comunicacoes.flatMap((comunicacao) => {
      const { cienteEm, decursoEm: dia } = comunicacao;
      return !cienteEm && dia && dia < act.hoje ? { comunicacao, forma: 'decurso' as const, dia, quem: null } : [];
    }),
  );
}

/** Locks these messages and gives them as they stand today, with any lapse that the routine has not yet recorded. */
export async function comunicacoesEmDia(act: Act, ids: readonly string[]): Promise<Comunicacao[]> {
  const comunicacoes = await travarComunicacoes(act, sql`t.id = any(${ids})`);
  await registrarDecursos(act, comunicacoes);
  return comunicacoes;
}
