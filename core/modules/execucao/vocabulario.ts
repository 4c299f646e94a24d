import {
  changesTo,
  creationOf,
  PARENT,
  shown,
  sql,
  type HistorySource,
  type Sql,
  type Vocabulary,
} from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { TIPOS_DE_ANDAMENTO } from './andamento.js';
import { VER_EXECUCOES } from './execucao.js';
import { TIPOS_DE_PROVIDENCIA } from './providencias.js';
import { RESPOSTAS } from './remessa.js';

const NUMERO = sql`'nº ' || numero || '/' || ano`;
const DA_CDA = sql`(select ${NUMERO} from cda where id = t.cda_id)`;
const DA_EXECUCAO = sql`(select 'da execução ' || ${NUMERO} from execucao_fiscal where id = t.execucao_id)`;

const execucao = shown.nameIn('execucao_fiscal', NUMERO);
const procurador = shown.nameIn('procurador_do_municipio', sql`nome`);
const vara = shown.nameIn('vara', sql`nome || ', ' || comarca`);
const CADASTRO = { nome: ['Nome', shown.text], ativo: 'Recebe novas execuções', padrao: 'Padrão' } as const;

export const vocabulario: Vocabulary = {
  acts: {
    salvarProcuradorDoMunicipio: 'Cadastro de procurador',
    salvarVara: 'Cadastro de vara',
    remeterAProcuradoria: 'Remessa de CDAs à procuradoria',
    responderRemessaAProcuradoria: 'Resposta da procuradoria a uma remessa',
    registrarProvidenciaPrevia: 'Registro de providência prévia à execução',
    prepararExecucoes: 'Preparação de execuções fiscais',
    prepararExecucoesEmLote: 'Preparação de execuções fiscais em lote',
    refazerPeticao: 'Nova petição inicial',
    descartarExecucao: 'Descarte de execução fiscal',
    encaminharExecucao: 'Encaminhamento de execução ao fórum',
    ajuizarExecucao: 'Ajuizamento de execução fiscal',
    alterarExecucao: 'Alteração de execução fiscal',
    apensarExecucao: 'Apensamento ou separação de execuções',
    registrarAndamentoDaExecucao: 'Andamento de execução fiscal',
    anularAndamentoDaExecucao: 'Anulação de andamento de execução',
    registrarGarantia: 'Garantia de execução fiscal',
    liberarGarantia: 'Liberação de garantia',
    converterDeposito: 'Conversão de depósito em renda',
    peticionarNaExecucao: 'Petição em execução fiscal',
  },
  records: {
    procurador_do_municipio: {
      label: 'Procurador',
      name: procurador,
      fields: { ...CADASTRO, oab: ['OAB', shown.text] },
    },
    vara: {
      label: 'Vara',
      name: vara,
      fields: { ...CADASTRO, comarca: ['Comarca', shown.text], juiz: ['Juiz', shown.text] },
    },
    remessa_a_procuradoria: {
      label: 'Remessa à procuradoria',
      name: shown.nameIn('remessa_a_procuradoria', NUMERO),
      fields: { quantidade: 'CDAs', observacao: ['Observação', shown.text] },
    },
    cda_remetida: {
      label: 'CDA remetida',
      name: shown.nameIn('cda_remetida', DA_CDA),
      fields: { resposta: ['Resposta', shown.option(RESPOSTAS)], motivo: ['Motivo', shown.text], respondidaEm: null },
    },
    providencia_previa: {
      label: 'Providência prévia da CDA',
      name: shown.nameIn('providencia_previa', DA_CDA),
      fields: { tipo: ['Tipo', shown.option(TIPOS_DE_PROVIDENCIA)], dia: 'Dia', descricao: ['Descrição', shown.text] },
    },
    execucao_fiscal: {
      label: 'Execução fiscal',
      name: execucao,
      fields: {
        processo: ['Processo', shown.text],
        valorDaCausa: ['Valor da causa', shown.money],
        procuradorId: ['Procurador', procurador],
        varaId: ['Vara', vara],
        principalId: ['Apensa à execução', execucao],
        peticaoId: null,
        peticionadaEm: 'Petição de',
        encaminhadaEm: 'Encaminhada em',
        ajuizadaEm: 'Ajuizada em',
        extintaEm: 'Extinta em',
        descartadaEm: 'Descartada em',
      },
    },
    andamento_da_execucao: {
      label: 'Andamento',
      name: shown.nameIn('andamento_da_execucao', DA_EXECUCAO),
      fields: {
        tipo: ['Tipo', shown.option(TIPOS_DE_ANDAMENTO)],
        dia: 'Dia',
        descricao: ['Descrição', shown.text],
        motivoDaAnulacao: ['Anulado porque', shown.text],
      },
    },
    garantia_da_execucao: {
      label: 'Garantia',
      name: shown.nameIn('garantia_da_execucao', DA_EXECUCAO),
      fields: {
        valor: ['Valor', shown.money],
        liberadaEm: 'Liberada em',
        pagamentoId: ['Convertida em renda em', shown.nameIn('pagamento', sql`to_char(dia_contabil, 'DD/MM/YYYY')`)],
      },
    },
  },
};

const providencias = (quais: Sql) =>
  creationOf('providencia_previa', sql`select id, ato_id, tipo, dia, descricao from providencia_previa where ${quais}`);

export const historico: HistorySource[] = [
  {
    of: 'contribuinte',
    entries: changesTo(
      sql`select id from execucao_fiscal where contribuinte_id = any(array(${idsDoContribuinte(PARENT)}))`,
    ),
  },
  {
    of: 'execucao_fiscal',
    entries: changesTo(sql`
      select id from andamento_da_execucao where execucao_id = ${PARENT}
      union all select id from garantia_da_execucao where execucao_id = ${PARENT}`),
  },
  { of: 'cda', entries: providencias(sql`cda_id = ${PARENT}`) },
  { of: 'cda', entries: changesTo(sql`select id from cda_remetida where cda_id = ${PARENT}`) },
  { of: 'ato', entries: providencias(sql`ato_id = ${PARENT}`) },
].map((fonte) => ({ ...fonte, permission: VER_EXECUCOES }));
