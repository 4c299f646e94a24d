import type { MotivoDeCancelamento } from '../../legislacao/index.js';

/** Each event's code, and the description that the schema fixes for it. */
export const EVENTOS = {
  cancelamento: ['101101', 'Cancelamento de NFS-e'],
  substituicao: ['105102', 'Cancelamento de NFS-e por Substituição'],
  pedido_de_cancelamento: ['101103', 'Solicitação de Análise Fiscal para Cancelamento de NFS-e'],
  deferimento: ['105104', 'Cancelamento de NFS-e Deferido por Análise Fiscal'],
  indeferimento: ['105105', 'Cancelamento de NFS-e Indeferido por Análise Fiscal'],
  cancelamento_de_oficio: ['305101', 'Cancelamento de NFS-e por Ofício'],
  aceite_do_tomador: ['203202', 'Manifestação de NFS-e - Confirmação do Tomador'],
  aceite_do_intermediario: ['204203', 'Manifestação de NFS-e - Confirmação do Intermediário'],
  contestacao_do_tomador: ['203206', 'Manifestação de NFS-e - Rejeição do Tomador'],
  contestacao_do_intermediario: ['204207', 'Manifestação de NFS-e - Rejeição do Intermediário'],
} as const;

export type TipoDeEventoNacional = keyof typeof EVENTOS;

type Codigos = Readonly<Record<MotivoDeCancelamento, string>>;

/** cMotivo. Where two share a code, it is read as the first. */
export const MOTIVOS_DE_CANCELAMENTO: Codigos = {
  outro: '9',
  erro_na_emissao: '1',
  servico_nao_prestado: '2',
  duplicidade: '9',
};
export const MOTIVOS_DE_CONTESTACAO: Codigos = {
  outro: '9',
  duplicidade: '1',
  servico_nao_prestado: '3',
  erro_na_emissao: '5',
};
