import { ID, Int } from 'type-graphql';
import { distintos, encontrado, entradaInvalida, type Centavos, type Data } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import {
  connectionOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  output,
  rowBy,
  rowsBy,
  sql,
  type Act,
} from '../../platform/index.js';
import type { TipoDeOrigem } from './origens.js';

export const VER_DEBITOS = 'debitos.ler';
const MAXIMO_POR_PEDIDO = 200;

export const SituacaoEnum = enumOf('SituacaoDoDebito', 'O que o saldo e o vencimento dizem.', {
  A_VENCER: 'Tem saldo e está no prazo.',
  VENCIDO: 'Tem saldo e o prazo passou.',
  QUITADO: 'Foi pago.',
  CANCELADO: 'O lançamento foi cancelado ou revisto.',
});

@output('Um valor devido em uma data. O seu saldo é a soma dos seus movimentos.', VER_DEBITOS)
export class Debito {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O código do tributo.')
  tributo!: string;

  @field(() => Int, 'O ano a que se refere.')
  exercicio!: number;

  @field(() => Int, 'O número da parcela, a partir de 1.')
  parcela!: number;

  @field(() => Int, 'Quantas parcelas o lançamento tem.')
  parcelas!: number;

  @field(() => DataScalar, 'A data nominal. Se não for dia útil, paga-se sem acréscimo no dia útil seguinte.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'O valor lançado.')
  valor!: Centavos;

  lancamentoId!: string;
  origemTipo!: TipoDeOrigem;
  origemId!: string;
}

export const DebitoConnection = connectionOf(Debito);
export const debitoPorId = rowBy<Debito>('debito');
export const debitosPorLancamento = rowsBy<Debito>('debito', 'lancamentoId', sql`parcela`);

/** `IPTU 2027, parcela 3 de 8`. */
export function descreverDebito(regras: Regras, { tributo, exercicio, parcela, parcelas }: Debito): string {
  const qual = parcelas === 1 ? 'parcela única' : `parcela ${parcela} de ${parcelas}`;
  return `${regras.nomeDoTributo(tributo)} ${exercicio}, ${qual}`;
}

/** Every act takes its debts through here, in id order, so that acts on one debt take turns and do not deadlock. */
export function travarDebitos(act: Act, ids: readonly string[]): Promise<Debito[]> {
  return act.query(sql`select * from debito where id = any(${ids}) order by id for no key update`);
}

/** Locks the debts that a request names, all of which must exist. */
export async function travarDebitosDoPedido(act: Act, debitoIds: readonly string[]): Promise<Debito[]> {
  const ids = distintos(debitoIds);
  if (ids.length === 0 || ids.length > MAXIMO_POR_PEDIDO) {
    throw entradaInvalida('debitoIds', `Informe de 1 a ${MAXIMO_POR_PEDIDO} débitos.`);
  }
  const debitos = await travarDebitos(act, ids);
  encontrado(debitos[ids.length - 1], 'um dos débitos', 'debitoIds');
  return debitos;
}
