import { agrupar, escreverDinheiro, garantido } from '@core/kernel';
import type { CotaUnicaDaConsultaFragment, DebitoDaConsultaFragment } from '@/portal/pagar/pagar.generated';
import { rotulosDe } from '@/shared/fases';
import { centavos, sumMoney } from '@/shared/format';
import type { DebitosDoClienteQuery } from './cliente.generated';

export type Dados = NonNullable<DebitosDoClienteQuery['contribuinte']>;
type Linha = Dados['extrato']['debitos'][number];

const debitoDe = (linha: Linha): DebitoDaConsultaFragment => ({
  ...linha,
  id: linha.debitoId,
  acrescimos: sumMoney([linha.correcao, linha.juros, linha.multa, linha.honorarios, linha.custas]),
  vencido: linha.situacao === 'VENCIDO',
  pagavel: linha.bloqueios.every(({ comoPagar }) => !comoPagar),
  impedimentos: rotulosDe(linha.bloqueios),
  comoPagar: linha.bloqueios.find(({ comoPagar }) => comoPagar)?.comoPagar ?? null,
});

function cotasUnicasDe(linhas: readonly Linha[], lancamentos: Dados['lancamentos']): CotaUnicaDaConsultaFragment[] {
  return lancamentos.nodes.flatMap(({ id, descricao, total, cotaUnica, cotaUnicaAte }) => {
    const debitoIds = linhas.filter(({ lancamentoId }) => lancamentoId === id).map(({ debitoId }) => debitoId);
    if (!cotaUnica || !cotaUnicaAte || debitoIds.length === 0) return [];
    const desconto = escreverDinheiro(centavos(total) - centavos(cotaUnica));
    return { lancamentoId: id, descricao, vencimento: cotaUnicaAte, total: cotaUnica, desconto, debitoIds };
  });
}

/** A contribuinte's statement, each origin in the shape that the segunda via gets a property. */
export const porOrigem = ({ extrato, lancamentos }: Dados) =>
  [...agrupar(extrato.debitos, ({ origemId }) => origemId)].map(([id, linhas]) => ({
    id,
    ...garantido(linhas[0]).origem,
    debitos: linhas.map(debitoDe),
    cotasUnicas: cotasUnicasDe(linhas, lancamentos),
  }));
