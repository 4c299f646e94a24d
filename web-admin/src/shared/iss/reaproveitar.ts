import type { DpsCompletaFragment, DpsInput, TributacaoCompletaFragment } from './iss.generated';

interface Nota {
  readonly dps: DpsCompletaFragment;
  readonly tributacao: Pick<TributacaoCompletaFragment, 'recolhimento'>;
}

/** The same service, to be corrected. An RPS gives one note only, and the town itself need not be named. */
export function paraSubstituir({ dps }: Nota, municipio: string): DpsInput {
  const { municipioDaPrestacao } = dps;
  return { ...dps, rps: null, municipioDaPrestacao: municipioDaPrestacao === municipio ? null : municipioDaPrestacao };
}

/** Another service like it, today. What backed the old deductions is spent, and a rate that the server knows may have moved. */
export function paraCopiar(nota: Nota, municipio: string): DpsInput {
  return {
    ...paraSubstituir(nota, municipio),
    competencia: null,
    deducoes: null,
    documentosDeDeducao: null,
    aliquota: nota.tributacao.recolhimento === 'OUTRO_MUNICIPIO' ? nota.dps.aliquota : null,
  };
}
