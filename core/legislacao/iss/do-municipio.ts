// The parameters that every town's ISS has, whatever their values.
import type { Decimal } from '../../kernel/index.js';
import type { Calculo } from '../memoria.js';
import { conferirChaves } from '../norma.js';
import { parametro, type Cifra, type Padroes } from '../parametros/parametro.js';
import { ISS, type CalculoDoIss, type ObrigacoesDoIss } from './formula.js';
import { valorDoServico } from './lista-de-servicos.js';

/** The building works whose materials are no part of the base (LC 116, art. 7º, § 2º, I). */
export const SERVICOS_COM_MATERIAIS: readonly string[] = ['07.02', '07.05'];

/** Within the federal floor and ceiling (LC 116, arts. 8º and 8º-A). */
const ALIQUOTA = { tributo: ISS, papel: 'aliquota', minimo: '2', maximo: '5' } as const;
const PAGAMENTO = { tributo: ISS, papel: 'pagamento' } as const;

interface ValoresDoIss {
  readonly aliquotaGeralDoIss: Padroes<Cifra>;
  readonly aliquotasDoIss: Padroes<Record<string, Cifra>>;
  readonly diaDoVencimentoDoIss: Padroes<number>;
  readonly prazoParaCancelarNota: Padroes<number>;
  readonly prazoParaSubstituirNota: Padroes<number>;
  readonly prazoParaContestarNota: Padroes<number>;
}

/** Declares them from the town's values, each under its code. */
export function parametrosDoIss(valores: ValoresDoIss) {
  const de = <Codigo extends keyof ValoresDoIss>(codigo: Codigo, nome: string) => ({
    codigo,
    nome,
    padroes: valores[codigo],
  });
  const prazo = (codigo: Extract<keyof ValoresDoIss, `prazo${string}`>, nome: string) =>
    parametro.inteiro({ ...de(codigo, nome), ...PAGAMENTO, unidade: 'dias' });
  const parametros = {
    aliquotaGeralDoIss: parametro.percentual({ ...de('aliquotaGeralDoIss', 'Alíquota geral do ISS'), ...ALIQUOTA }),
    aliquotasDoIss: parametro.tabela({
      ...de('aliquotasDoIss', 'Alíquota do ISS por item ou subitem da lista'),
      ...ALIQUOTA,
      porServico: true,
      unidade: '%',
    }),
    diaDoVencimentoDoIss: parametro.inteiro({
      ...de('diaDoVencimentoDoIss', 'Dia do mês seguinte em que o ISS vence'),
      ...PAGAMENTO,
      minimo: '1',
      maximo: '31',
    }),
    prazoParaCancelarNota: prazo('prazoParaCancelarNota', 'Prazo para cancelar uma NFS-e'),
    prazoParaSubstituirNota: prazo('prazoParaSubstituirNota', 'Prazo para substituir uma NFS-e'),
    prazoParaContestarNota: prazo('prazoParaContestarNota', 'Prazo para o tomador contestar uma NFS-e'),
  };
  conferirChaves('parametrosDoIss', valores, Object.keys(parametros));
  return parametros;
}

export type ParametrosDoIss = ReturnType<typeof parametrosDoIss>;

/** The most specific rate on record: the subitem's, else the item's, else the general one. */
export const aliquotaDoServico = ({ servico, valor }: CalculoDoIss, lei: ParametrosDoIss): Decimal =>
  valorDoServico(valor(lei.aliquotasDoIss), servico.item) ?? valor(lei.aliquotaGeralDoIss);

type Prazos = Pick<
  ObrigacoesDoIss,
  'diaDoVencimento' | 'diasParaCancelar' | 'diasParaSubstituir' | 'diasParaContestar'
>;

export const prazosDoIss = ({ valor }: Calculo, lei: ParametrosDoIss): Prazos => ({
  diaDoVencimento: valor(lei.diaDoVencimentoDoIss),
  diasParaCancelar: valor(lei.prazoParaCancelarNota),
  diasParaSubstituir: valor(lei.prazoParaSubstituirNota),
  diasParaContestar: valor(lei.prazoParaContestarNota),
});
