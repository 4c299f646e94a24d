import { gapless, sql, type Invariant } from '../../platform/index.js';
import { sequenciaDosAutos } from './auto.js';

export const invariantes: Invariant[] = [
  gapless(
    'autos-sem-lacuna',
    'Os números dos autos de infração de cada ano não têm lacuna nem repetição.',
    sql`select ${sequenciaDosAutos('')}::text || ano as sequencia, numero from auto_infracao`,
  ),
  {
    codigo: 'auto-igual-aos-lancamentos',
    regra: 'Com a ciência, e só com ela, cada item de um auto foi lançado por inteiro, menos o que decaiu.',
    violations: sql`
      select distinct a.id from auto_infracao a join item_do_auto i on i.auto_id = a.id, lateral (
        select sum(f.tributo + f.multa) as lavrado,
          sum(f.tributo + f.multa) filter (where a.ciente_em <= coalesce(f."ultimoDia", a.ciente_em)) as em_tempo
        from jsonb_to_recordset(i.fatos) as f ("ultimoDia" date, tributo bigint, multa bigint)
      ) s
      where s.lavrado is distinct from i.tributo + i.multa or coalesce(s.em_tempo, 0) <> (
        select coalesce(sum(total), 0) from lancamento where origem_id = i.id and substitui_id is null)`,
  },
  {
    codigo: 'auto-segue-a-ciencia',
    regra: 'Um auto em vigor tem a ciência e o prazo da sua mensagem, e um cancelado não tem lançamento em vigor.',
    violations: sql`
      select a.id from auto_infracao a join comunicacao c on c.id = a.comunicacao_id
      where case when a.cancelado_em is null then (a.ciente_em, a.prazo_ate) is distinct from (c.ciente_em, c.prazo_ate)
        else exists (
          select from item_do_auto i join lancamento l on l.origem_id = i.id where i.auto_id = a.id and l.cancelamento_id is null)
        end`,
  },
];
