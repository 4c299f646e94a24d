import type { Exigibilidade, Retencao } from '../../legislacao/index.js';

// The numbers here are not ABRASF's, even where the fields look alike.

/** tribISSQN. An exemption and a suspension are taxable, with a group of their own. */
export const TRIBUTACOES: Readonly<Record<Exigibilidade, string>> = {
  exigivel: '1',
  isencao: '1',
  suspensao_judicial: '1',
  suspensao_administrativa: '1',
  imunidade: '2',
  exportacao: '3',
  nao_incidencia: '4',
};

/** tpSusp. */
export const SUSPENSOES: Readonly<Partial<Record<Exigibilidade, string>>> = {
  suspensao_judicial: '1',
  suspensao_administrativa: '2',
};

/** tpRetISSQN. */
export const RETENCOES: Readonly<Record<Retencao, string>> = { nenhuma: '1', tomador: '2', intermediario: '3' };

/** tpBM. */
export const BENEFICIOS = { isencao: '1', reducao_da_base: '3', reducao_de_aliquota: '4' } as const;

/** regEspTrib. */
export const REGIMES_ESPECIAIS = { nenhum: '0', estimativa: '2', autonomo: '5', sociedade: '6' } as const;

/** The first name that a table has for a code. */
export const nomeDoCodigo = <Nome extends string>(
  tabela: Readonly<Partial<Record<Nome, string>>>,
  codigo: string | null,
): Nome | undefined => (Object.keys(tabela) as Nome[]).find((nome) => tabela[nome] === codigo);
