import { openFields, openType, sql } from '../../platform/index.js';
import { aguardaCiencia } from '../dte/index.js';
import { Empresa } from '../empresas/index.js';
import { DECLARAR } from '../iss/index.js';
import { ACOMPANHAR_PROCESSOS, deSeuProcesso, Processo } from '../processos/index.js';
import { DocumentoDaFiscalizacao } from './documentos/documento.js';
import { OrdemServico } from './ordens/ordem.js';

/** The order from the ciência of its termo de início, and each document from that of its intimação. Never the worksheet. */
export const acessoDoContribuinte = [
  openType(OrdemServico, {
    table: 'ordem_servico',
    power: ACOMPANHAR_PROCESSOS,
    where: (ids, conta) => sql`${deSeuProcesso(ids, conta)} and t.iniciada_em is not null`,
    fields: `id numero situacao de ate tributos auditores iniciadaEm prazoAte encerradaEm bloqueiaDeclaracoes bloqueiaGuias
      documentos processo`,
  }),
  openType(DocumentoDaFiscalizacao, {
    table: 'documento_da_fiscalizacao',
    power: ACOMPANHAR_PROCESSOS,
    where: (ids, conta) => sql`${deSeuProcesso(ids, conta)}
      and not ${aguardaCiencia(sql`(select comunicacao_id from exigencia where id = t.exigencia_id)`)}`,
    fields: 'id nome recebidoEm emPapel devolvidoEm exigencia',
  }),
  openFields(Processo, 'ordemServico'),
  openFields(Empresa, 'bloqueiosDaFiscalizacao', DECLARAR),
];
