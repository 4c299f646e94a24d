// From what some debts come to, to a schedule of instalments. Pure: a simulation and an agreement both come through here.
import {
  Decimal,
  dividirInteiros,
  garantido,
  parcelar,
  ratear,
  somar,
  somarMeses,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { rendimento, type Encargo } from '../../legislacao/index.js';
import { porCentoDe, totalDe, type Linha } from '../debitos/index.js';

/** What an agreement keeps of its programme. Rates are in percent. */
export interface Termos {
  readonly descontos: Readonly<Partial<Record<Encargo, string>>>;
  readonly jurosAoMes: string;
  readonly capitalizados: boolean;
  /** Each instalment pays the oldest debt that is left, or the same fraction of all. */
  readonly imputacao: 'mais_antigo' | 'proporcional';
  readonly multaPorAtraso: string;
  readonly jurosPorMesDeAtraso: string;
  /** When collection is suspended (CTN, art. 151, VI). */
  readonly suspendeDesde: 'assinatura' | 'primeiro_pagamento';
}

/** `valor` is what is left to pay after the discount. */
export interface LinhaDoAcordo extends Linha {
  readonly abatimento: Centavos;
}

export interface PrestacaoPlanejada {
  /** 0 is the down payment. It is also the number of months of interest. */
  readonly numero: number;
  readonly vencimento: Data;
  /** Its share of the debts: the sum of its lines. */
  readonly amortizacao: Centavos;
  readonly juros: Centavos;
  readonly linhas: readonly LinhaDoAcordo[];
}

export interface Escolha {
  readonly entrada: { readonly valor: Centavos; readonly vencimento: Data } | null;
  /** Besides the down payment. */
  readonly prestacoes: number;
  readonly primeiroVencimento: Data;
}

export const abatimentoDe = (linhas: readonly LinhaDoAcordo[]): Centavos =>
  somar(linhas, ({ abatimento }) => abatimento);

export const comOsDescontos = (linhas: readonly Linha[], { descontos }: Pick<Termos, 'descontos'>): LinhaDoAcordo[] =>
  linhas.map((linha) => {
    const percentual = descontos[linha.componente as Encargo];
    const abatimento = percentual ? porCentoDe(linha.valor, Decimal.de(percentual)) : 0n;
    return { ...linha, valor: linha.valor - abatimento, abatimento };
  });

export const temAlgo = ({ valor, abatimento }: LinhaDoAcordo): boolean => valor > 0n || abatimento > 0n;

/** The same fraction of each line and of each discount, such that the lines come to `valor`. They keep their places. */
export function fatiaDe(linhas: readonly LinhaDoAcordo[], valor: Centavos): LinhaDoAcordo[] {
  const valores = ratear(
    valor,
    linhas.map((linha) => linha.valor),
  );
  const abatido = dividirInteiros(abatimentoDe(linhas) * valor, totalDe(linhas));
  const abatimentos = ratear(
    abatido,
    linhas.map(({ abatimento }) => abatimento),
  );
  return linhas.map((linha, indice) => ({
    ...linha,
    valor: garantido(valores[indice]),
    abatimento: garantido(abatimentos[indice]),
  }));
}

/** Takes each amount in turn from the first pile that has anything left. */
function repartir(pilhas: readonly (readonly LinhaDoAcordo[])[], valores: readonly Centavos[]): LinhaDoAcordo[][] {
  const restos = [...pilhas];
  return valores.map((valor) => {
    const linhas: LinhaDoAcordo[] = [];
    for (let falta = valor; falta > 0n;) {
      const pilha = garantido(restos[0]);
      const fatia = falta < totalDe(pilha) ? fatiaDe(pilha, falta) : pilha;
      if (fatia === pilha) restos.shift();
      else restos[0] = pilha.map((linha, indice) => menos(linha, garantido(fatia[indice])));
      linhas.push(...fatia.filter(temAlgo));
      falta -= totalDe(fatia);
    }
    return linhas;
  });
}

export const menos = (linha: LinhaDoAcordo, parte: Pick<LinhaDoAcordo, 'valor' | 'abatimento'>): LinhaDoAcordo => ({
  ...linha,
  valor: linha.valor - parte.valor,
  abatimento: linha.abatimento - parte.abatimento,
});

/** Enough places that no instalment's centavo depends on them. */
const ESCALA = 10n ** 18n;

/**
 * Equal instalments whose present values add up to the debt: the Price table, or its like under simple interest. Each
 * amortises its own present value, so one that is paid early sheds exactly the interest that has not run.
 */
export function valoresDasPrestacoes(
  divida: Centavos,
  quantas: number,
  { jurosAoMes, capitalizados }: Pick<Termos, 'jurosAoMes' | 'capitalizados'>,
) {
  if (Decimal.de(jurosAoMes).ehZero())
    return parcelar(divida, quantas).map((amortizacao) => ({ amortizacao, juros: 0n }));
  const pesos = Array.from({ length: quantas }, (_, indice) => {
    const fator = rendimento(jurosAoMes, indice + 1, capitalizados).mais(1);
    return Decimal.deCentavos(ESCALA).divididoPor(fator, 2).emCentavos();
  });
  const valor = dividirInteiros(
    divida * ESCALA,
    somar(pesos, (peso) => peso),
  );
  return ratear(divida, pesos).map((amortizacao) => ({
    amortizacao,
    juros: valor > amortizacao ? valor - amortizacao : 0n,
  }));
}

/** `debitos` has each debt's lines, after the discounts, oldest debt first. */
export function montarPlano(
  debitos: readonly (readonly LinhaDoAcordo[])[],
  escolha: Escolha,
  termos: Termos,
): PrestacaoPlanejada[] {
  const { entrada, prestacoes, primeiroVencimento } = escolha;
  const financiado = totalDe(debitos.flat()) - (entrada?.valor ?? 0n);
  const plano = [
    ...(entrada ? [{ numero: 0, vencimento: entrada.vencimento, amortizacao: entrada.valor, juros: 0n }] : []),
    ...(prestacoes > 0 ? valoresDasPrestacoes(financiado, prestacoes, termos) : []).map((valores, indice) => ({
      numero: indice + 1,
      vencimento: somarMeses(primeiroVencimento, indice),
      ...valores,
    })),
  ];
  const pilhas = termos.imputacao === 'proporcional' ? [debitos.flat()] : debitos;
  const linhas = repartir(
    pilhas,
    plano.map(({ amortizacao }) => amortizacao),
  );
  return plano.map((prestacao, indice) => ({ ...prestacao, linhas: garantido(linhas[indice]) }));
}
