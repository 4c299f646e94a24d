import { Decimal, formulaDoIssFixo } from 'erario/plugin';
import { doIssFixo as lei } from './parametros-do-iss.js';
import { ufm } from './parametros.js';

/** In UFM, and whole however late in the year the activity starts. */
export const issFixo = formulaDoIssFixo({
  nome: 'ISS fixo de Extrema',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Decreto-Lei 406/1968, art. 9º, §§ 1º e 3º. Fórmula de exemplo, não conferida com a lei municipal.',
  calcular({ exercicio, categoria, profissionais, valor, passo }) {
    const emUfm = passo('Valor anual da categoria', valor(lei.issFixoPorCategoria).para(categoria), 'UFM');
    return {
      imposto: passo('Imposto: valor × UFM × profissionais', emUfm.vezes(valor(ufm)).vezes(profissionais).arredondar()),
      descontoDaCotaUnica: null,
      parcelas: {
        maximo: valor(lei.parcelasDoIssFixo),
        valorMinimo: Decimal.ZERO,
        primeiroVencimento: valor(lei.vencimentoDoIssFixo).em(exercicio),
      },
    };
  },
});
