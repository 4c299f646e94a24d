import { openFields, openOperation, openType, OWN_UPLOADS, sql, type Sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { AdesaoAoDte } from './adesao/adesao.entity.js';
import { Ciencia } from './ciencia/ciencia.js';
import { ABERTA, Comunicacao } from './comunicacao.js';
import { ADERIR_AO_DTE, DAR_CIENCIA, RESPONDER_MENSAGENS, VER_A_CAIXA } from './permissoes.js';
import { RespostaDaComunicacao } from './responder.js';

const suas = (ids: Sql) => sql`t.contribuinte_id = any(${ids})`;
const deUmaAberta = (ids: Sql) =>
  sql`t.comunicacao_id = any(array(select t.id from comunicacao t where ${suas(ids)} and ${ABERTA}))`;

export const acessoDoContribuinte = [
  openType(Comunicacao, {
    table: 'comunicacao',
    power: VER_A_CAIXA,
    where: suas,
    fields: `id protocolo tipo nomeDoTipo cor assunto texto pecas pdf enviadaEm lidaEm lidaPor exigeCiencia decursoEm ciencia
      prazo prazoAte semEfeitoEm aceitaResposta bloqueiaPortal exigeCertificado vez respostas referenciaTipo referenciaId contribuinte`,
  }),
  openType(Ciencia, {
    table: 'ciencia',
    power: VER_A_CAIXA,
    where: deUmaAberta,
    fields: 'id forma dia registradaEm quem termo',
  }),
  openType(RespostaDaComunicacao, {
    table: 'resposta_da_comunicacao',
    power: VER_A_CAIXA,
    where: deUmaAberta,
    fields: 'id enviadaEm doContribuinte autor texto pecas',
  }),
  openType(AdesaoAoDte, {
    table: 'adesao_ao_dte',
    power: VER_A_CAIXA,
    where: suas,
    fields: 'id inicio encerradaEm origem fundamento email celular termo',
  }),
  openFields(Contribuinte, 'comunicacoes adesaoAoDte', VER_A_CAIXA),
  openFields('Query', 'comunicacao comunicacoes'),
  openOperation('Mutation.aderirAoDte', ADERIR_AO_DTE, { contribuinteId: Contribuinte }),
  openOperation('Mutation.sairDoDte', ADERIR_AO_DTE, { contribuinteId: Contribuinte, motivo: true }),
  openOperation('Mutation.abrirComunicacao', DAR_CIENCIA, { comunicacaoId: Comunicacao }),
  openOperation('Mutation.responderComunicacao', RESPONDER_MENSAGENS, {
    comunicacaoId: Comunicacao,
    texto: true,
    anexos: OWN_UPLOADS,
    chaveIdempotencia: true,
  }),
];
