import { openFields, openOperation, openType, OWN_UPLOADS, sql } from '../../platform/index.js';
import { AutoInfracao, ItemDoAuto } from '../autos/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { Debito } from '../debitos/index.js';
import { aguardaCiencia } from '../dte/index.js';
import { Lancamento } from '../lancamentos/index.js';
import { ACOMPANHAR_PROCESSOS, deSeuProcesso, PETICIONAR, Processo } from '../processos/index.js';
import { Impugnacao, ObjetoImpugnado } from './impugnacao.js';
import { Julgamento } from './julgamento/julgamento.js';

const ESCRITO = { texto: true, anexos: OWN_UPLOADS, chaveIdempotencia: true } as const;
const PETICAO = { processoId: Processo, passo: true, ...ESCRITO } as const;

/** A co-debtor sees the hold and the revision, and nothing of another's case. */
export const acessoDoContribuinte = [
  openType(Impugnacao, {
    table: 'impugnacao',
    power: ACOMPANHAR_PROCESSOS,
    where: deSeuProcesso,
    fields: 'id apresentadaEm prazoAte tempestiva processo fase auto objetos valor julgamentos aguardaCiencia',
  }),
  openType(ObjetoImpugnado, {
    table: 'objeto_impugnado',
    power: ACOMPANHAR_PROCESSOS,
    where: deSeuProcesso,
    // Not `valores`, whose ceilings would tell of a decision before its ciência.
    fields: 'id descricao itemId valor recorrido encerradoEm desfecho mantido pagarAte',
  }),
  openType(Julgamento, {
    table: 'julgamento',
    power: ACOMPANHAR_PROCESSOS,
    where: (ids, conta) => sql`${deSeuProcesso(ids, conta)} and not ${aguardaCiencia(sql`t.comunicacao_id`)}`,
    fields:
      'id instancia proferidoEm esclarece recorrivel deOficio exonerado julgados andamento prazoAte esclarecimentoAte',
  }),
  openFields(Processo, 'impugnacao'),
  openFields(AutoInfracao, 'impugnacoes'),
  openFields(Lancamento, 'impugnavel'),
  openFields(Lancamento, 'impugnacoes', ACOMPANHAR_PROCESSOS),
  openFields(Debito, 'impugnacoes', ACOMPANHAR_PROCESSOS),
  openOperation('Mutation.apresentarImpugnacao', PETICIONAR, {
    ...{ lancamentoId: Lancamento, itemIds: ItemDoAuto, contribuinteId: Contribuinte },
    ...ESCRITO,
  }),
  openOperation('Mutation.recorrerDaDecisao', PETICIONAR, { ...PETICAO, objetoIds: ObjetoImpugnado }),
  openOperation('Mutation.pedirEsclarecimento', PETICIONAR, PETICAO),
  openOperation('Mutation.desistirDaImpugnacao', PETICIONAR, { ...PETICAO, objetoIds: ObjetoImpugnado }),
];
