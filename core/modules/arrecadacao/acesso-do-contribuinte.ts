import { openFields, openOperation, openType, sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS, Debito } from '../debitos/index.js';
import { Guia } from '../guias/index.js';
import { Imovel } from '../imoveis/index.js';
import { Pagamento } from './pagamento.js';

export const acessoDoContribuinte = [
  // Not `referencia`: after a correction, the code that was paid may be of somebody else's guia.
  openType(Pagamento, {
    table: 'pagamento',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.guia_id = any(array(select id from guia where contribuinte_id = any(${ids})))`,
    fields: 'id valor pagoEm canal autenticacao aplicado credito estornado guia',
  }),
  openFields(Guia, 'pagamentos'),
  openFields(Debito, 'pagamentos'),
  openFields(Contribuinte, 'pagamentos', CONSULTAR_DEBITOS),
  openFields(Imovel, 'pagamentos', CONSULTAR_DEBITOS),
  openFields('Query', 'pagamento pagamentos'),
  openOperation('Subscription.pagamentoDoContribuinte', CONSULTAR_DEBITOS, { contribuinteId: Contribuinte }),
];
