import { aliquotaDoServico, Decimal, formulaDoIss, prazosDoIss, SERVICOS_COM_MATERIAIS } from 'erario/plugin';
import { doIss as lei } from './parametros-do-iss.js';

export const iss = formulaDoIss({
  nome: 'ISS de Santarém',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Lei Complementar 116/2003. Regra de exemplo, não conferida com a lei municipal.',

  calcular(calculo) {
    const { servico, prestador, tomador } = calculo;
    return {
      aliquota: aliquotaDoServico(calculo, lei),
      deducoes: SERVICOS_COM_MATERIAIS.includes(servico.item) ? servico.deducoes : Decimal.ZERO,
      retencaoObrigatoria: tomador.substituto || prestador.deFora,
    };
  },

  obrigacoes: (calculo) => ({
    ...prazosDoIss(calculo, lei),
    simplesInformaAAliquota: true,
    versaoAbrasf: '2.03',
  }),
});
