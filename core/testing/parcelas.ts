import { escreverDinheiro, type Centavos } from '../kernel/index.js';
import type { Parcela } from '../legislacao/index.js';
import type { ParcelasEsperadas } from './casos.js';

export const reaisOuNada = (valor: Centavos | undefined): string | null =>
  valor === undefined ? null : escreverDinheiro(valor);

export const resumirParcelas = (parcelas: readonly Parcela[]): ParcelasEsperadas => ({
  parcelas: parcelas.length,
  primeiraParcela: reaisOuNada(parcelas[0]?.valor),
  demaisParcelas: reaisOuNada(parcelas[1]?.valor),
  primeiroVencimento: parcelas[0]?.vencimento ?? null,
  ultimoVencimento: parcelas.at(-1)?.vencimento ?? null,
});
