import { formulaDoIssFixo } from 'erario/plugin';
import { doIssFixo as lei } from './parametros-do-iss.js';
import { parcelaMinima } from './parametros.js';

/** In reais, for the months of activity. */
export const issFixo = formulaDoIssFixo({
  nome: 'ISS fixo de Santarém',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Decreto-Lei 406/1968, art. 9º, §§ 1º e 3º. Fórmula de exemplo, não conferida com a lei municipal.',
  calcular({ exercicio, categoria, profissionais, meses, valor, passo }) {
    const porProfissional = passo('Valor anual da categoria', valor(lei.issFixoPorCategoria).para(categoria));
    const anual = passo('Valor anual × profissionais', porProfissional.vezes(profissionais));
    return {
      imposto: passo(`Imposto de ${meses}/12 do ano`, anual.vezes(meses).divididoPor(12, 2)),
      descontoDaCotaUnica: valor(lei.descontoDoIssFixo),
      parcelas: {
        maximo: valor(lei.parcelasDoIssFixo),
        valorMinimo: valor(parcelaMinima),
        primeiroVencimento: valor(lei.vencimentoDoIssFixo).em(exercicio),
      },
    };
  },
});
