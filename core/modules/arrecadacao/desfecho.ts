// What became of a payment, in one word. It is read from the ledger, so it follows every later correction.
import { Int } from 'type-graphql';
import { agrupar, garantido, indexar, type Centavos } from '../../kernel/index.js';
import { DinheiroScalar, enumOf, field, INHERITED, output, sql, type Batch } from '../../platform/index.js';

const DESFECHOS = {
  QUITOU: 'Quitou o que a guia cobrava, sem sobra.',
  PARCIAL: 'Não bastou: ao fim do dia do pagamento, os débitos da guia ainda tinham saldo.',
  EXCEDENTE: 'Quitou o que restava, e a sobra virou crédito.',
  CREDITO: 'Não achou o que quitar, como em um pagamento em dobro, e virou crédito.',
  NAO_IDENTIFICADO: 'Espera que alguém diga de que guia é.',
  RECEITA: 'Entrou como receita, sem débito.',
  RESTITUIDO: 'Não foi identificado, e foi todo devolvido.',
  PAREADO: 'Repete um pagamento que foi informado por outro meio, e não conta de novo.',
  DUVIDOSO: 'Pode repetir outro pagamento. Espera que alguém decida.',
  ESTORNADO: 'Foi desfeito.',
  SEM_VALOR: 'O banco informou valor zero.',
};
export type Desfecho = keyof typeof DESFECHOS;
export const DesfechoEnum = enumOf('DesfechoDoPagamento', 'O que um pagamento fez.', DESFECHOS);

@output('Os pagamentos que tiveram o mesmo desfecho.', INHERITED)
export class SomaDoDesfecho {
  @field(() => DesfechoEnum, 'O desfecho.')
  desfecho!: Desfecho;

  @field(() => Int, 'Quantos são.')
  quantidade!: number;

  @field(() => DinheiroScalar, 'A sua soma.')
  total!: Centavos;
}

/** What payment `t` moved, by debt. What went to no debt is one more row. */
const PARTES = sql`(
  select debito_id, sum(valor) as valor, sum(valor) filter (where conta = 'nao_identificado') as nao_identificado,
    sum(valor) filter (where titular_id is not null) as credito
  from movimento where pagamento_id = t.id and (uso_id is null or conta = 'nao_identificado') group by 1) parte`;

/**
 * Over PARTES: the principal that the payment's debts still had when its day ended. Matching them to the guia's by parcela
 * keeps those that a revision put in their place, and leaves out others on which a leftover happened to fall. Most
 * payments settle their debt alone, and for them neither the guia nor another payment is looked up.
 */
const RESTANTE = sql`coalesce(sum((
  select case when parte.valor = 0 or sum(m.valor) = 0 then 0
    when (select parcela from debito where id = parte.debito_id) in
      (select (select parcela from debito where id = i.debito_id) from item_da_guia i where i.guia_id = t.guia_id)
    then sum(m.valor) end
  from movimento m
  where m.debito_id = parte.debito_id 
    and (m.tipo in ('lancamento', 'cancelamento') or m.data_efetiva <= t.pago_em))), 0)::bigint`;

export const DESFECHO = sql`(
  select case when t.estorno_id is not null then 'ESTORNADO' when t.valor = 0 then 'SEM_VALOR'
    when t.par = 'confirmado' then 'PAREADO' when t.par = 'duvidoso' then 'DUVIDOSO'
    when sum(nao_identificado) <> 0 then 'NAO_IDENTIFICADO'
    when t.receitas is not null then 'RECEITA'
    when t.guia_id is null or (count(debito_id) = 0 and sum(credito) is null) then 'RESTITUIDO'
    when -sum(credito) = t.valor then 'CREDITO'
    when sum(credito) <> 0 then 'EXCEDENTE'
    when ${RESTANTE} > 0 then 'PARCIAL' else 'QUITOU' end
  from ${PARTES})`;

export const desfechoPorPagamento: Batch<string, { desfecho: Desfecho; restante: Centavos }> = async (tx, ids) => {
  const linhas = await tx.query<{ id: string; desfecho: Desfecho; restante: Centavos }>(
    sql`select t.id, ${DESFECHO} as desfecho, (select ${RESTANTE} from ${PARTES}) as restante
      from pagamento t where t.id = any(${ids})`,
  );
  const porId = indexar(linhas, ({ id }) => id);
  return ids.map((id) => garantido(porId.get(id)));
};

export const desfechosPorRetorno: Batch<string, SomaDoDesfecho[]> = async (tx, ids) => {
  const somas = await tx.query<SomaDoDesfecho & { retornoId: string }>(sql`
    select t.retorno_id, ${DESFECHO} as desfecho, count(*)::int as quantidade, sum(t.valor)::bigint as total
    from pagamento t where t.retorno_id = any(${ids}) group by 1, 2`);
  const lugar = ({ desfecho }: SomaDoDesfecho) => Object.keys(DESFECHOS).indexOf(desfecho);
  const porRetorno = agrupar(
    somas.sort((a, b) => lugar(a) - lugar(b)),
    ({ retornoId }) => retornoId,
  );
  return ids.map((id) => porRetorno.get(id) ?? []);
};
