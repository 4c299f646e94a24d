import { openFields, openOperation, openType, sql, type Power, type Sql } from '../../platform/index.js';
import { CONSULTAR_CADASTRO, Contribuinte } from '../contribuintes/index.js';
import { Empresa } from '../empresas/index.js';
import { EventoDeNfse } from './evento.js';
import { Nfse } from './nfse.js';

export const CONSULTAR_NOTAS: Power = {
  codigo: 'notas',
  descricao: 'Consultar notas fiscais emitidas e recebidas',
  requires: CONSULTAR_CADASTRO,
};

export const AGIR_SOBRE_NOTAS: Power = {
  codigo: 'emitir_notas',
  descricao: 'Emitir, cancelar, aceitar e contestar notas fiscais',
  requires: CONSULTAR_NOTAS,
};

/** A note names its parties by number, since most customers are in no register. */
function daParte(nota: Sql, ids: Sql): Sql {
  const documentos = sql`any(array(select cpf_cnpj from contribuinte where id = any(${ids})))`;
  return sql`${nota}.cpf_cnpj_do_prestador = ${documentos} or ${nota}.cpf_cnpj_do_tomador = ${documentos}
    or ${nota}.cpf_cnpj_do_intermediario = ${documentos}`;
}

const CANCELAMENTO = {
  nfseId: Nfse,
  empresaId: Empresa,
  causa: true,
  justificativa: true,
  chaveIdempotencia: true,
} as const;

export const acessoDoContribuinte = [
  // `memoria` is for staff, since it may show the provider's revenue to a customer.
  openType(Nfse, {
    table: 'nfse',
    power: CONSULTAR_NOTAS,
    where: (ids) => daParte(sql`t`, ids),
    fields: `id origem canal numero serie codigoDeVerificacao chaveDeAcesso emitidaEm mes item valorServicos base iss recolhimento
      situacao prestador dps tributacao empresa substitui substituta eventos cancelavelAte substituivelAte contestavelAte pdf`,
  }),
  // The note that a request would issue may name another customer, so `novaDps` is for staff.
  openType(EventoDeNfse, {
    table: 'evento_de_nfse',
    power: CONSULTAR_NOTAS,
    where: (ids) => sql`exists (select from nfse n where n.id = t.nfse_id and (${daParte(sql`n`, ids)}))`,
    fields: 'id tipo autor ocorridoEm motivo justificativa peloLink nfse decisao',
  }),
  openFields(Empresa, 'nfses impedimentoParaEmitir', CONSULTAR_NOTAS),
  openFields(Empresa, 'previaDeNfse', AGIR_SOBRE_NOTAS),
  openFields('Query', 'nfse nfses'),
  openOperation('Mutation.emitirNfse', AGIR_SOBRE_NOTAS, { empresaId: Empresa, dps: true, chaveIdempotencia: true }),
  openOperation('Mutation.cancelarNfse', AGIR_SOBRE_NOTAS, CANCELAMENTO),
  openOperation('Mutation.substituirNfse', AGIR_SOBRE_NOTAS, { ...CANCELAMENTO, dps: true }),
  openOperation('Mutation.pedirCancelamentoDeNfse', AGIR_SOBRE_NOTAS, { ...CANCELAMENTO, substituta: true }),
  openOperation('Mutation.manifestarNfse', AGIR_SOBRE_NOTAS, {
    nfseId: Nfse,
    contribuinteId: Contribuinte,
    aceitar: true,
    causa: true,
    justificativa: true,
  }),
];
