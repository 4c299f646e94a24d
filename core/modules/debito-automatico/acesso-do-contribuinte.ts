import { openFields, openOperation, openType, sql, type Power } from '../../platform/index.js';
import { CONSULTAR_DEBITOS, lancamentosDe } from '../debitos/index.js';
import { Imovel } from '../imoveis/index.js';
import { AdesaoAoDebito } from './adesao.js';
import { PedidoDeDebito } from './pedido.js';

const ENCERRAR: Power = {
  codigo: 'debito_automatico',
  descricao: 'Cancelar o débito automático de um imóvel',
  requires: CONSULTAR_DEBITOS,
};

export const acessoDoContribuinte = [
  // One in force cannot be a seller's. It may be a co-owner's, so only the end of the account shows.
  openType(AdesaoAoDebito, {
    table: 'adesao_ao_debito',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.fim is null
      and t.imovel_id = any(array(select imovel_id from titularidade where contribuinte_id = any(${ids}) and fim is null))`,
    fields: 'banco finalDaConta inicio pedidos',
  }),
  openType(PedidoDeDebito, {
    table: 'pedido_de_debito',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`(select lancamento_id from debito where id = t.debito_id) = any(${lancamentosDe(ids)})`,
    fields: 'vencimento valor situacao motivo debito',
  }),
  openFields(Imovel, 'codigoParaDebito bancosParaDebito adesaoAoDebito', CONSULTAR_DEBITOS),
  openOperation('Mutation.encerrarAdesaoAoDebito', ENCERRAR, { imovelId: Imovel }),
];
