import {
  aliquotaDoServico,
  type CalculoDoIss,
  Decimal,
  formulaDoIss,
  prazosDoIss,
  SERVICOS_COM_MATERIAIS,
} from 'erario/plugin';
import { doIss as lei } from './parametros-do-iss.js';

/** Any company that takes one of these withholds its ISS. */
const RETIDOS = ['03.05', '07.02', '07.04', '07.05', '07.09', '07.10', '07.12', '11.02', '17.05', '17.10'];

/** Only materials with a document, and of a kind that the town lists. */
function materiais({ servico, valor, passo }: CalculoDoIss): Decimal {
  const partes = valor(lei.materiaisDedutiveis);
  let total = Decimal.ZERO;
  for (const documento of servico.documentosDeDeducao) {
    const parte = documento.tipo === 'materiais' && partes.procurar(documento.ncm?.slice(0, 4) ?? null);
    if (parte) total = total.mais(documento.valor.vezes(parte.porCento()));
  }
  return passo('Materiais dedutíveis', total.arredondar());
}

export const iss = formulaDoIss({
  nome: 'ISS de Muriaé',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Lei Complementar 116/2003. Regra de exemplo, não conferida com a lei municipal.',

  calcular(calculo) {
    const { servico, tomador } = calculo;
    return {
      aliquota: aliquotaDoServico(calculo, lei),
      deducoes: SERVICOS_COM_MATERIAIS.includes(servico.item) ? materiais(calculo) : Decimal.ZERO,
      retencaoObrigatoria: tomador.substituto || RETIDOS.includes(servico.item),
    };
  },

  obrigacoes: (calculo) => ({
    ...prazosDoIss(calculo, lei),
    simplesInformaAAliquota: false,
    versaoAbrasf: '2.04',
  }),
});
