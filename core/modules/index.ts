import { accounts } from '../platform/access/accounts.module.js';
import type { Module } from '../platform/index.js';
import { messages } from '../platform/messages/messages.module.js';
import { administration } from '../platform/administration/administration.module.js';
import { identity } from '../platform/identity/identity.module.js';
import { platform } from '../platform/platform.module.js';
import { webhooks } from '../platform/webhooks/webhooks.module.js';
import { abrasf } from './abrasf/index.js';
import { adn } from './adn/index.js';
import { ajustes } from './ajustes/index.js';
import { anotacoes } from './anotacoes/index.js';
import { apisBancarias } from './apis-bancarias/index.js';
import { arquivosDeNotas } from './arquivos-de-notas/index.js';
import { arrecadacao } from './arrecadacao/index.js';
import { atendimento } from './atendimento/index.js';
import { autos } from './autos/index.js';
import { certidoes } from './certidoes/index.js';
import { certificadoDigital } from './certificado/index.js';
import { cnab } from './cnab/index.js';
import { cobrancaAmigavel } from './cobranca-amigavel/index.js';
import { coleta } from './coleta/index.js';
import { contencioso } from './contencioso/index.js';
import { contribuintes } from './contribuintes/index.js';
import { credenciamento } from './credenciamento/index.js';
import { debitoAutomatico } from './debito-automatico/index.js';
import { debitos } from './debitos/index.js';
import { dividaAtiva } from './divida-ativa/index.js';
import { dte } from './dte/index.js';
import { empresas } from './empresas/index.js';
import { escrituracao } from './escrituracao/index.js';
import { estoque } from './estoque/index.js';
import { execucao } from './execucao/index.js';
import { fiscalizacaoUrbana } from './fiscalizacao-urbana/index.js';
import { fiscalizacao } from './fiscalizacao/index.js';
import { guias } from './guias/index.js';
import { imoveis } from './imoveis/index.js';
import { iptu } from './iptu/index.js';
import { iss } from './iss/index.js';
import { issFixo } from './iss-fixo/index.js';
import { lancamentos } from './lancamentos/index.js';
import { modelos } from './modelos/index.js';
import { nfse } from './nfse/index.js';
import { nfseAvulsa } from './nfse-avulsa/index.js';
import { nfseCorreio } from './nfse-correio/index.js';
import { noticias } from './noticias/index.js';
import { orgaos } from './orgaos/index.js';
import { parametros } from './parametros/index.js';
import { parcelamento } from './parcelamento/index.js';
import { pecas } from './pecas/index.js';
import { planilhas } from './planilhas/index.js';
import { portal } from './portal/index.js';
import { prescricao } from './prescricao/index.js';
import { impressosDoProcesso, processos } from './processos/index.js';
import { produtividade } from './produtividade/index.js';
import { protesto } from './protesto/index.js';
import { regua } from './regua/index.js';
import { remessas } from './remessas/index.js';
import { representacao } from './representacao/index.js';
import { requerimentos } from './requerimentos/index.js';
import { simplesNacional } from './simples-nacional/index.js';
import { tesouraria } from './tesouraria/index.js';

/** Lowest first: each may use only those before it. */
export const MODULES: readonly Module[] = [
  platform,
  messages,
  accounts,
  identity,
  administration,
  webhooks,
  parametros,
  planilhas,
  contribuintes,
  imoveis,
  anotacoes,
  empresas,
  certificadoDigital,
  debitos,
  modelos,
  representacao,
  pecas,
  dte,
  processos,
  impressosDoProcesso,
  ajustes,
  lancamentos,
  guias,
  arrecadacao,
  apisBancarias,
  coleta,
  remessas,
  cnab,
  debitoAutomatico,
  simplesNacional,
  orgaos,
  iptu,
  issFixo,
  nfse,
  iss,
  nfseCorreio,
  nfseAvulsa,
  adn,
  escrituracao,
  prescricao,
  dividaAtiva,
  parcelamento,
  cobrancaAmigavel,
  protesto,
  execucao,
  regua,
  estoque,
  autos,
  fiscalizacao,
  fiscalizacaoUrbana,
  contencioso,
  produtividade,
  tesouraria,
  certidoes,
  portal,
  noticias,
  abrasf,
  arquivosDeNotas,
  credenciamento,
  requerimentos,
  atendimento,
];
