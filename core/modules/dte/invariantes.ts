import { gapless, sql, type Invariant } from '../../platform/index.js';
import { sequenciaDasComunicacoes } from './comunicacao.js';

export const invariantes: readonly Invariant[] = [
  gapless(
    'comunicacoes-sem-lacuna',
    'Os protocolos do DT-e de cada ano não têm lacuna nem repetição.',
    sql`select ${sequenciaDasComunicacoes('')}::text || ano as sequencia, numero from comunicacao`,
  ),
  {
    codigo: 'ciencia-provada',
    regra: 'Uma mensagem tem data de ciência se, e só se, tem o registro dela, com o seu termo.',
    violations: sql`
      select t.id from comunicacao t left join ciencia c on c.comunicacao_id = t.id
      where t.ciente_em is distinct from c.dia or c.id is not null and not exists (select from peca where dono_id = c.id)`,
  },
  {
    codigo: 'ciencia-no-seu-dia',
    regra:
      'A ciência por decurso é do dia marcado, nenhuma outra vem depois dele, e a por leitura é de mensagem aberta.',
    violations: sql`
      select t.id from comunicacao t join ciencia c on c.comunicacao_id = t.id
      where c.dia > t.decurso_em or c.forma = 'decurso' and c.dia is distinct from t.decurso_em
        or c.forma = 'leitura' and t.lida_em is null`,
  },
];
