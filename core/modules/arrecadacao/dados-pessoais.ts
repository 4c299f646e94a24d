import { idsDe } from '../../kernel/index.js';
import { personalData, sql } from '../../platform/index.js';
import type { CreditoDoTitular } from './filas/filas.resolver.js';
import type { Pagamento } from './pagamento.js';
import type { UsoDeCredito } from './uso.js';

export const dadosPessoais = [
  personalData<Pagamento>({
    type: 'Pagamento',
    kind: 'pagamentos',
    whose: (pagamentos) => sql`
      select unnest(array[contribuinte_id, origem_id]) as id from guia
      where id = any(${pagamentos.map(({ guiaId }) => guiaId)})`,
  }),
  personalData<CreditoDoTitular>({
    type: 'CreditoDoTitular',
    kind: 'pagamentos',
    whose: (creditos) => sql`select unnest(${idsDe(creditos)}::uuid[]) as id`,
  }),
  personalData<UsoDeCredito>({
    type: 'UsoDeCredito',
    kind: 'pagamentos',
    whose: (usos) => sql`select unnest(${usos.map(({ titularId }) => titularId)}::uuid[]) as id`,
  }),
];
