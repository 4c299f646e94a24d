// How an agreement and its instalments stand today.
import { Int } from 'type-graphql';
import { garantido, somarDias, type Centavos, type Data } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  loadAll,
  optional,
  output,
  sql,
  type Batch,
  type Sql,
} from '../../platform/index.js';
import { emAtraso } from '../debitos/index.js';
import { nomeDaPrestacao } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { andamentoPorParcelamento, type PrestacaoComResto } from './andamento.js';
import { valorDe } from './cronograma.js';
import { AVISO_A_ENTREGAR } from './entrega-do-aviso.js';
import { estaEmVigor, guiasDoParcelamento, parcelamentoPorId, type Parcelamento } from './parcelamento.js';
import { custoEm } from './resto.js';

const SITUACOES = {
  EM_DIA: 'Nenhuma prestação está em atraso.',
  EM_ATRASO: 'Há prestação em atraso.',
  AVISADO: 'Foi descumprido, e tem um aviso de rescisão.',
  QUITADO: 'Foi todo pago.',
  RESCINDIDO: 'Acabou sem ser todo pago.',
  REPARCELADO: 'Outro acordo tomou o seu lugar.',
};
export type SituacaoDoParcelamento = keyof typeof SITUACOES;
export const SituacaoEnum = enumOf('SituacaoDoParcelamento', 'Como um parcelamento está hoje.', SITUACOES);

/** The situação of the agreement `t`. */
export function situacaoEm(regras: Regras, hoje: Data): Sql {
  let ultimoVencido = hoje;
  while (!emAtraso(regras, ultimoVencido, hoje)) ultimoVencido = somarDias(ultimoVencido, -1);
  return sql`case
    when t.causa_da_rescisao = 'reparcelamento' then 'REPARCELADO' when t.rescindido_em is not null then 'RESCINDIDO'
    when t.quitado_em is not null then 'QUITADO' when t.aviso_id is not null then 'AVISADO'
    when t.proximo_vencimento <= ${ultimoVencido} then 'EM_ATRASO' else 'EM_DIA' end`;
}

const PAGAMENTOS = sql`pagamento p where p.guia_id = any(${guiasDoParcelamento(sql`t.id`)})`;

/** The money and the credit that the agreement `t` has taken in, with its interest and late charges. */
export const PAGO: Sql = sql`(
  select coalesce(-sum(m.valor), 0)::bigint from (
    select p.id, null::uuid from ${PAGAMENTOS} union all select pagamento_id, id from uso_de_credito where acordo_id = t.id
  ) fonte (pagamento_id, uso_id) join movimento m on m.pagamento_id = fonte.pagamento_id and m.uso_id is not distinct from fonte.uso_id
  where m.conta = 'debito' and m.tipo in ('pagamento', 'compensacao') and m.data_efetiva <= coalesce(t.rescindido_em, 'infinity'))`;

export const DIAS_PARA_REVER = 60;

/** The agreement `t` was rescinded for want of payment, and one that had been made by then was lately reported. */
export const rescisaoAReverEm = (hoje: Data): Sql => sql`coalesce(t.causa_da_rescisao = 'descumprimento' and exists (
  select from ${PAGAMENTOS} and p.id > t.rescisao_id and p.pago_em <= t.rescindido_em
    and p.dia_contabil >= ${somarDias(hoje, -DIAS_PARA_REVER)} and p.estorno_id is null
    and exists (select from movimento where pagamento_id = p.id and prestacao_id is not null)), false)`;

interface Estado {
  readonly situacao: SituacaoDoParcelamento;
  readonly pago: Centavos;
  readonly rescisaoARever: boolean;
  readonly avisoAEntregar: boolean;
}

export const estadoPorParcelamento: Batch<string, Estado> = async (tx, ids) =>
  tx.query<Estado>(sql`
      select ${situacaoEm(await regrasDe(tx), tx.hoje)} as situacao, ${PAGO} as pago, ${rescisaoAReverEm(tx.hoje)} as rescisao_a_rever,
        ${AVISO_A_ENTREGAR} as aviso_a_entregar
      from unnest(${ids}::uuid[]) with ordinality pedido (id, ordem) join parcelamento t using (id) order by ordem`);

const SITUACOES_DA_PRESTACAO = {
  A_VENCER: 'Está no prazo.',
  VENCIDA: 'O prazo passou.',
  PAGA: 'Foi paga.',
  DISPENSADA: 'A sua parte dos débitos foi paga por fora do acordo, ou perdoada.',
  CANCELADA: 'O acordo foi rescindido antes de ela ser paga.',
};
const SituacaoDaPrestacaoEnum = enumOf('SituacaoDaPrestacao', 'Como uma prestação está hoje.', SITUACOES_DA_PRESTACAO);

@output('A entrada ou uma prestação de um parcelamento.', INHERITED, 'Prestacao')
export class PrestacaoDeHoje {
  @field(() => Int, 'O seu número; 0 é a entrada.')
  numero!: number;

  @field(() => String, '`Entrada`, ou `Prestação 3`.')
  titulo!: string;

  @field(() => DataScalar, 'A data nominal. Se não for dia útil, vale o dia útil seguinte.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'O valor acordado, com os juros do parcelamento.')
  valor!: Centavos;

  @field(() => SituacaoDaPrestacaoEnum, 'Como está.')
  situacao!: keyof typeof SITUACOES_DA_PRESTACAO;

  @field(
    () => DinheiroScalar,
    'O que a quita hoje: mais, se está em atraso; menos, se é antecipada ou foi paga em parte.',
  )
  valorHoje!: Centavos;

  @optional(() => DataScalar, 'O dia do último pagamento que recebeu.')
  ultimoPagamento!: Data | null;
}

function prestacaoDeHoje(
  regras: Regras,
  parcelamento: Parcelamento,
  prestacao: PrestacaoComResto,
  hoje: Data,
): PrestacaoDeHoje {
  const { numero, vencimento, ultimoPagamento, amortizado, amortizacao, resto } = prestacao;
  const aberta = estaEmVigor(parcelamento) && resto.length > 0;
  const situacao = () => {
    if (aberta) return emAtraso(regras, vencimento, hoje) ? 'VENCIDA' : 'A_VENCER';
    if (parcelamento.rescindidoEm && amortizado < amortizacao) return 'CANCELADA';
    return amortizado > 0n ? 'PAGA' : 'DISPENSADA';
  };
  const valorHoje = aberta ? custoEm(regras, parcelamento.termos, prestacao, hoje) : 0n;
  return {
    numero,
    titulo: nomeDaPrestacao(numero),
    vencimento,
    valor: valorDe(prestacao),
    situacao: situacao(),
    valorHoje,
    ultimoPagamento,
  };
}

export const prestacoesDeHojePorParcelamento: Batch<string, PrestacaoDeHoje[]> = async (tx, ids) => {
  const [regras, parcelamentoDe] = [await regrasDe(tx), await loadAll(tx, parcelamentoPorId, ids)];
  return (await andamentoPorParcelamento(tx, ids)).map((prestacoes, indice) =>
    prestacoes.map((prestacao) => prestacaoDeHoje(regras, parcelamentoDe(garantido(ids[indice])), prestacao, tx.hoje)),
  );
};
