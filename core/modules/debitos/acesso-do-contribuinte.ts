import { openFields, openType, sql, type Power, type Sql } from '../../platform/index.js';
import { CONSULTAR_CADASTRO, Contribuinte } from '../contribuintes/index.js';
import { Imovel } from '../imoveis/index.js';
import { Bloqueio } from './bloqueios.js';
import { Debito } from './debito.js';
import { Responsavel } from './responsaveis.js';

export const CONSULTAR_DEBITOS: Power = {
  codigo: 'debitos',
  descricao: 'Consultar débitos, guias e pagamentos',
  requires: CONSULTAR_CADASTRO,
};

/** The ids of the lançamentos for which any of these contribuintes answers today, as an array. */
export const lancamentosDe = (ids: Sql): Sql =>
  sql`array(select lancamento_id from responsavel where contribuinte_id = any(${ids}) and encerrada_em is null)`;

export const acessoDoContribuinte = [
  openType(Debito, {
    table: 'debito',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.lancamento_id = any(${lancamentosDe(ids)})`,
    fields: `id tributo exercicio parcela parcelas vencimento valor descricao saldo pago situacao fase atualizado imovel
      responsaveis bloqueios explicacao formaDeCalculo`,
  }),
  openType(Responsavel, {
    table: 'responsavel',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`t.contribuinte_id = any(${ids})`,
    fields: 'papel inicio encerradaEm contribuinte',
  }),
  // Not `processo`, which may be a co-owner's lawsuit.
  openType(Bloqueio, {
    table: 'bloqueio',
    power: CONSULTAR_DEBITOS,
    where: (ids) => sql`(select lancamento_id from debito where id = t.debito_id) = any(${lancamentosDe(ids)})`,
    fields: 'id causa impede inicio levantadoEm suspensao rotulo descricao comoPagar',
  }),
  openFields(Contribuinte, 'debitos extrato credito', CONSULTAR_DEBITOS),
  // Not `extrato` or `credito`, which add up what is every owner's.
  openFields(Imovel, 'debitos', CONSULTAR_DEBITOS),
  openFields('Query', 'debito debitos'),
];
