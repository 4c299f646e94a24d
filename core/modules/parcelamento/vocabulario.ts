import { CAMPOS_DO_PROGRAMA, type FaixaDeDesconto, type Programa } from '../../legislacao/index.js';
import {
  changesTo,
  creationOf,
  PARENT,
  shown,
  sql,
  type Fields,
  type Format,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { nomeDoTributo } from '../parametros/index.js';
import { CANAIS, CAUSAS_DA_RESCISAO, VER_PARCELAMENTOS } from './parcelamento.js';
import { IMPUTACOES, PESSOAS, SUSPENSOES } from './programas.resolver.js';
import { descontosPorExtenso } from './termos.js';

const FASES = { exercicio: 'Exercício', divida_ativa: 'Dívida ativa', protesto: 'Protesto', execucao: 'Execução' };

const FORMATOS: Partial<Record<keyof Programa, Format>> = {
  nome: shown.text,
  fundamento: shown.text,
  tributos: shown.list(nomeDoTributo),
  fases: shown.list(shown.option(FASES)),
  pessoa: shown.option(PESSOAS),
  entradaMinima: shown.decimal,
  entradaNoReparcelamento: shown.decimal,
  prestacaoMinima: shown.decimal,
  jurosAoMes: shown.decimal,
  multaPorAtraso: shown.decimal,
  jurosPorMesDeAtraso: shown.decimal,
  faixas: shown.list(
    (faixa: FaixaDeDesconto) => `Em até ${faixa.ate}: ${descontosPorExtenso(faixa) || 'sem desconto'}`,
  ),
  imputacao: shown.option(IMPUTACOES),
  suspendeDesde: shown.option(SUSPENSOES),
};

const DO_PROGRAMA: Fields = Object.fromEntries(
  Object.entries(CAMPOS_DO_PROGRAMA).map(([campo, [rotulo]]) => [
    campo,
    [rotulo, FORMATOS[campo as keyof Programa] ?? shown.byShape],
  ]),
);

export const vocabulario: Vocabulary = {
  acts: {
    salvarProgramaDeParcelamento: 'Cadastro ou alteração de programa de parcelamento',
    parcelar: 'Parcelamento de débitos',
    indeferirParcelamento: 'Indeferimento de pedido de parcelamento',
    emitirGuiaDoParcelamento: 'Emissão de guia de prestações',
    atualizarCarneDoParcelamento: 'Atualização do carnê de um parcelamento',
    avisarDaRescisao: 'Aviso de rescisão de parcelamento',
    registrarEntregaDoAvisoDeRescisao: 'Entrega de aviso de rescisão de parcelamento',
    rescindirPorDescumprimento: 'Rescisão de parcelamento descumprido',
    rescindirParcelamento: 'Rescisão de parcelamento',
    desfazerRescisaoDoParcelamento: 'Desfazimento de rescisão de parcelamento',
    'imprimir:parcelamento': 'Impressão de carnê de parcelamento',
  },
  records: {
    programa_de_parcelamento: {
      label: 'Programa de parcelamento',
      name: shown.nameIn('programa_de_parcelamento', sql`programa ->> 'nome'`),
      fields: DO_PROGRAMA,
    },
    parcelamento: {
      label: 'Parcelamento',
      name: shown.nameIn('parcelamento', sql`'nº ' || numero || '/' || ano`),
      fields: {
        programa: ['Programa', shown.text],
        prestacoes: 'Prestações',
        desconto: ['Desconto', shown.money],
        total: ['Total', shown.money],
        canal: ['Aceito', shown.option(CANAIS)],
        aceitoPor: ['Aceito por', shown.text],
        prazoDoAviso: 'Prazo do aviso de rescisão',
        avisoEntregueEm: 'Aviso entregue em',
        comprovanteDoAviso: ['Comprovante da entrega', shown.text],
        quitadoEm: 'Quitado em',
        rescindidoEm: 'Rescindido em',
        causaDaRescisao: ['Causa da rescisão', shown.option(CAUSAS_DA_RESCISAO)],
        motivoDaRescisao: ['Motivo da rescisão', shown.text],
      },
    },
    parcelamento_indeferido: {
      label: 'Pedido de parcelamento indeferido',
      fields: { pedidoEm: 'Pedido em', debitos: ['Débitos', shown.text] },
    },
  },
};

const DELE = sql`contribuinte_id = any(array(${idsDoContribuinte(PARENT)}))`;
const INDEFERIDOS = sql`select id, ato_id, pedido_em as "pedidoEm", debitos from parcelamento_indeferido`;

export const historico: HistorySource[] = [
  { of: 'contribuinte', entries: changesTo(sql`select id from parcelamento where ${DELE}`) },
  { of: 'contribuinte', entries: creationOf('parcelamento_indeferido', sql`${INDEFERIDOS} where ${DELE}`) },
  { of: 'ato', entries: creationOf('parcelamento_indeferido', sql`${INDEFERIDOS} where ato_id = ${PARENT}`) },
].map((fonte) => ({ ...fonte, permission: VER_PARCELAMENTOS }));
