import { descreverPrazo, formatarData, formatarReais, type Prazo } from '../../kernel/index.js';
import { creationOf, PARENT, shown, sql, type HistorySource, type Vocabulary } from '../../platform/index.js';
import { VER_TODOS_OS_PROCESSOS } from '../processos/index.js';
import type { Alcada } from './configuracao.js';
import { DESFECHOS } from './impugnacao.js';

const noProcesso = (tabela: string) =>
  shown.nameIn(tabela, sql`(select 'processo nº ' || numero || '/' || ano from processo where id = t.processo_id)`);

const alcada = ({ inicio, valor, fundamento }: Alcada<string>) =>
  `${formatarReais(BigInt(valor))}, desde ${formatarData(inicio)} (${fundamento})`;

export const vocabulario: Vocabulary = {
  acts: {
    apresentarImpugnacao: 'Impugnação',
    replicarImpugnacao: 'Réplica a impugnação',
    admitirImpugnacao: 'Admissão de impugnação',
    julgarImpugnacao: 'Julgamento de impugnação',
    recorrerDaDecisao: 'Recurso voluntário',
    pedirEsclarecimento: 'Pedido de esclarecimento',
    desistirDaImpugnacao: 'Desistência de impugnação ou de recurso',
    fimDePrazoDaImpugnacao: 'Fim de prazo em impugnação',
    configurarContencioso: 'Configuração do contencioso',
  },
  reasonsPermission: VER_TODOS_OS_PROCESSOS,
  records: {
    impugnacao: {
      label: 'Impugnação',
      permission: VER_TODOS_OS_PROCESSOS,
      name: noProcesso('impugnacao'),
      fields: {
        apresentadaEm: 'Apresentada em',
        prazoAte: 'Último dia do prazo',
        tempestiva: 'Tempestiva',
        replicanteId: ['Réplica de', shown.nameIn('usuario', sql`nome`)],
      },
    },
    objeto_impugnado: {
      label: 'Objeto de impugnação',
      permission: VER_TODOS_OS_PROCESSOS,
      name: noProcesso('objeto_impugnado'),
      fields: {
        recorrido: 'Com recurso',
        encerradoEm: 'Encerrado em',
        desfecho: ['Desfecho', shown.option(DESFECHOS)],
        mantido: ['Principal mantido', shown.money],
        pagarAte: 'Pagar até',
        encerramentoId: null,
        ajusteId: ['Ajuste', shown.nameIn('ajuste', sql`'nº ' || numero`)],
      },
    },
    julgamento: {
      label: 'Decisão de impugnação',
      name: noProcesso('julgamento'),
      fields: {
        instancia: 'Instância',
        exonerado: ['Principal exonerado', shown.money],
        deOficio: 'Recurso de ofício',
      },
    },
    configuracao: {
      fields: {
        duasInstancias: 'Contencioso com segunda instância',
        comReplica: 'Contencioso com réplica',
        prazoParaPagar: ['Prazo para pagar após a decisão', (prazo: Prazo) => descreverPrazo(prazo)],
        alcadas: ['Alçadas do recurso de ofício', shown.list(alcada)],
      },
    },
  },
};

export const historico: HistorySource[] = [
  {
    of: 'ato',
    permission: VER_TODOS_OS_PROCESSOS,
    entries: creationOf(
      'julgamento',
      sql`select id, ato_id, instancia, exonerado::text, de_oficio as "deOficio" from julgamento where ato_id = ${PARENT}`,
    ),
  },
];
