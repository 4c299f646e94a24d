import { openFields, openOperation, openType, type Power } from '../../platform/index.js';
import { CONSULTAR_CADASTRO, Contribuinte } from '../contribuintes/index.js';
import { Imovel } from '../imoveis/index.js';
import { Certidao, certidaoDe } from './certidao.js';

const CERTIDOES: Power = { codigo: 'certidoes', descricao: 'Emitir e baixar certidões', requires: CONSULTAR_CADASTRO };

export const acessoDoContribuinte = [
  // A property's certidão says what it was asked for, so it belongs to whoever asked, and not to each later owner.
  openType(Certidao, {
    table: 'certidao',
    power: CERTIDOES,
    where: certidaoDe,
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
