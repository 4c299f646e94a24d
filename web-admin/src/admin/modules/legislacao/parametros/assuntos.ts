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

const OUTROS = 'Outros';

/** In the order in which they are listed. */
export const ASSUNTOS = [...Object.values(POR_PAPEL), OUTROS];

export const assuntoDe = ({ papel }: { papel: Papel }): string => (papel ? POR_PAPEL[papel] : OUTROS);
