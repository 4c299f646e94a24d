import {
  changesTo,
  creationOf,
  PARENT,
  shown,
  sql,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { MOTIVOS_DE_DEVOLUCAO } from './aviso.js';
import { ENTREGAS, TIPOS_DE_AVISO, VER_COBRANCA } from './campanha.js';

export const vocabulario: Vocabulary = {
  acts: {
    criarCampanha: 'Campanha de cobrança',
    imprimirAvisos: 'Impressão de avisos de cobrança',
    postarCampanha: 'Postagem dos avisos de uma campanha',
    postarAviso: 'Postagem de aviso de cobrança',
    registrarDevolucao: 'Devolução de aviso de cobrança',
    desfazerDevolucao: 'Correção da devolução de um aviso',
  },
  records: {
    campanha: {
      label: 'Campanha',
      name: shown.nameIn('campanha', sql`nome`),
      fields: {
        tipo: ['Papel', shown.option(TIPOS_DE_AVISO)],
        entrega: ['Entrega', shown.option(ENTREGAS)],
        comGuia: 'Com guia',
        diasDePrazo: 'Dias para pagar',
      },
    },
    aviso_de_cobranca: {
      label: 'Aviso de cobrança',
      name: shown.nameIn('aviso_de_cobranca', sql`'de ' || to_char(emitido_em, 'DD/MM/YYYY')`),
      fields: {
        tipo: ['Papel', shown.option(TIPOS_DE_AVISO)],
        valor: ['Valor', shown.money],
        prazo: 'Prazo',
        postadoEm: 'Postado em',
        devolvidoEm: 'Devolvido em',
        motivoDaDevolucao: ['Motivo da devolução', shown.option(MOTIVOS_DE_DEVOLUCAO)],
      },
    },
    tarefa: {
      fields: {
        campanhaId: null,
        nome: ['Nome', shown.text],
        avisosPorVolume: 'Avisos por volume',
        reimprimir: 'Com os já impressos',
      },
    },
  },
};

const AVISOS_DA_PESSOA = sql`aviso_de_cobranca where contribuinte_id = any(array(${idsDoContribuinte(PARENT)}))`;

export const historico: HistorySource[] = [
  {
    of: 'contribuinte',
    entries: creationOf('aviso_de_cobranca', sql`select id, ato_id, tipo, valor::text, prazo from ${AVISOS_DA_PESSOA}`),
  },
  { of: 'contribuinte', entries: changesTo(sql`select id from ${AVISOS_DA_PESSOA}`) },
  {
    of: 'ato',
    entries: creationOf(
      'campanha',
      sql`select id, ato_id, tipo, entrega, com_guia as "comGuia", dias_de_prazo as "diasDePrazo" from campanha where ato_id = ${PARENT}`,
    ),
  },
].map((fonte) => ({ ...fonte, permission: VER_COBRANCA }));
