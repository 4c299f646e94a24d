import { creationOf, PARENT, shown, sql, type HistorySource, type Sql, type Vocabulary } from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { VER_CERTIDOES } from './certidao.js';

export const vocabulario: Vocabulary = {
  acts: { emitirCertidao: 'Emissão de certidão', 'imprimir:certidao': 'Impressão de certidão' },
  records: {
    certidao: {
      label: 'Certidão',
      name: shown.nameIn('certidao', sql`'nº ' || to_char(sequencial, 'FM999000000') || '/' || ano`),
      fields: {
        tipo: ['Resultado', (tipo: string, ...resto) => shown.option({})(tipo.toLowerCase(), ...resto)],
        finalidade: ['Finalidade', shown.text],
        validade: 'Válida até',
      },
    },
  },
};

const emitidas = (of: string, quais: Sql): HistorySource => ({
  of,
  permission: VER_CERTIDOES,
  entries: creationOf(
    'certidao',
    sql`select id, ato_id, tipo, finalidade, valida_ate as validade from certidao where ${quais}`,
  ),
});

export const historico = [
  emitidas('contribuinte', sql`contribuinte_id = any(array(${idsDoContribuinte(PARENT)}))`),
  emitidas('imovel', sql`imovel_id = ${PARENT}`),
  emitidas('ato', sql`ato_id = ${PARENT}`),
];
