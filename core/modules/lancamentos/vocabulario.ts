import { garantido } from '../../kernel/index.js';
import {
  changesTo,
  creationOf,
  PARENT,
  shown,
  sql,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { nomeDoTributo } from '../parametros/index.js';
import { lancamentoPorId, VER_LANCAMENTOS } from './lancamento.js';

export const vocabulario: Vocabulary = {
  acts: {
    cancelarLancamento: 'Cancelamento de lançamento',
    desfazerLote: 'Cancelamento de um lote de lançamentos',
    notificarPeloDte: 'Notificação de lançamento pelo DT-e',
    registrarNotificacao: 'Registro de notificação',
  },
  records: {
    lancamento: {
      label: 'Lançamento',
      async name(id, context, registro) {
        const { tributo, exercicio } = garantido(await context.load(lancamentoPorId, id));
        return `${await nomeDoTributo(tributo, context, registro)} ${exercicio}`;
      },
      fields: { base: ['Base de cálculo', shown.money], total: ['Total', shown.money], cancelado: 'Cancelado' },
    },
    tarefa: { fields: { atoId: null } },
  },
};

const doImovel = sql`lancamento where origem_id = ${PARENT}`;

export const historico: HistorySource[] = [
  creationOf('lancamento', sql`select id, ato_id, base_de_calculo::text as base, total::text from ${doImovel}`),
  changesTo(sql`select id from ${doImovel}`),
].map((entries) => ({ of: 'imovel', permission: VER_LANCAMENTOS, entries }));
