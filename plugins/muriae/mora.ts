import { Decimal, regraDeMora } from 'erario/plugin';
import * as lei from './parametros.js';

export const mora = regraDeMora({
  nome: 'Mora de Muriaé',
  inicio: '2020-01-01',
  fundamento: 'Código Tributário Nacional, art. 161. Regra de exemplo, não conferida com a lei municipal.',
  correcao: () => Decimal.ZERO,
  juros: ({ selic }) => selic,
  multa: ({ corrigido, dias, valor }) => corrigido.vezes(valor(lei.multaPorAtraso).para(dias).porCento()).arredondar(),
});
