import { sql, type Invariant } from '../../platform/index.js';
import { EMITIDA_AQUI } from '../nfse/index.js';
import { EVENTO_NACIONAL } from './fila.js';

export const invariantes: Invariant[] = [
  {
    codigo: 'adn-fila-completa',
    regra:
      'Cada nota emitida aqui, e cada evento dela que se compartilha, está uma vez na fila do ADN; e nada mais está.',
    violations: sql`
      select id from (
        select t.id, 'nota' as tipo from nfse t where ${EMITIDA_AQUI}
        union all select e.id, ${EVENTO_NACIONAL} from evento_de_nfse e join nfse t on t.id = e.nfse_id where ${EMITIDA_AQUI}) devido
      full join (select id, tipo from envio_ao_adn where nfse_id is not null) envio using (id)
      where devido.tipo is distinct from envio.tipo`,
  },
  {
    codigo: 'adn-evento-depois-da-nota',
    regra: 'Um evento só foi entregue ao ADN se a sua nota foi.',
    violations: sql`
      select e.id from envio_ao_adn e join envio_ao_adn nota on nota.id = e.nfse_id
      where e.situacao = 'entregue' and nota.situacao <> 'entregue'`,
  },
  {
    codigo: 'adn-nota-recebida-uma-vez',
    regra: 'Cada nota recebida do ADN está uma vez nos livros.',
    violations: sql`
      select min(d.id::text) as id from documento_do_adn d left join nfse n on n.id = d.nfse_id and n.origem = 'nacional'
      where d.tipo = 'nota' and d.situacao = 'escriturado' group by d.chave having count(*) <> 1 or count(n.id) <> 1`,
  },
];
