import { Decimal, formulaDoIss } from 'erario/plugin';
import * as lei from './parametros.js';

const CONSTRUCAO = ['07.02', '07.05'];

export const iss = formulaDoIss({
  nome: 'ISS de Muriaé',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Lei Complementar 116/2003. Regra de exemplo, não conferida com a lei municipal.',

  calcular({ servico: { item, deducoes }, prestador, tomador, valor }) {
    const lista = valor(lei.aliquotasDoIss);
    return {
      aliquota: lista.procurar(item) ?? lista.procurar(item.slice(0, 2)) ?? valor(lei.aliquotaGeralDoIss),
      deducoes: CONSTRUCAO.includes(item) ? deducoes : Decimal.ZERO,
      retencaoObrigatoria: tomador.substituto || prestador.deFora,
    };
  },

  obrigacoes: ({ valor }) => ({
    diaDoVencimento: valor(lei.diaDoVencimentoDoIss),
    diasParaCancelar: valor(lei.prazoParaCancelarNota),
    diasParaSubstituir: valor(lei.prazoParaSubstituirNota),
    diasParaContestar: valor(lei.prazoParaContestarNota),
    simplesInformaAAliquota: false,
    versaoAbrasf: '2.04',
  }),
});
