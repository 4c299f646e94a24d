import { ID, Int } from 'type-graphql';
import { escreverDinheiro, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import type { Memoria, TipoDeBeneficio } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  output,
  payloadOf,
  rowBy,
  sql,
  type Act,
  type DadosDosEventos,
} from '../../platform/index.js';
import { distribuir, totalDe, type Linha, type TipoDeOrigem } from '../debitos/index.js';

export const VER_LANCAMENTOS = 'lancamentos.ler';
export const LANCAR = 'lancamentos.efetuar';
export const CANCELAR = 'lancamentos.cancelar';

/** Centavos, as JSON holds them. */
type CentavosEmTexto = string;

@output('O ato que apura um tributo e cria os seus débitos. Nunca é editado: é revisto ou cancelado.', VER_LANCAMENTOS)
export class Lancamento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O código do tributo.')
  tributo!: string;

  @field(() => Int, 'O ano a que se refere.')
  exercicio!: number;

  @field(() => DataScalar, 'O dia do fato gerador, cujas regras valem.')
  fatoGerador!: Data;

  @field(() => DinheiroScalar, 'A base de cálculo: no IPTU, o valor venal.')
  baseDeCalculo!: Centavos;

  @field(() => DinheiroScalar, 'O imposto, sem as taxas.')
  imposto!: Centavos;

  @field(() => DinheiroScalar, 'O imposto e o que se cobra com ele.')
  total!: Centavos;

  @field(() => Boolean, 'Se foi calculado com valores de exemplo.')
  exemplo!: boolean;

  /** Of a monthly tax. */
  competencia?: Mes | null;
  origemTipo!: TipoDeOrigem;
  origemId!: string;
  /** The cota única's discount on each receita; `null` where the law offers no cota única. */
  descontos!: Record<string, CentavosEmTexto> | null;
  beneficio!: { tipo: TipoDeBeneficio; fundamento: string; renuncia: CentavosEmTexto } | null;
  memoria!: Memoria;
  substituiId!: string | null;
  atoId!: string;
  cancelamentoId!: string | null;
}

export const LancamentoPayload = payloadOf('Lancamento', 'lancamento', () => Lancamento);
export const lancamentoPorId = rowBy<Lancamento>('lancamento');

/** Only one lançamento with the same key can be in force. */
export const chaveDe = ({
  origemId,
  tributo,
  fatoGerador,
}: Pick<Lancamento, 'origemId' | 'tributo' | 'fatoGerador'>): string => `${origemId} ${tributo} ${fatoGerador}`;

export function travarLancamentos(act: Act, ids: readonly string[]): Promise<Lancamento[]> {
  return act.query(sql`select * from lancamento where id = any(${ids}) order by id for no key update`);
}

type Resumo = Pick<Lancamento, 'id' | 'tributo' | 'exercicio' | 'origemId' | 'total'>;

export function eventoDe({ id, tributo, exercicio, origemId, total }: Resumo): DadosDosEventos['lancamento.efetuado'] {
  return { lancamentoId: id, tributo, exercicio, origemId, total: escreverDinheiro(total) };
}

/** All the debts at once, less the discount; `undefined` if the law offers none, or if part has already been paid. */
export function linhasDaCotaUnica({ descontos, total }: Lancamento, saldos: readonly Linha[]): Linha[] | undefined {
  if (!descontos || totalDe(saldos) !== total) return undefined;
  const abatidas = Object.entries(descontos).flatMap(([receita, desconto]) =>
    distribuir(
      -BigInt(desconto),
      saldos.filter((linha) => linha.receita === receita),
      'desconto',
    ),
  );
  return [...saldos, ...abatidas];
}
