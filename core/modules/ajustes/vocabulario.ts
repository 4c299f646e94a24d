import { garantido } from '../../kernel/index.js';
import { changesTo, shown, type Format, type HistorySource, type Vocabulary } from '../../platform/index.js';
import { ajustePorId, ESTADOS, VER_AJUSTES } from './ajuste.js';
import { ajustesDoContribuinte, ajustesSobre } from './alvos.js';
import { nomeDoAjuste, tipoDoAjuste } from './tipo-de-ajuste.js';

const limiteDoTipo: Format<{ tipo: string; limite: string }> = ({ tipo, limite }, { session }) =>
  `${tipoDoAjuste(session.app, tipo).nome}: ${shown.money(limite)}`;

export const vocabulario: Vocabulary = {
  acts: {
    cancelarDebitos: 'Cancelamento de débitos',
    remitirDebitos: 'Remissão de débitos',
    anistiarMultas: 'Anistia de multas',
    prorrogarVencimento: 'Prorrogação de vencimento',
    suspenderDebitos: 'Suspensão de débitos',
    levantarSuspensao: 'Fim de suspensão',
    aprovarAjuste: 'Aprovação de ajuste',
    recusarAjuste: 'Recusa de ajuste',
    retirarAjuste: 'Retirada de um pedido de ajuste',
    desfazerAjuste: 'Desfazimento de ajuste',
    definirLimitesDosAjustes: 'Mudança dos limites de aprovação',
  },
  records: {
    ajuste: {
      label: 'Ajuste',
      async name(id, context) {
        const ajuste = garantido(await context.load(ajustePorId, id));
        return `${nomeDoAjuste(context.session.app, ajuste)} nº ${ajuste.numero}`;
      },
      fields: {
        estado: ['Situação', shown.option(ESTADOS)],
        valor: ['Valor', shown.money],
        fundamento: ['Fundamento legal', shown.text],
        processo: ['Processo', shown.text],
      },
    },
    configuracao: {
      fields: {
        limiteDosAjustes: ['Limite dos ajustes sem aprovação', shown.money],
        limitesPorTipoDeAjuste: ['Limites por tipo de ajuste', shown.list(limiteDoTipo)],
      },
    },
  },
};

export const historico: HistorySource[] = [
  { of: 'imovel', permission: VER_AJUSTES, entries: changesTo(ajustesSobre()) },
  { of: 'contribuinte', permission: VER_AJUSTES, entries: changesTo(ajustesDoContribuinte()) },
];
