import { openFields, openType, sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS, Debito } from '../debitos/index.js';
import { Cda } from './cdas/cda.js';

export const acessoDoContribuinte = [
  // Of its first debtor, as its paper is. Not `devedores`, nor the staff's reason for cancelling it.
  openType(Cda, {
    table: 'cda',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.contribuinte_id = any(${ids})`,
    fields: 'id numero natureza tributo valor versao emitidaEm canceladaEm situacao fase documento contribuinte',
  }),
  openFields(Contribuinte, 'cdas', CONSULTAR_DEBITOS),
  openFields(Debito, 'cda'),
  openFields('Query', 'cda'),
];
