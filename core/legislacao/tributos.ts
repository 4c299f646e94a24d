import { ISS_FIXO } from './iss-fixo/formula.js';
import { ISS, RECEITA_DO_ISS_PROPRIO, RECEITA_DO_ISS_RETIDO } from './iss/formula.js';
import type { Receita, Tributo } from './legislacao.js';

/** What the fine of a tax auto is assessed as. It is a receita of the town's own, and bears the charges of the ISS. */
export const MULTA_POR_INFRACAO = 'multa_por_infracao';

const receitaDoIss = (codigo: string, nome: string): Receita => ({
  codigo,
  nome,
  especie: 'imposto',
  natureza: '11145111',
});

/** What federal law says of each tributo. A plugin spreads one, adds its formulas and mora, and may replace any key. */
export const TRIBUTOS: Readonly<Record<'iptu' | 'iss' | 'issFixo', Omit<Tributo, 'formulas' | 'mora'>>> = {
  iptu: {
    codigo: 'iptu',
    nome: 'Imposto sobre a Propriedade Predial e Territorial Urbana',
    sigla: 'IPTU',
    fundamento: 'Constituição Federal, art. 156, I; Código Tributário Nacional, arts. 32 a 34',
    receitas: [{ codigo: 'iptu', nome: 'IPTU', especie: 'imposto', natureza: '11125001' }],
  },
  iss: {
    codigo: ISS,
    nome: 'Imposto sobre Serviços de Qualquer Natureza',
    sigla: 'ISS',
    fundamento: 'Constituição Federal, art. 156, III; Lei Complementar 116/2003',
    receitas: [receitaDoIss(RECEITA_DO_ISS_PROPRIO, 'ISS próprio'), receitaDoIss(RECEITA_DO_ISS_RETIDO, 'ISS retido')],
  },
  issFixo: {
    codigo: ISS_FIXO,
    nome: 'Imposto sobre Serviços, em valor fixo',
    sigla: 'ISS fixo',
    fundamento: 'Decreto-Lei 406/1968, art. 9º, §§ 1º e 3º',
    receitas: [receitaDoIss(ISS_FIXO, 'ISS fixo')],
  },
};
