import { ID, Int } from 'type-graphql';
import { escreverDinheiro, somar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  rowBy,
  rowsBy,
  sql,
  type DadosDosEventos,
} from '../../platform/index.js';
import type { Movimento, NovoMovimento } from '../debitos/index.js';
import type { LinhaGuardada } from '../guias/index.js';

export const VER_PAGAMENTOS = 'pagamentos.ler';
export const CORRIGIR_PAGAMENTOS = 'pagamentos.corrigir';
export const CANAL_PIX = 'Pix';

const ORIGENS = {
  retorno: 'Uma linha de um arquivo do banco.',
  api: 'Uma consulta à API do banco.',
  cartorio: 'Um cartório de protesto, pelo retorno da CRA.',
  manual: 'Um servidor, à vista de um comprovante.',
};
export const OrigemEnum = enumOf('OrigemDoPagamento', 'Quem informou um pagamento.', ORIGENS);

const PARES = {
  confirmado: 'É o mesmo dinheiro que outro pagamento já trouxe, e por isso nada põe no razão.',
  duvidoso: 'Pode ser o mesmo dinheiro. Espera, como não identificado, que um servidor decida.',
};
const ParEnum = enumOf('SituacaoDoPar', 'O que se sabe de dois informes parecidos.', PARES);

@output(
  'Dinheiro que um banco, ou o caixa do município, recebeu. É sempre igual a aplicado + crédito + não identificado.',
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

  @field(() => DataScalar, 'O dia em que entrou no razão.')
  diaContabil!: Data;

  @field(() => OrigemEnum, 'Quem o informou.')
  origem!: keyof typeof ORIGENS;

  @field(() => String, 'O que foi pago, como o informe o cita: o código de barras, o nosso número, o txid.')
  referencia!: string;

  @field(() => String, 'Onde foi pago, como `internet` ou `Pix`.')
  canal!: string;

  @field(() => String, 'A agência que recebeu.')
  agencia!: string;

  @field(() => String, 'A autenticação do banco; pode vir vazia.')
  autenticacao!: string;

  @optional(() => Int, 'O número do registro no retorno.')
  nsr!: number | null;

  @optional(() => Int, 'A linha do arquivo.')
  linha!: number | null;

  @optional(() => ParEnum, 'Se repete, ou pode repetir, outro pagamento.')
  par!: keyof typeof PARES | null;

  /** What a bank's API calls it, such as the endToEndId, or the title that a notary was paid for. */
  chave!: string | null;
  /** For money that pays no guia: the revenue that it is. It sums to `valor`, less what was refunded first. */
  receitas!: readonly LinhaGuardada[] | null;
  convenioId!: string | null;
  retornoId!: string | null;
  cobrancaId!: string | null;
  guiaId!: string | null;
  estornoId!: string | null;
  parId!: string | null;
  decididoComId!: string | null;
}

/** A report of money, before it is recorded. */
export type Informe = Pick<Pagamento, 'origem' | 'convenioId' | 'valor' | 'pagoEm' | 'referencia' | 'canal'> &
  Partial<Omit<Pagamento, 'id' | 'diaContabil' | 'estornoId' | 'par' | 'parId' | 'decididoComId'>>;

/** Whether its money is in the ledger: it was not reversed, and does not repeat another. */
export const contaNoRazao = ({ estornoId, par }: Pagamento): boolean => !estornoId && par !== 'confirmado';

/** The same, of the row `t`. */
export const CONTA_NO_RAZAO = sql`(t.estorno_id is null and t.par is distinct from 'confirmado')`;

/** The report that stands for this one's money: itself, unless it repeats another. */
export function originalDe(id: string, pagamentoDe: (id: string) => Pagamento): Pagamento {
  const pagamento = pagamentoDe(id);
  return pagamento.par === 'confirmado' && pagamento.parId ? originalDe(pagamento.parId, pagamentoDe) : pagamento;
}

export const pagamentoPorId = rowBy<Pagamento>('pagamento');
/** The reports that repeat each one, or may. */
export const seguidoresPorPagamento = rowsBy<Pagamento>('pagamento', 'parId');
export const movimentosPorPagamento = rowsBy<Movimento>('movimento', 'pagamentoId');

/** The ids of the payments that wait for somebody to say what they are, as an array. An index holds just their movimentos. */
export const NAO_IDENTIFICADOS = sql`array(
  select pagamento_id from movimento where conta = 'nao_identificado' group by 1 having sum(valor) < 0
  except select id from pagamento where par = 'duvidoso')`;

/**
 * The condition that the row `t` waits for somebody to say whether it repeats another. A bank's report goes on waiting
 * once reversed, for the other may be counting the very money that was taken back.
 */
export const DUVIDOSO = sql`(t.par = 'duvidoso' and (t.estorno_id is null
  or (t.origem <> 'manual' and (select o.estorno_id is null from pagamento o where o.id = t.par_id))))`;

/** Where a payment's money is. */
export interface Destino {
  readonly aplicado: Centavos;
  readonly credito: Centavos;
  readonly naoIdentificado: Centavos;
}

export function destinoDe(movimentos: readonly NovoMovimento[]): Destino {
  const em = (...contas: Movimento['conta'][]) =>
    somar(movimentos, ({ tipo, conta, valor }) => (tipo === 'pagamento' && contas.includes(conta) ? -valor : 0n));
  return {
    aplicado: em('debito', 'receita'),
    credito: em('contribuinte', 'origem'),
    naoIdentificado: em('nao_identificado'),
  };
}

export function eventoDe(
  { id, guiaId, pagoEm, valor }: Pagamento,
  tributos: readonly string[],
  destino: Destino,
): DadosDosEventos['pagamento.recebido'] {
  return {
    pagamentoId: id,
    guiaId,
    tributos,
    pagoEm,
    valor: escreverDinheiro(valor),
    aplicado: escreverDinheiro(destino.aplicado),
    credito: escreverDinheiro(destino.credito),
    naoIdentificado: escreverDinheiro(destino.naoIdentificado),
  };
}
