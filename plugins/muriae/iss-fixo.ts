import { Decimal, formulaDoIssFixo } from 'erario/plugin';
import { doIssFixo as lei } from './parametros-do-iss.js';

/** By the month, and dearer for each professional in a large partnership. */
export const issFixo = formulaDoIssFixo({
  nome: 'ISS fixo de Muriaé',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Decreto-Lei 406/1968, art. 9º, §§ 1º e 3º. Fórmula de exemplo, não conferida com a lei municipal.',
  calcular({ exercicio, categoria, profissionais, meses, valor, passo }) {
    const porMes = passo('Valor mensal da categoria', valor(lei.issFixoPorCategoria).para(categoria));
    const acrescimo = passo('Acréscimo da sociedade', valor(lei.acrescimoDaSociedade).para(profissionais), '%');
    const mensal = porMes.vezes(profissionais).vezes(acrescimo.porCento().mais(1)).arredondar();
    return {
      imposto: passo('Imposto: valor de cada mês × meses', passo('Valor de cada mês', mensal).vezes(meses)),
      descontoDaCotaUnica: null,
      parcelas: {
        maximo: Math.min(meses, valor(lei.parcelasDoIssFixo)),
        valorMinimo: Decimal.ZERO,
        primeiroVencimento: valor(lei.vencimentoDoIssFixo).em(exercicio),
      },
    };
  },
});
