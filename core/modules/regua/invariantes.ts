import { sql, type Invariant } from '../../platform/index.js';

export const invariantes: Invariant[] = [
  {
    codigo: 'simulacao-nada-emite',
    regra: 'Uma simulação da régua não deixa inscrição, CDA, campanha nem documento.',
    violations: sql`
      select id from passagem_da_regua where simulada and ato_id in (
        select ato_id from inscricao_em_divida union all select ato_id from cda
        union all select ato_id from campanha union all select ato_id from documento)`,
  },
  {
    codigo: 'regua-fez-o-que-diz',
    regra: 'O débito que uma passagem da régua dá por inscrito, notificado ou certificado o foi naquele ato.',
    violations: sql`
      select distinct x.id from item_da_passagem x join passagem_da_regua p on p.id = x.passagem_id,
        jsonb_array_elements_text(x.debito_ids) d (id)
      where not p.simulada and x.desfecho = 'feito' and case x.etapa
        when 'inscricao' then not exists (
          select from debito_inscrito y join inscricao_em_divida i on i.id = y.inscricao_id
          where y.debito_id = d.id::uuid and i.ato_id = p.ato_id)
        when 'notificacao' then not exists (
          select from debito_avisado y join aviso_de_cobranca a on a.id = y.aviso_id
          where y.debito_id = d.id::uuid and a.ato_id = p.ato_id)
        when 'cda' then not exists (
          select from debito_inscrito y join inscricao_da_cda z on z.inscricao_id = y.inscricao_id join cda c on c.id = z.cda_id
          where y.debito_id = d.id::uuid and c.ato_id = p.ato_id)
        end`,
  },
];
