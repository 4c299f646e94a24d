import { openFields, openType, sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS } from '../debitos/index.js';
import { Documento } from './documento.js';

export const acessoDoContribuinte = [
  openType(Documento, {
    table: 'documento',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.do_contribuinte and t.contribuinte_id = any(${ids})`,
    fields: 'id titulo tipo emitidoEm semEfeito exemplo codigo resumo pdf assinatura assinadoPor contribuinte',
  }),
  openFields(Contribuinte, 'documentos', CONSULTAR_DEBITOS),
  openFields('Query', 'documento documentos'),
];
