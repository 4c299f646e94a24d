import {
  aliquotaDoServico,
  type CalculoDoIss,
  Decimal,
  formulaDoIss,
  prazosDoIss,
  SERVICOS_COM_MATERIAIS,
} from 'erario/plugin';
import { doIss as lei } from './parametros-do-iss.js';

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
    const { servico, prestador, tomador } = calculo;
    return {
      aliquota: aliquotaDoServico(calculo, lei),
      deducoes: SERVICOS_COM_MATERIAIS.includes(servico.item) ? materiais(calculo) : Decimal.ZERO,
      retencaoObrigatoria: tomador.substituto || prestador.deFora,
    };
  },

  obrigacoes: (calculo) => ({
    ...prazosDoIss(calculo, lei),
    simplesInformaAAliquota: true,
    versaoAbrasf: '2.02',
  }),
});
