import { openFields, openOperation, openType, sql, type Power } from '../../platform/index.js';
import { CONSULTAR_CADASTRO, Contribuinte } from '../contribuintes/index.js';
import { Imovel } from '../imoveis/index.js';
import { Certidao } from './certidao.js';

const CERTIDOES: Power = { codigo: 'certidoes', descricao: 'Emitir e baixar certidões', requires: CONSULTAR_CADASTRO };

export const acessoDoContribuinte = [
  // A property's certidão says what it was asked for, so it belongs to whoever asked, and not to each later owner.
  openType(Certidao, {
    table: 'certidao',
    power: CERTIDOES,
    where: (ids) =>
      sql`t.contribuinte_id = any(${ids}) or t.ato_id = any(array(select id from ato where em_nome_de = any(${ids})))`,
    fields: `id numero tipo codigo emitidaEm validaAte finalidade exemplo identificacao pendencias contribuinte imovel
      enderecoDeVerificacao pdf`,
  }),
  openFields(Contribuinte, 'certidoes', CERTIDOES),
  openFields(Imovel, 'certidoes', CERTIDOES),
  openFields('Query', 'certidao certidoes'),
  // Not by `cpfCnpj`, which may be anybody's.
  openOperation('Mutation.emitirCertidao', CERTIDOES, {
    contribuinteId: Contribuinte,
    imovelId: Imovel,
    finalidade: true,
    chaveIdempotencia: true,
  }),
];
