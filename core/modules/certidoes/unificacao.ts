import { sql } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { VER_CERTIDOES } from './certidao.js';

export const naUnificacao = [
  pertences.add({
    rotulo: 'Certidões',
    permissao: VER_CERTIDOES,
    de: (tx, id) => tx.count(sql`certidao where contribuinte_id in ${idsDoContribuinte(id)}`),
  }),
];
