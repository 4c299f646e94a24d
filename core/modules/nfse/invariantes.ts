import { gapless, sql, type Invariant } from '../../platform/index.js';
import { EMITIDA_AQUI } from './nfse.js';

export const invariantes: Invariant[] = [
  gapless(
    'nfse-sem-lacunas',
    'As notas de cada prestador são numeradas sem lacunas nem repetições.',
    sql`select 'nfse:' || t.cpf_cnpj_do_prestador as sequencia, t.numero from nfse t where ${EMITIDA_AQUI}`,
  ),
  {
    codigo: 'nfse-cancelada-por-evento',
    regra: 'Uma nota está cancelada se, e só se, um evento a cancelou; e a substituída tem a sua substituta.',
    violations: sql`
      select n.id from nfse n
      left join evento_de_nfse e on e.nfse_id = n.id and e.tipo in ('cancelamento', 'substituicao')
      left join nfse s on s.substitui_id = n.id
      where e.id is distinct from n.cancelamento_id or (s.id is not null) <> coalesce(e.tipo = 'substituicao', false)`,
  },
];
