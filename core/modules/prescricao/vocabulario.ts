import { changesTo, PARENT, shown, sql, type HistorySource, type Sql, type Vocabulary } from '../../platform/index.js';
import { lancamentosDoContribuinte, nomeDoDebito } from '../debitos/index.js';
import { NOMES_DAS_CAUSAS } from './causas.js';
import { VER_PRESCRICAO } from './permissoes.js';

const debitoDoMarco = shown.nameIn('marco_da_prescricao', sql`debito_id`);

export const vocabulario: Vocabulary = {
  acts: {
    registrarMarcoDaPrescricao: 'Registro de fato que conta para a prescrição',
    anularMarcoDaPrescricao: 'Anulação de fato que contava para a prescrição',
    baixarPorPrescricao: 'Pedido de baixa por prescrição',
    apurarPrescricoes: 'Atualização da lista de prescrição',
  },
  records: {
    marco_da_prescricao: {
      label: 'Fato da prescrição',
      name: async (id, ...resto) => nomeDoDebito(await debitoDoMarco(id, ...resto), ...resto),
      fields: {
        debitoId: null,
        causa: ['Fato', shown.option(NOMES_DAS_CAUSAS)],
        dia: 'Data',
        referencia: ['Documento', shown.text],
        anulado: 'Anulado',
      },
    },
  },
};

const dosDebitos = (of: string, quais: Sql): HistorySource => ({
  of,
  permission: VER_PRESCRICAO,
  entries: changesTo(sql`select m.id from debito d join marco_da_prescricao m on m.debito_id = d.id where ${quais}`),
});

export const historico: HistorySource[] = [
  dosDebitos('imovel', sql`d.origem_id = ${PARENT}`),
  dosDebitos('contribuinte', sql`d.lancamento_id = any(${lancamentosDoContribuinte(PARENT)})`),
];
