import { openFields, openOperation, openType, OWN_UPLOADS, readableRows, sql, type Sql } from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { Debito } from '../debitos/index.js';
import { aguardaCiencia } from '../dte/index.js';
import { Empresa } from '../empresas/index.js';
import { Imovel } from '../imoveis/index.js';
import type { DonoDePecas } from '../pecas/index.js';
import { Andamento, PARA_O_INTERESSADO } from './andamentos/andamento.js';
import { Exigencia } from './exigencias/exigencia.js';
import { ACOMPANHAR_PROCESSOS, PETICIONAR, TRAMITAR, VER_PROCESSOS } from './permissoes.js';
import { lerProcessos, Processo } from './processo.js';
import { processoLegivel } from './sigilo.js';

/** Having opened a case for a client gives a proxy nothing once the procuração ends. */
const seus = (ids: Sql, conta: Sql) =>
  sql`t.visivel and (t.contribuinte_id = any(${ids}) or t.contribuinte_id is null and t.conta_id = ${conta})`;

/** The condition that a row `t` with a `processo_id` is of a case that the taxpayer sees. */
export const deSeuProcesso = (ids: Sql, conta: Sql): Sql =>
  sql`t.processo_id = any(array(select t.id from processo t where ${seus(ids, conta)}))`;

const DA_CONTA_TAMBEM = { forTheAccountToo: true };
const SOBRE = { processoId: Processo, passo: true, chaveIdempotencia: true } as const;
const ESCRITO = { texto: true, anexos: OWN_UPLOADS, chaveIdempotencia: true } as const;

/** What a taxpayer may say in a request. */
export const DE_UM_PEDIDO = {
  ...({ tipo: true, assunto: true, respostas: true, ...ESCRITO } as const),
  ...{ contribuinteId: Contribuinte, imovelId: Imovel, empresaId: Empresa, debitoIds: Debito },
};

export const acessoDoContribuinte = [
  openType(Processo, {
    table: 'processo',
    power: ACOMPANHAR_PROCESSOS,
    where: seus,
    fields: `id numero tipo nomeDoTipo categoria conduzido assunto abertoEm situacao resultado concluidoEm prazoFinal passo
      nomeDaEtapa nomesDasEtapas respostas nota comentario contribuinte imovel empresa debitos andamentos exigencias origem
      derivados`,
  }),
  openType(Andamento, {
    table: 'andamento',
    power: ACOMPANHAR_PROCESSOS,
    where: (ids, conta) => sql`${deSeuProcesso(ids, conta)} and ${PARA_O_INTERESSADO}`,
    fields: 'id tipo titulo texto em autor setor doInteressado pecas desentranhado comunicacao',
  }),
  openType(Exigencia, {
    table: 'exigencia',
    power: ACOMPANHAR_PROCESSOS,
    where: (ids, conta) => sql`${deSeuProcesso(ids, conta)} and not ${aguardaCiencia(sql`t.comunicacao_id`)}`,
    fields: 'id documentos prazo prazoAte encerradaEm andamento resposta',
  }),
  openFields(Contribuinte, 'processos', ACOMPANHAR_PROCESSOS),
  openFields('Query', 'processo processos'),
  openOperation('Mutation.abrirProcesso', PETICIONAR, DE_UM_PEDIDO, DA_CONTA_TAMBEM),
  openOperation('Mutation.juntarPeticao', PETICIONAR, { ...SOBRE, ...ESCRITO }, DA_CONTA_TAMBEM),
  openOperation('Mutation.responderExigencia', PETICIONAR, { exigenciaId: Exigencia, ...ESCRITO }, DA_CONTA_TAMBEM),
  openOperation('Mutation.desistirDoProcesso', PETICIONAR, { ...SOBRE, motivo: true }, DA_CONTA_TAMBEM),
  openOperation('Mutation.avaliarProcesso', PETICIONAR, { ...SOBRE, nota: true, comentario: true }, DA_CONTA_TAMBEM),
];

export const pecasDosAndamentos: DonoDePecas = {
  tipo: 'andamento',
  enviam: [TRAMITAR],
  async ler(tx, id) {
    const doAndamento = sql`(
      select t.processo_id from andamento t where t.id = ${id} and ${readableRows(tx, 'andamento', VER_PROCESSOS)}
        and not exists (select from andamento where desentranha_id = t.id))`;
    const records = await lerProcessos(tx, sql`t.id = ${doAndamento} and ${processoLegivel(tx)}`);
    return records.length > 0 ? { type: 'Processo', records } : undefined;
  },
};
