import { Recusa } from '../../kernel/index.js';
import { conferirChaves } from '../norma.js';
import { parametro, type Cifra, type Padroes } from '../parametros/parametro.js';
import type { Unidade } from '../unidades.js';
import { ISS_FIXO } from './formula.js';

const PERIODOS = ['anual', 'mensal'] as const;

interface ValoresDoIssFixo {
  /** What a categoria's amount is for, and what it is counted in. They label the table; the formula does the sums. */
  readonly periodo: (typeof PERIODOS)[number];
  readonly unidade: Unidade;
  readonly issFixoPorCategoria: Padroes<Record<string, Cifra>>;
  readonly parcelasDoIssFixo: Padroes<number>;
  readonly vencimentoDoIssFixo: Padroes<{ dia: number; mes: number }>;
}

/** Declares the parameters that every town's ISS fixo has, from the town's values. */
export function parametrosDoIssFixo(valores: ValoresDoIssFixo) {
  const de = <Codigo extends keyof ValoresDoIssFixo>(codigo: Codigo, nome: string) => ({
    codigo,
    nome,
    tributo: ISS_FIXO,
    padroes: valores[codigo],
  });
  const parametros = {
    issFixoPorCategoria: parametro.tabela({
      ...de('issFixoPorCategoria', `ISS fixo ${valores.periodo} por categoria`),
      papel: 'aliquota',
      unidade: valores.unidade,
    }),
    parcelasDoIssFixo: parametro.inteiro({
      ...de('parcelasDoIssFixo', 'Número máximo de parcelas do ISS fixo'),
      papel: 'pagamento',
      minimo: '1',
      maximo: '12',
    }),
    vencimentoDoIssFixo: parametro.diaDoAno({
      ...de('vencimentoDoIssFixo', 'Primeiro vencimento do ISS fixo'),
      papel: 'pagamento',
    }),
  };
  conferirChaves('parametrosDoIssFixo', valores, ['periodo', 'unidade', ...Object.keys(parametros)]);
  if (!PERIODOS.includes(valores.periodo))
    throw new Recusa('PLUGIN_INVALIDO', `parametrosDoIssFixo.periodo deve ser ${PERIODOS.join(' ou ')}.`);
  return parametros;
}
