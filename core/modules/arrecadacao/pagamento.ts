import { ID, Int } from 'type-graphql';
import { escreverDinheiro, somar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  optional,
  output,
  rowBy,
  rowsBy,
  sql,
  type DadosDosEventos,
} from '../../platform/index.js';
import type { Movimento, NovoMovimento } from '../debitos/index.js';

export const VER_PAGAMENTOS = 'pagamentos.ler';

@output(
  'Dinheiro que um banco informou ter recebido. É sempre igual a aplicado + crédito + não identificado.',
  VER_PAGAMENTOS,
)
export class Pagamento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DinheiroScalar, 'O valor recebido, antes da tarifa.')
  valor!: Centavos;

  @field(() => DinheiroScalar, 'A tarifa do banco.')
  tarifa!: Centavos;

  @field(() => DataScalar, 'O dia do pagamento, que é o que conta para os acréscimos.')
  pagoEm!: Data;

  @optional(() => DataScalar, 'O dia em que o banco credita o município.')
  creditadoEm!: Data | null;

  @field(() => String, 'O código de barras que foi pago.')
  codigoBarras!: string;

  @field(() => String, 'A agência que recebeu.')
  agencia!: string;

  @field(() => String, 'A autenticação do banco; pode vir vazia.')
  autenticacao!: string;

  @field(() => Int, 'O número do registro no retorno.')
  nsr!: number;

  @field(() => Int, 'A linha do arquivo.')
  linha!: number;

  /** The bank's one-character code. */
  canal!: string;
  retornoId!: string;
  cobrancaId!: string | null;
  guiaId!: string | null;
  estornoId!: string | null;
}

export const pagamentoPorId = rowBy<Pagamento>('pagamento');
export const movimentosPorPagamento = rowsBy<Movimento>('movimento', 'pagamentoId');

/** The ids of the payments that wait as unidentified, as an array. An index holds just their movimentos. */
export const NAO_IDENTIFICADOS = sql`array(
  select pagamento_id from movimento where conta = 'nao_identificado' group by 1 having sum(valor) <> 0)`;

/** Where a payment's money is. */
export interface Destino {
  readonly aplicado: Centavos;
  readonly credito: Centavos;
  readonly naoIdentificado: Centavos;
}

export function destinoDe(movimentos: readonly NovoMovimento[]): Destino {
  const em = (...contas: Movimento['conta'][]) =>
    somar(movimentos, ({ tipo, conta, valor }) => (tipo === 'pagamento' && contas.includes(conta) ? -valor : 0n));
  return { aplicado: em('debito'), credito: em('contribuinte', 'origem'), naoIdentificado: em('nao_identificado') };
}

export function eventoDe(
  { id, guiaId, pagoEm, valor }: Pagamento,
  destino: Destino,
): DadosDosEventos['pagamento.recebido'] {
  return {
    pagamentoId: id,
    guiaId,
    pagoEm,
    valor: escreverDinheiro(valor),
    aplicado: escreverDinheiro(destino.aplicado),
    credito: escreverDinheiro(destino.credito),
    naoIdentificado: escreverDinheiro(destino.naoIdentificado),
  };
}
