import { regraDeMora } from 'erario/plugin';
import * as lei from './parametros.js';

export const mora = regraDeMora({
  nome: 'Mora de Extrema',
  inicio: '2020-01-01',
  fundamento: 'Código Tributário Nacional, art. 161. Regra de exemplo, não conferida com a lei municipal.',
  correcao({ principal, vencimento, pagamento, valor }) {
    const ufmDoVencimento = valor(lei.ufm, vencimento);
    const aumento = valor(lei.ufm, pagamento).menos(ufmDoVencimento);
    return principal.vezes(aumento).divididoPor(ufmDoVencimento, 2);
  },
  juros({ corrigido, dias, valor }) {
    const periodos = Math.floor(dias / 30);
    return corrigido.vezes(valor(lei.jurosPorPeriodo).porCento()).vezes(periodos).arredondar();
  },
  multa: ({ corrigido, valor }) => corrigido.vezes(valor(lei.multaDeMora).porCento()).arredondar(),
});
