import { openFields, openType, sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS, Debito } from '../debitos/index.js';
import { ExecucaoFiscal } from './execucao.js';

export const acessoDoContribuinte = [
  // One that is being prepared, and the town's steps in court, are the procuradoria's own business.
  openType(ExecucaoFiscal, {
    table: 'execucao_fiscal',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.contribuinte_id = any(${ids}) and t.ajuizada_em is not null and t.extinta_em is null`,
    fields: 'id processo',
  }),
  openFields(Contribuinte, 'execucoesFiscais', CONSULTAR_DEBITOS),
  openFields(Debito, 'execucaoFiscal'),
];
