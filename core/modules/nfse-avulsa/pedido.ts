import { ID } from 'type-graphql';
import { encontrado, garantido, indexar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  recordChanges,
  sql,
  unpack,
  updateRows,
  type Act,
  type Batch,
} from '../../platform/index.js';
import { debitoPorId, travarDebitos } from '../debitos/index.js';
import { travarLancamentos } from '../lancamentos/index.js';
import { VER_NOTAS, type Nfse, type NotaCalculada } from '../nfse/index.js';

export const EMITIR_AVULSAS = 'nfse.avulsa';

export const DIAS_PARA_PAGAR = 7;
/** Time for a bank to report what was paid on the last day. */
export const DIAS_ATE_CADUCAR = 10;

const SITUACOES = {
  rascunho: 'Ainda pode ser alterado, e nada é devido.',
  aguardando_pagamento: 'O ISS foi lançado, e a nota sai quando ele for pago por inteiro.',
  emitido: 'A nota saiu.',
  desistido: 'Quem o fez desistiu.',
  caducado: 'Não foi pago a tempo.',
  cancelado: 'A prefeitura cancelou ou dispensou o débito, que não foi pago.',
};
export const SituacaoDoPedidoEnum = enumOf('SituacaoDoPedidoDeNotaAvulsa', 'Em que ponto está um pedido.', SITUACOES);

@output('O pedido de uma nota avulsa, que só é emitida depois de pago o ISS.', VER_NOTAS)
export class PedidoDeNotaAvulsa {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O número do pedido, que não é o da nota.')
  numero!: bigint;

  @field(() => DataScalar, 'O dia em que foi feito.')
  criadoEm!: Data;

  @field(() => SituacaoDoPedidoEnum, 'Em que ponto está.')
  situacao!: keyof typeof SITUACOES;

  @field(
    () => DinheiroScalar,
    'O que falta pagar do ISS, sem acréscimos. Com a nota emitida, só há saldo depois de um estorno.',
  )
  saldo!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro e os créditos aplicados ao seu débito.')
  valorPago!: Centavos;

  @optional(() => DataScalar, 'Se aguarda o pagamento, o dia em que caduca.')
  caducaEm!: Data | null;

  empresaId!: string;
  debitoId!: string | null;
  /** The last one issued for its debt. */
  guiaId!: string | null;
  nfseId!: string | null;
  canal!: Nfse['canal'];
  /** Both packed. */
  dps!: string;
  calculo!: string;
}

/** The requests `t`, each with what the ledger says of its debt: any guia, or an offset, pays it just as well. */
export const PEDIDOS = sql`(
  select p.*, r.*, g.guia_id,
    case when p.situacao = 'aguardando_pagamento' then g.vencimento + ${DIAS_ATE_CADUCAR}::int end as caduca_em
  from pedido_de_nota_avulsa p
  cross join lateral (
    select coalesce(sum(valor), 0)::bigint as saldo,
      coalesce(-sum(valor) filter (where tipo in ('pagamento', 'compensacao')), 0)::bigint as valor_pago
    from movimento where debito_id = p.debito_id
  ) r
  cross join lateral (
    select (array_agg(g.id order by g.numero desc))[1] as guia_id,
      coalesce(max(g.vencimento), (select vencimento from debito where id = p.debito_id)) as vencimento
    from item_da_guia i join guia g on g.id = i.guia_id where i.debito_id = p.debito_id
  ) g
) t`;

export const pedidoPorId: Batch<string, PedidoDeNotaAvulsa | undefined> = async (tx, ids) => {
  const pedidos = await tx.query<PedidoDeNotaAvulsa>(sql`select * from ${PEDIDOS} where t.id = any(${ids})`);
  const achados = indexar(pedidos, ({ id }) => id);
  return ids.map((id) => achados.get(id));
};

export const calculoDe = ({ calculo }: PedidoDeNotaAvulsa): NotaCalculada => unpack(calculo) as NotaCalculada;

/** A debt that was cancelled, or forgiven whole, has no balance either. */
export const estaPago = ({ situacao, saldo, valorPago }: PedidoDeNotaAvulsa): boolean =>
  situacao === 'aguardando_pagamento' && saldo === 0n && valorPago > 0n;

/** Locks the request, its lançamento and its debt, in that order, so that no payment can cross what comes next. */
export async function travarPedido(act: Act, id: string): Promise<PedidoDeNotaAvulsa> {
  const travado = await act.first<Pick<PedidoDeNotaAvulsa, 'debitoId'>>(
    sql`select debito_id from pedido_de_nota_avulsa where id = ${id} for no key update`,
  );
  const { debitoId } = encontrado(travado, 'o pedido', 'id');
  if (debitoId) {
    await travarLancamentos(act, [garantido((await debitoPorId(act, [debitoId]))[0]).lancamentoId]);
    await travarDebitos(act, [debitoId]);
  }
  return garantido((await pedidoPorId(act, [id]))[0]);
}

type Mudanca = Pick<PedidoDeNotaAvulsa, 'situacao'> &
  Partial<Pick<PedidoDeNotaAvulsa, 'debitoId' | 'nfseId' | 'calculo'>>;

export async function mudarPedido(act: Act, { id, situacao }: PedidoDeNotaAvulsa, mudanca: Mudanca): Promise<void> {
  await updateRows(act, 'pedido_de_nota_avulsa', [{ id, ...mudanca }]);
  await recordChanges(act, [
    { assunto: 'pedido_de_nota_avulsa', assuntoId: id, antes: { situacao }, depois: { situacao: mudanca.situacao } },
  ]);
}
