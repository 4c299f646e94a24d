import { ID, Int } from 'type-graphql';
import type { Centavos, Data, Mes } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  sql,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { VER_ORGAOS } from './orgao.entity.js';

const SITUACOES = {
  em_aberto: 'Nada foi pago.',
  pago_em_parte: 'Foi pago a menor. Para o órgão, consta como não pago.',
  pago: 'Foi quitado, por qualquer guia.',
  cancelado: 'Deixou de ser devido sem ter sido pago.',
};
export const SituacaoDoDocumentoEnum = enumOf(
  'SituacaoDoDocumentoDeOrgao',
  'O que o razão diz do débito de um documento.',
  SITUACOES,
);

@output('Uma cobrança que o sistema de um órgão pediu.', VER_ORGAOS)
export class DocumentoDeOrgao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O número que o órgão lhe deu, sem zeros à esquerda.')
  numero!: string;

  @field(() => String, 'O CPF ou CNPJ de quem paga, como o órgão o enviou.')
  cpfCnpj!: string;

  @field(() => String, 'Os seis dígitos da receita.')
  codigoDaReceita!: string;

  @field(() => DinheiroScalar, 'O valor pedido.')
  valor!: Centavos;

  @field(() => DataScalar, 'O vencimento pedido.')
  vencimento!: Data;

  @field(() => String, 'O período de referência, como `2027-03`.')
  periodo!: Mes;

  @optional(() => String, 'O Renavam, do qual só a forma foi conferida.')
  renavam!: string | null;

  @optional(() => Int, 'A cota, se o pedido trouxe um Renavam.')
  cota!: number | null;

  @field(() => DataScalar, 'O dia do pedido.')
  emitidoEm!: Data;

  @field(() => SituacaoDoDocumentoEnum, 'Como está.')
  situacao!: keyof typeof SITUACOES;

  @field(() => DinheiroScalar, 'O dinheiro aplicado ao seu débito. O que foi pago a mais é crédito, e não entra.')
  valorPago!: Centavos;

  @optional(() => DataScalar, 'O dia do último pagamento.')
  pagoEm!: Data | null;

  numeroEnviado!: string;
  orgaoId!: string;
  contribuinteId!: string;
  lancamentoId!: string;
  debitoId!: string;
  guiaId!: string;
  diasParaCancelar!: number | null;
}

/** A document's own row. */
export type DocumentoGuardado = Omit<
  DocumentoDeOrgao,
  'situacao' | 'valorPago' | 'pagoEm' | 'lancamentoId' | 'debitoId'
>;

const EM_DINHEIRO = sql`m.tipo in ('pagamento', 'compensacao')`;

/** The documents `t`, each with what the ledger says of its debt: a second copy or a joint guia pays it just as well. */
export const DOCUMENTOS = sql`(
  select o.*, d.id as debito_id, d.lancamento_id, r.valor_pago, r.pago_em, case
    when r.saldo > 0 then case when r.valor_pago > 0 then 'pago_em_parte' else 'em_aberto' end
    when r.valor_pago > 0 then 'pago' else 'cancelado' end as situacao
  from documento_de_orgao o join debito d on d.origem_id = o.id
  cross join lateral (
    select sum(m.valor) as saldo, coalesce(-sum(m.valor) filter (where ${EM_DINHEIRO}), 0)::bigint as valor_pago,
      max(m.data_efetiva) filter (
        where ${EM_DINHEIRO} and m.estorno_de is null and not exists (select from movimento e where e.estorno_de = m.id)) as pago_em
    from movimento m where m.debito_id = d.id
  ) r
) t`;

export type DocumentoComGuia = DocumentoDeOrgao & { readonly numeroDaGuia: bigint; readonly codigoBarras: string };

/** One órgão's documents `t` that meet a condition, oldest first, each with the guia `g` that it was given. */
export function documentosDoOrgao(tx: Tx, orgaoId: string, condicao: Sql, limite = 1): Promise<DocumentoComGuia[]> {
  return tx.query(sql`
    select t.*, g.numero as numero_da_guia, c.chave as codigo_barras
    from ${DOCUMENTOS} join guia g on g.id = t.guia_id join cobranca c on c.guia_id = g.id and c.tipo = 'codigo_de_barras'
    where t.orgao_id = ${orgaoId} and ${condicao} order by g.numero limit ${limite}`);
}

export const semZeros = (numero: string): string => BigInt(numero).toString();
