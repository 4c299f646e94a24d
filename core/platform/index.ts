// What modules build on. Servers, workers and commands may also reach further in.
export { can, requireAdministrator, requireOfStaff, requirePermission, type Actor } from './access/actor.js';
export { accountClosed } from './access/encerrar-conta.js';
export { proofOfLogin } from './access/logins.js';
export { permissionsOf, STAFF } from './access/permissions.js';
export {
  identityProved,
  representationsOf,
  representedIds,
  type Power,
  type Representation,
} from './access/representation.js';
export { digest } from './access/tokens.js';
export type { App } from './app.js';
export { continueAct, perform, type Act } from './audit/act.js';
export { AlteracaoConnection, Ato, atoPorId } from './audit/auditoria.resolver.js';
export { changed, created, recordChanges, type Change } from './audit/changes.js';
export { shown, wordsOfField } from './audit/formats.js';
export { changesTo, creationOf, historicoDe, type HistorySource } from './audit/history.js';
export { refuseIfChangedSince, versionOf } from './audit/versions.js';
export { describeAct, recordName, type Fields, type Format, type Vocabulary } from './audit/vocabulary.js';
export { rehearse } from './audit/rehearse.js';
export type { Sheets } from './browser/printer.js';
export { isCheckCode, newCheckCode, readCheckCode } from './check-code.js';
export { insertRows, updateRows } from './database/bulk.js';
export { shareTurn, takeNumbers, takeTurn } from './database/counter.js';
export { pack, unpack } from './database/json.js';
export type { Migration } from './database/migrate.js';
export { during } from './database/period.js';
export { Registro } from './database/registro.js';
export { allOf, containing, sql, when, type Sql } from './database/sql.js';
export { isTransient, read, write, type Session, type Tx } from './database/transaction.js';
export type { DadosDosEventos, EventoPublicado } from './events/catalogo.js';
export { CursorArgs, followEvents } from './events/eventos.resolver.js';
export { tributosDosEventos } from './events/filtro.js';
export { followNewEvents } from './events/follow-new-events.js';
export { emit } from './events/outbox.js';
export { topics } from './events/signals.js';
export { Arquivo, CSV, filesOf, PDF, registerFile, requireFile } from './files/arquivo.js';
export { defineDocument, documentPath, drawDocument, renderedDocument, type DocumentKind } from './files/documents.js';
export { downloadPath, downloads, readableRows, type Download, type ShowRecords } from './files/downloads.js';
export { claimUpload, dropUploads, holdUpload } from './files/loose-uploads.js';
export { publicCopyPath, type PublicCopy } from './files/public-copies.js';
export { uploadPurposes, type UploadPurpose } from './files/purposes.js';
export { MAX_UPLOAD_BYTES, pathOfFile, storeBytes } from './files/storage.js';
export { UPLOAD_PERMISSION } from './files/upload.js';
export { loadAll, rowBy, rowsBy } from './graphql/batches.js';
export {
  connectionOf,
  NEWEST_FIRST,
  OLDEST_FIRST,
  PageArgs,
  paginate,
  PARENT,
  under,
  type Order,
  type Scope,
} from './graphql/connection.js';
export type { Batch, Context } from './graphql/context.js';
export * from './graphql/decorators.js';
export { Opcao } from './graphql/opcao.js';
export * from './graphql/scalars.js';
export { follow, subscription } from './graphql/subscription.js';
export { Hook } from './hooks.js';
export { html, Html } from './html.js';
export { holderOf } from './identity/icp-brasil.js';
export { FIRST_ID, isId, newId } from './ids.js';
export { gapless, type Invariant } from './invariants.js';
export { attachFile } from './jobs/attach.js';
export type { ChunkResult, Job, Ocorrencia, Run } from './jobs/job.js';
export { wake, type Routine } from './jobs/routine.js';
export { Scratch } from './jobs/scratch.js';
export { findTarefa, inputOf, isOver, startTarefa, stateOf, Tarefa, tarefasOf, visibleTarefas } from './jobs/tarefa.js';
export { TarefaPayload, tarefaPayload } from './jobs/tarefas.resolver.js';
export { waitForTarefa } from './jobs/wait-for-tarefa.js';
export {
  Consulta,
  ConsultaConnection,
  DadoConsultado,
  FiltroDeConsultas,
  looksMatching,
} from './looks/consultas.resolver.js';
export { writeLooks } from './looks/write-looks.js';
export { DATA_KINDS, personalData, type DataKind } from './looks/personal-data.js';
export { Permissao } from './administration/papeis.resolver.js';
export { sectorOf, sectorRemoved, Setor } from './administration/setores.js';
export { hasWords } from './administration/search.js';
export {
  canSendMail,
  canSendSms,
  readEmail,
  readMobile,
  requireMail,
  sendMail,
  sendMails,
  sendManySms,
  sendSms,
  type Mail,
} from './messages/index.js';
export { EstadoDaMensagem } from './messages/mensagem.js';
export type { Module } from './module.js';
export * from './outbound/index.js';
export { limitRate, refundRate, refuseIfLimited, TooManyAttempts, type RateLimit } from './rate-limit/index.js';
export { Registry } from './registry.js';
export type { Dataset } from './reports/dataset.js';
export { ValorNomeadoInput } from './reports/relatorios.resolver.js';
export { actingOnBehalf } from './taxpayer/on-behalf.js';
export { openFields, openOperation, openType, OWN_UPLOADS, powersOf } from './taxpayer/openings.js';
export type { SearchHit, SearchKind } from './search.js';
export { decrypt, encrypt, sameSecret, sign, verify } from './secrets.js';
export { serviceOf, type SoapCall, type SoapOperation, type SoapRequest, type SoapService } from './soap.js';
export { Configuration } from './tenancy/configuration.js';
export { publicAddress, timbreOf } from './tenancy/tenant.js';
export { trustFolders, trustOf } from './trust/trust-of-town.js';
export { commonName } from './trust/trust.js';
export { DadoDoDocumento, unknownCode, Verificacao, VERIFICATIONS_BY_ADDRESS, type Verifier } from './verification.js';
