// How a suit stands, read from its own dates and from the ledger. Each condition is on the suit `t`.
import { indexar, garantido, somarMeses, type Data } from '../../kernel/index.js';
import { execucaoDeBaixoValor, type Regras } from '../../legislacao/index.js';
import { enumOf, sql, type Batch, type Sql } from '../../platform/index.js';
import { temSaldo } from '../debitos/index.js';
import { ANDAMENTOS_UTEIS } from './andamento.js';
import { debitosDaExecucao } from './execucao.js';
import { GARANTIAS } from './garantia.js';

export const SITUACOES = {
  em_preparacao: 'Em preparação',
  encaminhada: 'Encaminhada',
  ajuizada: 'Ajuizada',
  em_acordo: 'Em acordo',
  paga: 'Paga',
  cancelada: 'Cancelada',
  extinta: 'Extinta',
};
export type Situacao = keyof typeof SITUACOES;

export const SituacaoEnum = enumOf<Situacao>('SituacaoDaExecucao', 'Como está uma execução fiscal.', {
  em_preparacao: 'A petição está pronta, e não foi levada ao fórum.',
  encaminhada: 'Foi levada ao fórum, e espera o número do processo.',
  ajuizada: 'Corre em juízo.',
  em_acordo: 'Tudo o que falta pagar está parcelado.',
  paga: 'A dívida foi paga, e o juízo ainda não a extinguiu.',
  cancelada: 'Foi descartada antes do ajuizamento, ou a dívida acabou por cancelamento, remissão ou prescrição.',
  extinta: 'O juízo a extinguiu.',
});

const DEBITOS = debitosDaExecucao(sql`t.id`);

const haAberto = (condicao: Sql) =>
  sql`exists (select from unnest(${DEBITOS}) aberto (id) where ${temSaldo(sql`aberto.id`)} and ${condicao})`;

const parcelado = (dia: Data | Sql) => sql`exists (
  select from bloqueio where debito_id = aberto.id and causa = 'parcelamento'
    and inicio <= ${dia} and (levantado_em is null or ${dia} < levantado_em))`;

/** Ids run in time, so this leaves out what was written off before the suit was prepared. */
const DISPENSADO = sql`(select sum(valor) from movimento
  where debito_id = any(${DEBITOS}) and id > t.id and tipo in ('cancelamento', 'extincao', 'remissao')) < 0`;

export const situacaoEm = (dia: Data | Sql): Sql => sql`case
  when t.descartada_em is not null then 'cancelada'
  when t.extinta_em is not null then 'extinta'
  when not ${haAberto(sql`true`)} then case when ${DISPENSADO} then 'cancelada' else 'paga' end
  when not ${haAberto(sql`not ${parcelado(dia)}`)} then 'em_acordo'
  when t.ajuizada_em is not null then 'ajuizada'
  when t.encaminhada_em is not null then 'encaminhada'
  else 'em_preparacao' end`;

export const situacaoPorExecucao: Batch<string, Situacao> = async (tx, ids) => {
  const linhas = await tx.query<{ id: string; situacao: Situacao }>(
    sql`select t.id, ${situacaoEm(tx.hoje)} as situacao from execucao_fiscal t where t.id = any(${ids})`,
  );
  const porId = indexar(linhas, ({ id }) => id);
  return ids.map((id) => garantido(porId.get(id)).situacao);
};

const PENDENCIAS = {
  a_ajuizar: 'Têm petição e dívida, e não foram ajuizadas.',
  a_extinguir: 'A dívida foi paga ou cancelada, e o processo segue aberto.',
  em_acordo: 'Correm em juízo, e a dívida está parcelada.',
  parada:
    'De baixo valor no ajuizamento, somadas as apensas, sem garantia e sem andamento útil há mais de um ano (Resolução CNJ 547/2024).',
};
export type Pendencia = keyof typeof PENDENCIAS;
export const PendenciaEnum = enumOf('PendenciaDaExecucao', 'As execuções que pedem uma providência.', PENDENCIAS);

const EM_JUIZO = sql`t.ajuizada_em is not null and t.extinta_em is null`;

const REUNIDAS = sql`array(
  select id from execucao_fiscal where id = coalesce(t.principal_id, t.id) and extinta_em is null
  union all select id from execucao_fiscal where principal_id = coalesce(t.principal_id, t.id) and extinta_em is null)`;

const parada = (regras: Regras, dia: Data) => sql`
  (select sum(valor_da_causa) from execucao_fiscal where id = any(${REUNIDAS})) < ${regras.valor(execucaoDeBaixoValor, dia).emCentavos()}
  and not exists (select from andamento_da_execucao
    where execucao_id = any(${REUNIDAS}) and motivo_da_anulacao is null and tipo = any(${ANDAMENTOS_UTEIS}) and dia >= ${somarMeses(dia, -12)})
  and not exists (select from ${GARANTIAS} g where g.execucao_id = any(${REUNIDAS}) and g.situacao = 'vigente')`;

export function comPendencia(pendencia: Pendencia, regras: Regras, dia: Data): Sql {
  const esta = (...situacoes: Situacao[]) => sql`${situacaoEm(dia)} = any(${situacoes})`;
  switch (pendencia) {
    case 'a_ajuizar':
      return sql`t.ajuizada_em is null and t.descartada_em is null and ${esta('em_preparacao', 'encaminhada')}`;
    case 'a_extinguir':
      return sql`${EM_JUIZO} and not ${haAberto(sql`true`)}`;
    case 'em_acordo':
      return sql`${EM_JUIZO} and ${esta('em_acordo')}`;
    case 'parada':
      return sql`${EM_JUIZO} and ${parada(regras, dia)} and ${esta('ajuizada')}`;
  }
}
