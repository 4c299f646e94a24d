import { type CalculoDoIss, Decimal, formulaDoIss, valorDoServico } from 'erario/plugin';
import * as lei from './parametros-do-iss.js';

const CONSTRUCAO = ['07.02', '07.05'];

/** By their real value, where the note states one. Otherwise, in a note that names its work, by estimate. */
function materiais({ servico: { deducoes, preco, temObra }, valor, passo }: CalculoDoIss): Decimal {
  if (!deducoes.ehZero() || !temObra) return deducoes;
  return passo('Materiais por estimativa', preco.vezes(valor(lei.estimativaDeMateriais).porCento()).arredondar());
}

export const iss = formulaDoIss({
  nome: 'ISS de Extrema',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Lei Complementar 116/2003. Regra de exemplo, não conferida com a lei municipal.',

  calcular(calculo) {
    const { servico, prestador, tomador, valor } = calculo;
    return {
      aliquota: valorDoServico(valor(lei.aliquotasDoIss), servico.item) ?? valor(lei.aliquotaGeralDoIss),
      deducoes: CONSTRUCAO.includes(servico.item) ? materiais(calculo) : Decimal.ZERO,
      retencaoObrigatoria: tomador.substituto || prestador.deFora,
    };
  },

  obrigacoes: ({ valor }) => ({
    diaDoVencimento: valor(lei.diaDoVencimentoDoIss),
    diasParaCancelar: valor(lei.prazoParaCancelarNota),
    diasParaSubstituir: valor(lei.prazoParaSubstituirNota),
    diasParaContestar: valor(lei.prazoParaContestarNota),
    simplesInformaAAliquota: true,
    versaoAbrasf: '2.02',
  }),
});
