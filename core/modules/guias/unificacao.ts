import { sql } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { VER_GUIAS } from './guia.js';

export const naUnificacao = [
  pertences.add({
    rotulo: 'Guias',
    permissao: VER_GUIAS,
    de: (tx, id) => tx.count(sql`guia where contribuinte_id in ${idsDoContribuinte(id)}`),
  }),
];
