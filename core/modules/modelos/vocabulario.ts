import {
  creationOf,
  PARENT,
  shown,
  sql,
  type Format,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { ALTERAR_MODELOS } from './modelo.js';
import { tiposDeDocumento } from './tipo-de-documento.js';

const nomeDoTipo: Format<string> = (codigo, { session }) =>
  tiposDeDocumento.of(session.app).find((tipo) => tipo.codigo === codigo)?.nome ?? codigo;

export const vocabulario: Vocabulary = {
  acts: {
    salvarModelo: 'Alteração de modelo de documento',
    restaurarModelo: 'Restauração de modelo de documento',
    imprimirAmostraDoModelo: 'Amostra de modelo de documento',
    'imprimir:documento': 'Impressão de documento',
  },
  records: {
    documento: {
      label: 'Documento',
      name: shown.nameIn('documento', sql`titulo`),
      fields: { semEfeito: ['Sem efeito', shown.text] },
    },
    versao_do_modelo: {
      label: 'Modelo de documento',
      fields: { tipo: ['Documento', nomeDoTipo], numero: 'Versão', padrao: 'Volta ao texto padrão' },
    },
    tarefa: { fields: { modelo: ['Documento', nomeDoTipo], corpo: null } },
  },
};

export const historico: HistorySource[] = [
  {
    of: 'ato',
    permission: ALTERAR_MODELOS,
    entries: creationOf(
      'versao_do_modelo',
      sql`select id, ato_id, tipo, numero, corpo is null as padrao from versao_do_modelo where ato_id = ${PARENT}`,
    ),
  },
];
