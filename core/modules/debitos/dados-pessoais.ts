import { idsDe } from '../../kernel/index.js';
import { personalData, sql } from '../../platform/index.js';
import type { Debito } from './debito.js';
import type { Extrato } from './extrato.js';
import type { Movimento } from './movimento.js';

export const dadosPessoais = [
  personalData<Debito>({
    type: 'Debito',
    kind: 'debitos',
    whose: (debitos) => debitos.map(({ origemId }) => origemId),
  }),
  personalData<Extrato>({
    type: 'Extrato',
    kind: 'debitos',
    whose: (extratos) => extratos.flatMap(({ debitos }) => debitos.map(({ origemId }) => origemId)),
  }),
  personalData<Movimento>({
    type: 'Movimento',
    kind: 'debitos',
    whose: (movimentos) => sql`
      select coalesce(m.titular_id, d.origem_id) as id from movimento m left join debito d on d.id = m.debito_id
      where m.id = any(${idsDe(movimentos)})`,
  }),
];
