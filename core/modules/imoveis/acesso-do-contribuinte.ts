import { openFields, openType, sql } from '../../platform/index.js';
import { CONSULTAR_CADASTRO, Contribuinte } from '../contribuintes/index.js';
import { Imovel } from './imovel.js';
import { Titularidade } from './titularidade.js';

export const acessoDoContribuinte = [
  // Whoever sold a property no longer sees it: what its record says now is the buyer's business.
  openType(Imovel, {
    table: 'imovel',
    power: CONSULTAR_CADASTRO,
    where: (ids) =>
      sql`t.id = any(array(select imovel_id from titularidade where contribuinte_id = any(${ids}) and fim is null))`,
    fields: `id inscricao endereco logradouro numero complemento bairro cep zona faceDeQuadra situacao areaTerreno
      fracaoIdeal areaConstruida anoConstrucao uso padrao conservacao campos ativo titulares titularidades`,
  }),
  openType(Titularidade, {
    table: 'titularidade',
    power: CONSULTAR_CADASTRO,
    where: (ids) => sql`t.contribuinte_id = any(${ids})`,
    fields: 'papel inicio fim contribuinte',
  }),
  openFields(Contribuinte, 'imoveis', CONSULTAR_CADASTRO),
  openFields('Query', 'imovel imoveis camposDoImovel'),
];
