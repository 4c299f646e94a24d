// Cases counted by who has them, where, and of what kind.
import { Int } from 'type-graphql';
import { somarDias } from '../../../kernel/index.js';
import {
  DecimalScalar,
  enumOf,
  field,
  INHERITED,
  optional,
  output,
  sql,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { processoLegivel, PROXIMO_PRAZO } from '../../processos/index.js';
import type { Periodo } from './periodo.js';

export const DIAS_A_VENCER = 7;

@output('Os processos de um grupo: como estão hoje, e o que se fez no período.', INHERITED)
export class TrabalhoDoGrupo {
  @field(() => String, 'O grupo.')
  nome!: string;

  @field(() => Int, 'Os que hoje estão em curso.')
  emCurso!: number;

  @field(() => Int, 'Desses, os que passaram do prazo da etapa ou do final.')
  vencidos!: number;

  @field(() => Int, `E os que vencem de hoje a ${DIAS_A_VENCER} dias.`)
  aVencer!: number;

  @field(() => Int, 'Os abertos no período.')
  abertos!: number;

  @field(() => Int, 'Os concluídos no período.')
  concluidos!: number;

  @optional(
    () => DecimalScalar,
    'A média de dias corridos da abertura à conclusão desses, sem desistências e cancelamentos.',
  )
  diasParaDecidir!: string | null;

  @field(() => Int, 'Quantos dos concluídos foram avaliados.')
  avaliacoes!: number;

  @optional(() => DecimalScalar, 'A média das suas notas, de 1 a 5.')
  nota!: string | null;
}

const AGRUPAMENTOS = {
  servidor: 'Por quem responde por eles, ou respondia ao concluí-los.',
  setor: 'Pelo setor em que estão, ou acabaram.',
  tipo: 'Pelo tipo.',
  etapa: 'Pelo tipo e pela etapa. Só os em curso.',
};
export type Agrupamento = keyof typeof AGRUPAMENTOS;
export const AgrupamentoEnum = enumOf('AgrupamentoDoTrabalho', 'Como agrupar os processos.', AGRUPAMENTOS);

const TIPO = sql`(v.definicao ->> 'nome')`;

/** Two people may have one name, so a group has a key too. */
const GRUPOS: Record<Agrupamento, { chave: Sql; nome: Sql }> = {
  servidor: { chave: sql`t.responsavel_id`, nome: sql`coalesce(u.nome, 'Sem responsável')` },
  setor: { chave: sql`t.setor_id`, nome: sql`coalesce(s.nome, 'Sem setor')` },
  tipo: { chave: sql`t.tipo`, nome: TIPO },
  etapa: { chave: sql`t.tipo`, nome: sql`${TIPO} || ' › ' || (v.definicao -> 'etapas' -> t.etapa::int ->> 'nome')` },
};

/** With no grouping, one row for all. */
export function contarTrabalho(tx: Tx, { de, ate }: Periodo, por?: Agrupamento): Promise<TrabalhoDoGrupo[]> {
  const { chave, nome } = por ? GRUPOS[por] : { chave: sql`null`, nome: sql`null` };
  const quantos = (condicao: Sql) => sql`(count(*) filter (where ${condicao}))::int`;
  const media = (valor: Sql, condicao: Sql) =>
    sql`trim_scale(round(avg(${valor}) filter (where ${condicao}), 1))::text`;
  const [aberto, concluido] = [sql`abertura between ${de} and ${ate}`, sql`concluido_em between ${de} and ${ate}`];
  return tx.query(sql`
    select ${por ? sql`nome` : sql`'Total'`} as nome, ${quantos(sql`concluido_em is null`)} as em_curso,
      ${quantos(sql`prazo < ${tx.hoje}`)} as vencidos,
      ${quantos(sql`prazo between ${tx.hoje} and ${somarDias(tx.hoje, DIAS_A_VENCER)}`)} as a_vencer,
      ${quantos(aberto)} as abertos, ${quantos(concluido)} as concluidos,
      ${media(sql`concluido_em - abertura`, sql`${concluido} and resultado not in ('desistencia', 'cancelado')`)} as dias_para_decidir,
      ${quantos(sql`${concluido} and nota is not null`)} as avaliacoes, ${media(sql`nota`, concluido)} as nota
    from (
      select ${chave} as chave, ${nome} as nome, t.concluido_em, t.resultado, t.nota, ${PROXIMO_PRAZO} as prazo,
        (t.aberto_em at time zone ${tx.tenant.fuso})::date as abertura
      from processo t join versao_do_tipo_de_processo v on v.id = t.versao_id
      left join usuario u on u.id = t.responsavel_id left join setor s on s.id = t.setor_id
      where ${processoLegivel(tx)}) p
    where concluido_em is null or ${por !== 'etapa'} and (${aberto} or ${concluido})
    ${por ? sql`group by chave, nome order by em_curso desc, concluidos desc, nome` : sql``}`);
}
