import type { ParametroFragment } from './parametros.generated';

type Papel = ParametroFragment['papel'];

const POR_PAPEL: Record<NonNullable<Papel>, string> = {
  ALIQUOTA: 'Alíquotas',
  BASE_DO_IPTU: 'Valor venal',
  BENEFICIO: 'Isenções e limites',
  TAXA: 'Taxas',
  UNIDADE_FISCAL: 'Unidade fiscal',
  PAGAMENTO: 'Pagamento',
  MORA: 'Multa e juros',
  NACIONAL: 'Simples, IBS e CBS',
};

const POR_TRIBUTO: Record<string, string> = { iss: 'ISS', iss_fixo: 'ISS fixo' };

const { NACIONAL, ...DO_MUNICIPIO } = POR_PAPEL;
const OUTROS = 'Outros';

/** In the order in which they are listed. */
export const ASSUNTOS = [...Object.values(DO_MUNICIPIO), ...Object.values(POR_TRIBUTO), NACIONAL, OUTROS];

export const assuntoDe = ({ papel, tributo }: Pick<ParametroFragment, 'papel' | 'tributo'>): string =>
  POR_TRIBUTO[tributo ?? ''] ?? (papel ? POR_PAPEL[papel] : OUTROS);
