import type { ModeloDeFicha } from './campos.js';
import { FICHA_DE_COMPENSACAO } from './ficha-de-compensacao.js';
import { FICHA_DE_ARRECADACAO } from './ficha.js';
import type { GuiaImpressa } from './impressos.js';

export const modeloDe = (guia: GuiaImpressa | undefined): ModeloDeFicha =>
  guia?.boleto ? FICHA_DE_COMPENSACAO : FICHA_DE_ARRECADACAO;
