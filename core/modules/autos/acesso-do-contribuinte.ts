import { openFields, openType, sql, type Sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { CONSULTAR_DEBITOS, Debito } from '../debitos/index.js';
import { aguardaCiencia } from '../dte/index.js';
import { ACOMPANHAR_PROCESSOS, deSeuProcesso, Processo } from '../processos/index.js';
import { AutoInfracao, ItemDoAuto } from './auto.js';

const notificados = (ids: Sql, conta: Sql) =>
  sql`${deSeuProcesso(ids, conta)} and not ${aguardaCiencia(sql`t.comunicacao_id`)}`;

export const acessoDoContribuinte = [
  openType(AutoInfracao, {
    table: 'auto_infracao',
    power: ACOMPANHAR_PROCESSOS,
    where: notificados,
    fields: `id numero lavradoEm cienteEm prazoAte canceladoEm relato exemplo situacao itens tributo multa total saldo pago
      processo contribuinte comunicacao papel`,
  }),
  openType(ItemDoAuto, {
    table: 'item_do_auto',
    power: ACOMPANHAR_PROCESSOS,
    where: (ids, conta) =>
      sql`t.auto_id = any(array(select t.id from auto_infracao t where ${notificados(ids, conta)}))`,
    fields: `id numero descricao nomeDaInfracao fundamento ocorridaEm dolo reincidencia tributo multa total calculo periodos
      reducoes situacao saldo pago conta auto`,
  }),
  openFields(ItemDoAuto, 'debitos', CONSULTAR_DEBITOS),
  openFields(Debito, 'itemDoAuto'),
  openFields(Processo, 'autos'),
  openFields(Contribuinte, 'autosDeInfracao', ACOMPANHAR_PROCESSOS),
  openFields('Query', 'autoInfracao autosDeInfracao'),
];
