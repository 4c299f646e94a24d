import { dividirInteiros, garantido, ratear, somar, type Centavos } from '../../kernel/index.js';

export const COMPONENTES = {
  principal: 'Principal',
  correcao: 'Correção',
  juros: 'Juros',
  multa: 'Multa',
  honorarios: 'Honorários',
  custas: 'Custas',
  desconto: 'Desconto',
};
export type Componente = keyof typeof COMPONENTES;

/** One component of one receita of one debt. A discount is negative. */
export interface Linha {
  readonly debitoId: string;
  readonly receita: string;
  readonly componente: Componente;
  readonly valor: Centavos;
  /** It is a part of this instalment of an agreement. */
  readonly prestacaoId?: string;
}

export const totalDe = (linhas: Iterable<{ readonly valor: Centavos }>): Centavos =>
  somar(linhas, ({ valor }) => valor);

export const totalDoComponente = (linhas: readonly Linha[], componente: Componente): Centavos =>
  somar(linhas, (linha) => (linha.componente === componente ? linha.valor : 0n));

/** Spreads an amount over the lines in proportion to them, as another component. Lines left with nothing go. */
export function distribuir(valor: Centavos, linhas: readonly Linha[], componente?: Componente): Linha[] {
  if (valor === 0n) return [];
  const absoluto = (quantia: Centavos) => (quantia < 0n ? -quantia : quantia);
  const partes = ratear(
    absoluto(valor),
    linhas.map((linha) => absoluto(linha.valor)),
  );
  return linhas.flatMap((linha, indice) => {
    const parte = garantido(partes[indice]);
    return parte === 0n
      ? []
      : { ...linha, componente: componente ?? linha.componente, valor: valor < 0n ? -parte : parte };
  });
}

/** The same fraction of every line, discounts included, such that the result comes to `valor`. */
export function fracaoDe(linhas: readonly Linha[], valor: Centavos): Linha[] {
  const descontos = linhas.filter((linha) => linha.valor < 0n);
  const cobradas = linhas.filter((linha) => linha.valor > 0n);
  const desconto = dividirInteiros(totalDe(descontos) * valor, totalDe(linhas));
  return [...distribuir(valor - desconto, cobradas), ...distribuir(desconto, descontos)];
}
