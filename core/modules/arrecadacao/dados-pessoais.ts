import { personalData, sql } from '../../platform/index.js';
import type { Pagamento } from './pagamento.js';

export const dadosPessoais = [
  personalData<Pagamento>({
    type: 'Pagamento',
    kind: 'pagamentos',
    whose: (pagamentos) => sql`
      select unnest(array[contribuinte_id, origem_id]) as id from guia
      where id = any(${pagamentos.map(({ guiaId }) => guiaId)})`,
  }),
];
