// A lançamento with less of some receitas, and all else as it was. Pure.
import {
  agrupar,
  dividirInteiros,
  escreverDinheiro,
  garantido,
  ratear,
  somar,
  type Centavos,
} from '../../../kernel/index.js';
import { memoriaDeclarada, type Regras } from '../../../legislacao/index.js';
import { totalDe, type Linha, type NovoResponsavel } from '../../debitos/index.js';
import type { NovoLancamento } from '../../lancamentos/index.js';
import type { Lancado } from '../lancados.js';

/** What to take off each line, so that no receita comes to more than is kept of it. Each parcela bears its share. */
export const cortesDe = (
  linhas: readonly Linha[],
  mantidoDe: (receita: string, lancado: Centavos) => Centavos,
): Linha[] =>
  [...agrupar(linhas, ({ receita }) => receita)].flatMap(([receita, suas]) => {
    const mantido = mantidoDe(receita, totalDe(suas));
    if (mantido >= totalDe(suas)) return [];
    const partes = ratear(
      mantido,
      suas.map(({ valor }) => valor),
    );
    return suas
      .map((linha, indice) => ({ ...linha, valor: linha.valor - garantido(partes[indice]) }))
      .filter(({ valor }) => valor > 0n);
  });

const daReceita = (linhas: readonly Linha[], codigo: string) =>
  totalDe(linhas.filter(({ receita }) => receita === codigo));

function impostoEm(regras: Regras, { lancamento }: Lancado, mantidas: readonly Linha[]): Centavos {
  if (lancamento.imposto === 0n) return 0n;
  if (lancamento.imposto === lancamento.total) return totalDe(mantidas);
  const impostos = regras.tributo(lancamento.tributo).receitas.filter(({ especie }) => especie === 'imposto');
  return somar(impostos, ({ codigo }) => daReceita(mantidas, codigo));
}

/** Due dates stay, the cota única keeps its rate of discount, and a parcela left with nothing goes. */
export function reduzido(
  regras: Regras,
  lancado: Lancado,
  cortes: readonly Linha[],
  { origem, responsaveis }: { readonly origem: string; readonly responsaveis: readonly NovoResponsavel[] },
): NovoLancamento {
  const { id, substituiId, atoId, cancelamentoId, ...antigo } = lancado.lancamento;
  const { debitos, linhas } = lancado;
  const mantidas = linhas
    .map((linha) => {
      const corte = cortes.find(({ debitoId, receita }) => debitoId === linha.debitoId && receita === linha.receita);
      return { ...linha, valor: linha.valor - (corte?.valor ?? 0n) };
    })
    .filter(({ valor }) => valor > 0n);
  const parcelas = debitos
    .map((debito) => ({ debito, suas: mantidas.filter(({ debitoId }) => debitoId === debito.id) }))
    .filter(({ suas }) => suas.length > 0)
    .map(({ debito, suas }, indice) => ({
      ...{ numero: indice + 1, vencimento: debito.vencimentoOriginal, valor: totalDe(suas) },
      receitas: suas.map(({ receita, valor }) => ({ receita, valor })),
    }));
  const descontos = Object.entries(antigo.descontos ?? {}).flatMap(([receita, desconto]) => {
    const [antes, depois] = [daReceita(linhas, receita), daReceita(mantidas, receita)];
    return depois > 0n ? [[receita, String(dividirInteiros(BigInt(desconto) * depois, antes))] as const] : [];
  });
  const total = totalDe(mantidas);
  const passos = [
    ['Valor lançado', escreverDinheiro(antigo.total)],
    ['Exonerado pela decisão', escreverDinheiro(antigo.total - total)],
    ['Valor mantido', escreverDinheiro(total)],
  ] as const;
  return {
    ...{ ...antigo, total, parcelas, responsaveis },
    imposto: impostoEm(regras, lancado, mantidas),
    descontos: antigo.descontos && Object.fromEntries(descontos),
    memoria: { ...memoriaDeclarada(origem, {}, total), passos },
    semMultaDeMora: debitos[0]?.semMultaDeMora,
  };
}
