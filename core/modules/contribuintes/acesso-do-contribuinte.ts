import { openFields, openType, sql, type Power } from '../../platform/index.js';
import { Contribuinte } from './contribuinte.entity.js';

export const CONSULTAR_CADASTRO: Power = { codigo: 'cadastro', descricao: 'Consultar o cadastro e os imóveis' };

export const acessoDoContribuinte = [
  openType(Contribuinte, { table: 'contribuinte', where: (ids) => sql`t.id = any(${ids})`, fields: 'id nome cpfCnpj' }),
  openFields(Contribuinte, 'enderecos contatos', CONSULTAR_CADASTRO),
  openFields('Query', 'contribuinte contribuintes'),
];
