import { honorariosDeExemplo, regraDeMora } from 'erario/plugin';
import * as lei from './parametros.js';

export const mora = regraDeMora({
  nome: 'Mora de Santarém',
  inicio: '2020-01-01',
  fundamento: 'Código Tributário Nacional, art. 161. Regra de exemplo, não conferida com a lei municipal.',
  correcao: ({ principal, variacao }) => principal.vezes(variacao('ipca')).arredondar(),
  juros: ({ corrigido, meses, valor }) => corrigido.vezes(valor(lei.jurosAoMes).porCento()).vezes(meses).arredondar(),
  multa({ corrigido, dias, valor }) {
    const percentual = valor(lei.multaAoDia).vezes(dias).noMaximo(valor(lei.multaMaxima));
    return corrigido.vezes(percentual.porCento()).arredondar();
  },
  porExtenso: (valor) => ({
    correcao: 'pela variação acumulada do IPCA, do mês do vencimento ao anterior ao do pagamento',
    juros: `de ${valor(lei.jurosAoMes)} a cada virada do mês, sem capitalização, sobre o valor corrigido`,
    multa: `de ${valor(lei.multaAoDia)} ao dia, sobre o valor corrigido, até o máximo de ${valor(lei.multaMaxima)}`,
  }),
});

export const encargos = [
  honorariosDeExemplo('2020-01-01', 'divida_ativa', '10'),
  honorariosDeExemplo('2020-01-01', 'execucao', '20'),
];
