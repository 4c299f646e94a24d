import { creationOf, PARENT, shown, sql, type HistorySource, type Sql, type Vocabulary } from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { VER_DEBITOS } from '../debitos/index.js';
import { ENTREGAR_DOCUMENTOS } from './permissao.js';

export const vocabulario: Vocabulary = {
  acts: {
    emitirExtrato: 'Emissão de extrato',
    'imprimir:extrato': 'Impressão de extrato',
    registrarSegundaVia: 'Entrega de segunda via',
    enviarGuia: 'Envio de guia por e-mail',
  },
  records: {
    extrato: { label: 'Extrato', fields: { em: 'Atualizado até', total: ['Total', shown.money] } },
    via: {
      label: 'Via de documento',
      fields: { titulo: ['Documento', shown.text], email: ['Enviado para', shown.text] },
    },
  },
};

const entregas = (of: string, extratos: Sql, vias: Sql): HistorySource[] => [
  {
    of,
    permission: VER_DEBITOS,
    entries: creationOf('extrato', sql`select id, ato_id, em, total::text from extrato where ${extratos}`),
  },
  {
    of,
    permission: ENTREGAR_DOCUMENTOS,
    entries: creationOf('via', sql`select id, ato_id, titulo, email from via where ${vias}`),
  },
];

const daPessoa = sql`contribuinte_id = any(array${idsDoContribuinte(PARENT)})`;
const doAto = sql`ato_id = ${PARENT}`;

export const historico = [
  ...entregas('contribuinte', daPessoa, daPessoa),
  ...entregas('imovel', sql`imovel_id = ${PARENT}`, sql`origem_id = ${PARENT}`),
  ...entregas('ato', doAto, doAto),
];
