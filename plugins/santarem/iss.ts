import { Decimal, formulaDoIss, valorDoServico } from 'erario/plugin';
import * as lei from './parametros-do-iss.js';

const CONSTRUCAO = ['07.02', '07.05'];

export const iss = formulaDoIss({
  nome: 'ISS de Santarém',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Lei Complementar 116/2003. Regra de exemplo, não conferida com a lei municipal.',

  calcular(calculo) {
    const { servico, prestador, tomador, valor } = calculo;
    return {
      aliquota: valorDoServico(valor(lei.aliquotasDoIss), servico.item) ?? valor(lei.aliquotaGeralDoIss),
      deducoes: CONSTRUCAO.includes(servico.item) ? servico.deducoes : Decimal.ZERO,
      retencaoObrigatoria: tomador.substituto || prestador.deFora,
    };
  },

  obrigacoes: ({ valor }) => ({
    diaDoVencimento: valor(lei.diaDoVencimentoDoIss),
    diasParaCancelar: valor(lei.prazoParaCancelarNota),
    diasParaSubstituir: valor(lei.prazoParaSubstituirNota),
    diasParaContestar: valor(lei.prazoParaContestarNota),
    simplesInformaAAliquota: true,
    versaoAbrasf: '2.03',
  }),
});
