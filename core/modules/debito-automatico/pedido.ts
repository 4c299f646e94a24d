import { ID } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, enumOf, field, output, sql } from '../../platform/index.js';
import { VER_DEBITO_AUTOMATICO } from './adesao.js';

const SITUACOES = {
  A_ENVIAR: 'Aguarda a próxima remessa.',
  ENVIADO: 'Saiu em uma remessa, e o banco ainda não respondeu.',
  DEBITADO: 'O banco debitou a conta.',
  RECUSADO: 'O banco não debitou, e a parcela tem de ser paga de outro modo.',
  A_CANCELAR: 'Não deve mais ser debitado, e o cancelamento aguarda a próxima remessa.',
  CANCELADO: 'Foi retirado.',
};
export type SituacaoDoPedido = keyof typeof SITUACOES;
export const SituacaoDoPedidoEnum = enumOf('SituacaoDoPedidoDeDebito', 'Em que ponto está um pedido.', SITUACOES);

@output('O pedido ao banco para que debite uma parcela.', VER_DEBITO_AUTOMATICO)
export class PedidoDeDebito {
  @field(() => ID, 'O identificador, que é o da sua cobrança.')
  id!: string;

  @field(() => DataScalar, 'O dia do débito.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'O valor pedido.')
  valor!: Centavos;

  @field(() => SituacaoDoPedidoEnum, 'Em que ponto está.')
  situacao!: SituacaoDoPedido;

  adesaoId!: string;
  debitoId!: string;
  guiaId!: string;
  resultado!: string | null;
  motivoDaCobranca!: string | null;
}

/** A refusal stays one after the parcela is paid some other way, which withdraws its cobrança. */
export const SITUACAO_DO_PEDIDO = sql`case
  when c.estado = 'paga' then 'DEBITADO'
  when c.estado = 'rejeitada' or t.resultado !~ '^(00|31|9[6-9])$' then 'RECUSADO'
  when c.estado = 'retirada' then case when c.instrucao is null then 'CANCELADO' else 'A_CANCELAR' end
  when c.instrucao is null then 'ENVIADO' else 'A_ENVIAR' end`;

export const PEDIDOS = {
  from: sql`pedido_de_debito t join cobranca c on c.id = t.id join guia g on g.id = c.guia_id`,
  select: sql`t.*, c.guia_id, c.motivo as motivo_da_cobranca, g.vencimento, g.valor, ${SITUACAO_DO_PEDIDO} as situacao`,
};
