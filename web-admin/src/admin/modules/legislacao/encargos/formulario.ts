import type {
  AplicacaoDoEncargo,
  BaseDoEncargo,
  DefinirRegraDeEncargoInput,
  Encargo,
  Fase,
} from './encargos.generated';

export interface Formulario {
  encargo: Encargo;
  tributo: string;
  fase: Fase;
  primeiroExercicio: string;
  ultimoExercicio: string;
  inicio: string;
  fim: string;
  indice: string;
  percentual: string;
  aplicacao: AplicacaoDoEncargo;
  dataEspecifica: string;
  capitalizado: boolean;
  maximo: string;
  base: BaseDoEncargo;
  fundamento: string;
}

/** How each charge is most often set, which the form starts from. */
export const USUAIS: Record<Encargo, Pick<Formulario, 'fase' | 'indice' | 'aplicacao' | 'base'>> = {
  CORRECAO: { fase: 'EXERCICIO', indice: 'ipca', aplicacao: 'IMEDIATO', base: 'CORRIGIDO' },
  MULTA: { fase: 'EXERCICIO', indice: '', aplicacao: 'IMEDIATO', base: 'CORRIGIDO' },
  JUROS: { fase: 'EXERCICIO', indice: '', aplicacao: 'VIRADA_DO_MES', base: 'CORRIGIDO' },
  HONORARIOS: { fase: 'DIVIDA_ATIVA', indice: '', aplicacao: 'IMEDIATO', base: 'LANCADO_E_ENCARGOS' },
  CUSTAS: { fase: 'EXECUCAO', indice: '', aplicacao: 'IMEDIATO', base: 'LANCADO_E_ENCARGOS' },
};

export const formularioVazio = (inicio: string): Formulario => ({
  ...{ encargo: 'MULTA', ...USUAIS.MULTA, tributo: '', primeiroExercicio: '', ultimoExercicio: '', inicio, fim: '' },
  ...{ percentual: '', dataEspecifica: '', capitalizado: false, maximo: '', fundamento: '' },
});

export const temPercentual = ({ encargo, indice }: Formulario): boolean => encargo !== 'CORRECAO' && !indice;

export const seRepete = ({ aplicacao }: Formulario): boolean =>
  aplicacao !== 'IMEDIATO' && aplicacao !== 'DATA_ESPECIFICA';

function taxaDe(valores: Formulario) {
  const { indice, percentual, aplicacao, dataEspecifica, capitalizado, maximo } = valores;
  if (!temPercentual(valores)) return indice ? { indice } : { percentual: '0' };
  if (seRepete(valores)) return { percentual, aplicacao, capitalizado, maximo: maximo || null };
  return { percentual, aplicacao, dataEspecifica: aplicacao === 'DATA_ESPECIFICA' ? dataEspecifica : null };
}

/** Leaves out what was typed in fields that a later choice hid. */
export function regraDe(valores: Formulario): DefinirRegraDeEncargoInput {
  const { encargo, tributo, fase, primeiroExercicio, ultimoExercicio, inicio, fim, base, fundamento } = valores;
  return {
    ...{ encargo, fase, inicio, base, fundamento, ...taxaDe(valores) },
    tributo: tributo || null,
    primeiroExercicio: primeiroExercicio ? Number(primeiroExercicio) : null,
    ultimoExercicio: ultimoExercicio ? Number(ultimoExercicio) : null,
    fim: fim || null,
  };
}
