import { Decimal, honorariosDeExemplo, regraDeMora } from 'erario/plugin';
import * as lei from './parametros.js';

export const mora = regraDeMora({
  nome: 'Mora de Muriaé',
  inicio: '2020-01-01',
  fundamento: 'Código Tributário Nacional, art. 161. Regra de exemplo, não conferida com a lei municipal.',
  correcao: () => Decimal.ZERO,
  juros: ({ selic }) => selic,
  multa: ({ corrigido, dias, valor }) => corrigido.vezes(valor(lei.multaPorAtraso).para(dias).porCento()).arredondar(),
  porExtenso: (valor) => ({
    correcao: null,
    juros: 'pela SELIC, somada mês a mês, com 1% no mês do pagamento, sobre o valor lançado',
    multa: `conforme o atraso (${valor(lei.multaPorAtraso)}), sobre o valor lançado`,
  }),
});

export const encargos = [
  honorariosDeExemplo('2020-01-01', 'divida_ativa', '5'),
  honorariosDeExemplo('2020-01-01', 'execucao', '10'),
];
