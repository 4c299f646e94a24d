import { openOperation, openType, sql } from '../../../platform/index.js';
import { DE_UM_PEDIDO, PETICIONAR } from '../../processos/index.js';
import { RascunhoDePedido } from './rascunho.js';

const DO_RASCUNHO = { rascunhoId: RascunhoDePedido };

export const acessoDoContribuinte = [
  openType(RascunhoDePedido, {
    table: 'rascunho_de_pedido',
    power: PETICIONAR,
    // An operation's admission asks only whose request it is, with no account. The operation then checks the account.
    where: (ids, conta) => sql`t.contribuinte_id = any(${ids}) and t.conta_id = coalesce(${conta}, t.conta_id)`,
    fields:
      'id tipo nomeDoTipo contribuinte imovelId empresaId debitoIds assunto texto respostas anexos salvoEm expiraEm',
  }),
  openOperation('Mutation.salvarRascunhoDePedido', PETICIONAR, { ...DE_UM_PEDIDO, ...DO_RASCUNHO }),
  openOperation('Mutation.enviarRascunhoDePedido', PETICIONAR, { ...DE_UM_PEDIDO, ...DO_RASCUNHO }),
  openOperation('Mutation.descartarRascunhoDePedido', PETICIONAR, DO_RASCUNHO),
];
