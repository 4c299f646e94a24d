import { anoDe, entradaInvalida, idsDe, indexar, type Data } from '../../kernel/index.js';
import type { Parcela } from '../../legislacao/index.js';
import { emit, Hook, insertRows, loadAll, newId, sql, type Act } from '../../platform/index.js';
import {
  constituirDebitos,
  debitosPorLancamento,
  herdarBloqueios,
  herdarConcessoes,
  type NovoResponsavel,
} from '../debitos/index.js';
import { chaveDe, eventoDe, type Lancamento } from './lancamento.js';

const ANOS_ATE_A_DECADENCIA = 5;

export type NovoLancamento = Omit<Lancamento, 'id' | 'substituiId' | 'atoId' | 'cancelamentoId'> & {
  readonly parcelas: readonly Parcela[];
  readonly responsaveis: readonly NovoResponsavel[];
  readonly semMultaDeMora?: boolean;
};

/** Runs with the ids of new debts that take the place of cancelled ones, so that what was paid on those can follow. */
export const debitosSubstitutos = new Hook<readonly string[]>();

/** CTN, art. 173, I: five years from the 1 January after the exercício. */
export const primeiroExercicioLancavel = (hoje: Data): number => anoDe(hoje) - ANOS_ATE_A_DECADENCIA;

/** Ahead, only next year may be assessed. */
export function exigirExercicioLancavel(exercicio: number, hoje: Data): void {
  const ano = anoDe(hoje);
  if (exercicio > ano + 1) {
    throw entradaInvalida(
      'exercicio',
      `O exercício ${exercicio} ainda não pode ser lançado, só simulado. Lance até ${ano + 1}.`,
    );
  }
  if (exercicio < primeiroExercicioLancavel(hoje)) {
    const fim = `31/12/${exercicio + ANOS_ATE_A_DECADENCIA}`;
    throw entradaInvalida('exercicio', `O direito de lançar ${exercicio} decaiu em ${fim} (CTN, art. 173, I).`);
  }
}

/** A court's order does not lapse because the tax was worked out again, and neither does a remission or a payment. */
async function substituir(act: Act, pares: readonly { id: string; substituiId: string }[]): Promise<void> {
  const debitosDe = await loadAll(
    act,
    debitosPorLancamento,
    pares.flatMap(({ id, substituiId }) => [id, substituiId]),
  );
  const herancas = pares.map(({ id, substituiId }) => ({ antigos: debitosDe(substituiId), novos: debitosDe(id) }));
  await herdarBloqueios(act, herancas);
  await herdarConcessoes(act, herancas);
  await debitosSubstitutos.run(act, idsDe(idsDe(pares).flatMap(debitosDe)));
}

/** Records lançamentos with their debts and events. The database refuses a second one in force for the same thing. */
export async function lancar(act: Act, novos: readonly NovoLancamento[]): Promise<string[]> {
  for (const { exercicio } of novos) exigirExercicioLancavel(exercicio, act.hoje);
  return relancar(act, novos);
}

/** The same, for what is left of a tax that was assessed in time, and so has not lapsed. */
export async function relancar(act: Act, novos: readonly NovoLancamento[]): Promise<string[]> {
  if (novos.length === 0) return [];
  const cancelados = await act.query<Lancamento>(sql`
    select id, origem_id, tributo, fato_gerador from lancamento
    where origem_id = any(${novos.map(({ origemId }) => origemId)}) and cancelamento_id is not null order by id`);
  const ultimoDe = indexar(cancelados, chaveDe);
  const lancamentos = novos.map((novo) => ({ id: newId(), substituiId: ultimoDe.get(chaveDe(novo))?.id, ...novo }));

  await insertRows(
    act,
    'lancamento',
    lancamentos.map(({ parcelas, responsaveis, semMultaDeMora, ...colunas }) => ({ ...colunas, atoId: act.atoId })),
  );
  await constituirDebitos(
    act,
    lancamentos.map((lancamento) => ({ ...lancamento, lancamentoId: lancamento.id })),
  );
  await emit(act, 'lancamento.efetuado', lancamentos.map(eventoDe));
  const pares = lancamentos.flatMap(({ id, substituiId }) => (substituiId ? { id, substituiId } : []));
  if (pares.length > 0) await substituir(act, pares);
  return idsDe(lancamentos);
}
