import { openOperation, openType, sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS } from '../debitos/index.js';
import { ExtratoEmitido } from './extratos/emitir-extrato.js';

// Not a property's statement, which names its first owner.
export const acessoDoContribuinte = [
  openType(ExtratoEmitido, {
    table: 'extrato',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.contribuinte_id = any(${ids})`,
    fields: 'id em total pdf',
  }),
  openOperation('Mutation.emitirExtrato', CONSULTAR_DEBITOS, {
    contribuinteId: Contribuinte,
    em: true,
    chaveIdempotencia: true,
  }),
];
