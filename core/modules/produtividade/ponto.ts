import { Decimal, type Data } from '../../kernel/index.js';
import type { AtividadePontuada } from '../../legislacao/index.js';
import { sql, type Session, type Sql } from '../../platform/index.js';

/** Hundredths of a point, which are split and summed as centavos are. */
export type Centesimos = bigint;

export const emCentesimos = (pontos: string): Centesimos => Decimal.de(pontos).emCentavos();
export const emPontos = (valor: Centesimos): string => Decimal.deCentavos(valor).toString();

export interface Ponto {
  readonly id: string;
  readonly servidorId: string;
  readonly atoId: string;
  readonly processoId: string | null;
  readonly andamentoId: string | null;
  readonly valor: Centesimos;
  readonly inteiro: Centesimos;
  readonly dia: Data;
  readonly exemplo: boolean;
  readonly atividade: string | null;
  readonly descricao: string;
}

/** Of two plugins that declare some, the town's first. */
export const atividadesDe = async ({ app, tenant }: Session): Promise<readonly AtividadePontuada[]> =>
  (await app.plugins.of(tenant)).find(({ produtividade }) => produtividade)?.produtividade ?? [];

/**
 * Every `ponto`, and again with its sign changed if its case or its auto was cancelled. That reversal is dated the day
 * of the cancellation, and so never falls in a month that was closed.
 */
export const PONTOS_E_ESTORNOS = sql`(
  select id, servidor_id, ato_id, processo_id, atividade, descricao, exemplo, dia, valor, inteiro, false as estorno from ponto
  union all
  select p.id, p.servidor_id, p.ato_id, p.processo_id, p.atividade, p.descricao, p.exemplo, c.dia, -p.valor, -p.inteiro, true
  from ponto p join processo r on r.id = p.processo_id join andamento a on a.id = p.andamento_id
  left join auto_infracao i on i.comunicacao_id = a.comunicacao_id,
  lateral (select least(i.cancelado_em, case r.resultado when 'cancelado' then r.concluido_em end) as dia) c
  where c.dia is not null)`;

/** Each person's total in a month, as a closing keeps them. */
export const totaisDoMes = (mes: Sql): Sql => sql`(
  select coalesce(jsonb_object_agg(servidor_id, total), '{}') from (
    select servidor_id, sum(valor) as total from ${PONTOS_E_ESTORNOS} p where to_char(p.dia, 'YYYY-MM') = ${mes} group by 1) s)`;
