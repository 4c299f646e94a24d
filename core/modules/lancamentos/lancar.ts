import { agrupar, anoDe, entradaInvalida, idsDe, type Data } from '../../kernel/index.js';
import type { Parcela } from '../../legislacao/index.js';
import { emit, Hook, insertRows, newId, sql, type Act } from '../../platform/index.js';
import { constituirDebitos, type NovoResponsavel } from '../debitos/index.js';
import { eventoDe, type Lancamento } from './lancamento.js';

const ANOS_ATE_A_DECADENCIA = 5;

export type NovoLancamento = Omit<Lancamento, 'id' | 'substituiId' | 'atoId' | 'cancelamentoId'> & {
  readonly parcelas: readonly Parcela[];
  readonly responsaveis: readonly NovoResponsavel[];
};

export interface Substituicao {
  readonly novoId: string;
  /** The cancelled lançamentos of the same origin, tributo and period, oldest first. */
  readonly anterioresIds: readonly string[];
}

/** Runs when lançamentos take the place of cancelled ones, so that what was paid on those can follow. */
export const lancamentosSubstituidos = new Hook<readonly Substituicao[]>();

/** CTN, art. 173, I: five years from the 1 January after the exercício. Ahead, only next year may be assessed. */
export function exigirExercicioLancavel(exercicio: number, hoje: Data): void {
  const ano = anoDe(hoje);
  if (exercicio > ano + 1) {
    throw entradaInvalida(
      'exercicio',
      `O exercício ${exercicio} ainda não pode ser lançado, só simulado. Lance até ${ano + 1}.`,
    );
  }
  if (exercicio + ANOS_ATE_A_DECADENCIA < ano) {
    const fim = `31/12/${exercicio + ANOS_ATE_A_DECADENCIA}`;
    throw entradaInvalida('exercicio', `O direito de lançar ${exercicio} decaiu em ${fim} (CTN, art. 173, I).`);
  }
}

const chaveDe = ({ origemId, tributo, fatoGerador }: Pick<Lancamento, 'origemId' | 'tributo' | 'fatoGerador'>) =>
  `${origemId} ${tributo} ${fatoGerador}`;

/** Records lançamentos with their debts and events. The database refuses a second one in force for the same thing. */
export async function lancar(act: Act, novos: readonly NovoLancamento[]): Promise<string[]> {
  if (novos.length === 0) return [];
  for (const { exercicio } of novos) exigirExercicioLancavel(exercicio, act.hoje);
  const cancelados = await act.query<Lancamento>(sql`
    select id, origem_id, tributo, fato_gerador from lancamento
    where origem_id = any(${novos.map(({ origemId }) => origemId)}) and cancelamento_id is not null order by id`);
  const anterioresDe = agrupar(cancelados, chaveDe);
  const lancamentos = novos.map((novo) => ({
    novo,
    id: newId(),
    anterioresIds: idsDe(anterioresDe.get(chaveDe(novo)) ?? []),
  }));

  const linhas = lancamentos.map(({ novo: { parcelas, responsaveis, ...colunas }, id, anterioresIds }) => ({
    id,
    atoId: act.atoId,
    substituiId: anterioresIds.at(-1),
    ...colunas,
  }));
  await insertRows(act, 'lancamento', linhas);
  await constituirDebitos(
    act,
    lancamentos.map(({ novo, id }) => ({ lancamentoId: id, ...novo })),
  );
  await emit(act, 'lancamento.efetuado', linhas.map(eventoDe));

  const substituicoes = lancamentos.flatMap(({ id, anterioresIds }) =>
    anterioresIds.length > 0 ? { novoId: id, anterioresIds } : [],
  );
  if (substituicoes.length > 0) await lancamentosSubstituidos.run(act, substituicoes);
  return idsDe(linhas);
}
