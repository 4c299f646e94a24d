import type { Parcela } from '../../legislacao/index.js';
import { insertRows, newId, type Act } from '../../platform/index.js';
import type { Debito, DebitoGuardado } from './debito.js';
import { movimentar, type NovoMovimento } from './movimento.js';
import { incluirResponsaveis, type ResponsaveisDoLancamento } from './responsaveis.js';

export type Constituicao = Pick<
  Debito,
  'tributo' | 'exercicio' | 'competencia' | 'semMultaDeMora' | 'origemTipo' | 'origemId'
> &
  ResponsaveisDoLancamento & { readonly parcelas: readonly Parcela[] };

/** Opens one debt for each parcela of each lançamento. */
export async function constituirDebitos(act: Act, constituicoes: readonly Constituicao[]): Promise<void> {
  const debitos: DebitoGuardado[] = [];
  const movimentos: NovoMovimento[] = [];
  const dataEfetiva = act.hoje;
  for (const {
    lancamentoId,
    tributo,
    exercicio,
    competencia,
    semMultaDeMora = false,
    origemTipo,
    origemId,
    parcelas: todas,
  } of constituicoes) {
    const parcelas = todas.length;
    for (const { numero: parcela, vencimento, valor, receitas } of todas) {
      const id = newId();
      debitos.push({
        id,
        lancamentoId,
        tributo,
        exercicio,
        competencia,
        semMultaDeMora,
        origemTipo,
        origemId,
        parcela,
        parcelas,
        vencimento,
        valor,
      });
      for (const { receita, valor } of receitas) {
        movimentos.push({
          conta: 'debito',
          tipo: 'lancamento',
          debitoId: id,
          receita,
          componente: 'principal',
          valor,
          dataEfetiva,
        });
      }
    }
  }
  await insertRows(act, 'debito', debitos);
  await movimentar(act, movimentos);
  await incluirResponsaveis(act, constituicoes);
}
