import { RECEITA_DO_ISS_PROPRIO, RECEITA_DO_ISS_RETIDO } from '../../legislacao/index.js';
import { sql, type Invariant } from '../../platform/index.js';
import { ORIGEM_APURACAO, POR_APURAR } from './apuracao.js';
import { temMovimento } from './totais.js';

export const invariantes: Invariant[] = [
  {
    codigo: 'nota-na-sua-apuracao',
    regra:
      'Uma nota só está em uma apuração de quem deve o seu ISS, e do seu mês; a suspensa, só com outras suspensas.',
    violations: sql`
      select n.id from nota_apurada x join nfse n on n.id = x.nfse_id join apuracao a on a.id = x.apuracao_id
      where (n.devedora_id, n.mes, case n.recolhimento when 'suspenso' then 'suspensa' else 'notas' end)
        is distinct from (a.empresa_id, a.mes, a.especie)`,
  },
  {
    codigo: 'apuracao-suspensa-tem-bloqueio',
    regra: 'O ISS de notas suspensas foi lançado sob uma suspensão que cita o processo delas.',
    violations: sql`
      select a.id from apuracao a where a.especie = 'suspensa' and not exists (
        select from debito d join bloqueio b on b.debito_id = d.id
        where d.origem_id = a.id and b.processo is not distinct from a.processo)`,
  },
  {
    codigo: 'apuracao-igual-ao-razao',
    regra: 'O razão tem lançado de cada apuração, em cada receita, o ISS das suas notas em vigor.',
    violations: sql`
      select distinct s.id from (
        select x.apuracao_id as id, n.iss as valor,
          case n.recolhimento when 'retido' then ${RECEITA_DO_ISS_RETIDO} else ${RECEITA_DO_ISS_PROPRIO} end as receita
        from nota_apurada x join nfse n on n.id = x.nfse_id where n.cancelamento_id is null
        union all
        select d.origem_id, -m.valor, m.receita from debito d join movimento m on m.debito_id = d.id
        where d.origem_tipo = ${ORIGEM_APURACAO} and m.tipo in ('lancamento', 'cancelamento')
      ) s where not exists (select from apuracao a where a.id = s.id and (a.a_rever or a.especie = 'estimativa'))
      group by s.id, s.receita having sum(s.valor) <> 0`,
  },
  {
    codigo: 'mes-encerrado-esta-apurado',
    regra: 'Um mês encerrado não tem nota por apurar, e um sem movimento não tem notas.',
    violations: sql`
      select d.empresa_id || ' ' || d.mes as id from declaracao d where case d.situacao
        when 'sem_movimento' then ${temMovimento(sql`d.empresa_id`, sql`d.mes`)}
        when 'encerrada' then exists (select from nfse n where n.devedora_id = d.empresa_id and n.mes = d.mes and ${POR_APURAR})
        else false end`,
  },
  {
    codigo: 'encerramento-igual-aos-livros',
    regra:
      'Os encerramentos de um mês são numerados sem lacunas, e o último tem os serviços prestados e o ISS dos livros e do razão.',
    violations: sql`
      select d.empresa_id || ' ' || d.mes as id from declaracao d
      left join lateral (
        select *, count(*) over () as quantos from encerramento where empresa_id = d.empresa_id and mes = d.mes
        order by retificacao desc limit 1) e on true
      where e.quantos is distinct from coalesce(e.retificacao, 0) + 1 or (d.situacao <> 'reaberta' and (
        e.valor_prestado <> (
          select coalesce(sum(valor_servicos), 0) from nfse where empresa_id = d.empresa_id and mes = d.mes and cancelamento_id is null)
        or e.iss_proprio + e.iss_retido <> (
          select coalesce(sum(iss), 0) from nfse where devedora_id = d.empresa_id and mes = d.mes and cancelamento_id is null)
        or e.iss_estimado <> (
          select coalesce(sum(l.total), 0) from apuracao a join lancamento l on l.origem_id = a.id and l.cancelamento_id is null
          where a.empresa_id = d.empresa_id and a.mes = d.mes and a.especie = 'estimativa')))`,
  },
];
