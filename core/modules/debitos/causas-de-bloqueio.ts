// Why a debt is held, in people's words, and the way out.
import { enumOf } from '../../platform/index.js';

/** CTN, art. 151. */
export const CAUSAS_DE_SUSPENSAO = {
  moratoria: 'Moratória (CTN, art. 151, I).',
  deposito: 'Depósito do montante integral (II).',
  impugnacao: 'Reclamação ou recurso administrativo (III).',
  mandado_de_seguranca: 'Liminar em mandado de segurança (IV).',
  tutela: 'Liminar ou tutela em outra ação (V).',
  parcelamento: 'Parcelamento concedido fora do sistema (VI).',
  arbitragem: 'Arbitragem tributária (VII).',
  transacao: 'Proposta de transação aceita (VIII).',
  mediacao: 'Acordo de mediação (IX).',
  garantia: 'Seguro-garantia ou fiança bancária aceitos em execução (X).',
};
export type CausaDeSuspensao = keyof typeof CAUSAS_DE_SUSPENSAO;
export const CausaDeSuspensaoEnum = enumOf(
  'CausaDeSuspensao',
  'Por que um débito não é exigível.',
  CAUSAS_DE_SUSPENSAO,
);

/** Of a tax that is assessed already suspended. A note does not say which item of art. 151 its case falls under. */
export const SUSPENSOES_DE_ORIGEM = {
  suspensao_judicial: 'Decisão judicial (CTN, art. 151).',
  suspensao_administrativa: 'Processo administrativo (CTN, art. 151).',
};

interface Palavras {
  /** For a badge. */
  readonly rotulo: string;
  readonly descricao: string;
  /** Where the hold bars guias. Taxpayers read it too. */
  readonly comoPagar: string;
  /** For staff. */
  readonly comoLiberar: string;
}

const NO_ATENDIMENTO = 'Para pagá-lo, procure o atendimento da prefeitura.';
const NA_PROCURADORIA = 'Para pagá-lo, procure a procuradoria do município.';

/** An auto de infração holds its debts from its ciência to the last day to challenge it. */
export const PRAZO_DE_DEFESA = 'prazo_de_defesa';

/** Those that an auto, an agreement, a protest or a suit places, and that only it ends. */
const DE_UM_VINCULO: Partial<Record<string, Palavras>> = {
  [PRAZO_DE_DEFESA]: {
    rotulo: 'No prazo de defesa',
    descricao: 'No prazo para pagar ou impugnar um auto de infração',
    comoPagar: 'Ele pode ser pago normalmente.',
    comoLiberar: 'O bloqueio acaba sozinho, com o prazo de defesa.',
  },
  parcelamento: {
    rotulo: 'Parcelado',
    descricao: 'Em um parcelamento',
    comoPagar: 'O pagamento é feito pelas prestações do parcelamento.',
    comoLiberar: 'O bloqueio acaba quando o parcelamento é quitado ou rescindido.',
  },
  fiscalizacao: {
    rotulo: 'Sob fiscalização',
    descricao: 'De um período sob fiscalização',
    comoPagar: 'A guia volta a ser emitida quando a fiscalização terminar.',
    comoLiberar: 'O bloqueio acaba quando a fiscalização é encerrada ou cancelada.',
  },
  impugnacao: {
    rotulo: 'Impugnado',
    descricao: 'Em discussão em uma impugnação',
    comoPagar: NO_ATENDIMENTO,
    comoLiberar: 'O bloqueio acaba com a decisão definitiva, ou se o interessado desistir da impugnação.',
  },
  prazo_para_pagar: {
    rotulo: 'No prazo para pagar',
    descricao: 'No prazo para pagar, depois de uma impugnação',
    comoPagar: NO_ATENDIMENTO,
    comoLiberar: 'O bloqueio acaba sozinho, no fim do prazo.',
  },
  cartorio: {
    rotulo: 'No cartório',
    descricao: 'No cartório de protesto',
    comoPagar: 'Enquanto o título estiver no cartório, o pagamento é feito lá.',
    comoLiberar: 'Aguarde a resposta do cartório, ou peça a desistência do protesto.',
  },
  sustacao: {
    rotulo: 'Protesto sustado',
    descricao: 'Protesto sustado por ordem judicial',
    comoPagar: NA_PROCURADORIA,
    comoLiberar: 'O bloqueio acaba quando o desfecho da sustação é registrado no protesto.',
  },
  penhora: {
    rotulo: 'Garantido por penhora',
    descricao: 'Garantido por penhora em execução fiscal',
    comoPagar: NA_PROCURADORIA,
    comoLiberar: 'O bloqueio acaba quando a penhora é levantada, na execução fiscal.',
  },
  garantia: {
    rotulo: 'Garantido em juízo',
    descricao: 'Garantido por seguro ou fiança em execução fiscal',
    comoPagar: NA_PROCURADORIA,
    comoLiberar: 'O bloqueio acaba quando a garantia é liberada, na execução fiscal.',
  },
  deposito: {
    rotulo: 'Depositado em juízo',
    descricao: 'Garantido por depósito em execução fiscal',
    comoPagar: NA_PROCURADORIA,
    comoLiberar: 'O bloqueio acaba quando o depósito é convertido em renda ou devolvido, na execução fiscal.',
  },
};

const SUSPENSOES: Partial<Record<string, string>> = { ...CAUSAS_DE_SUSPENSAO, ...SUSPENSOES_DE_ORIGEM };

interface ComCausa {
  readonly causa: string;
  readonly vinculoId: string | null;
}

/** One that staff recorded, or that came with the tax. `parcelamento` and `deposito` are not, when they have a vínculo. */
export const ehSuspensao = ({ causa, vinculoId }: ComCausa): boolean => !vinculoId && causa in SUSPENSOES;

export function emPalavras(bloqueio: ComCausa): Palavras {
  const { causa } = bloqueio;
  const descricao = SUSPENSOES[causa]?.replace(/ \(.*/, '') ?? causa;
  const semSaida = { descricao, comoPagar: NO_ATENDIMENTO };
  if (ehSuspensao(bloqueio))
    return { ...semSaida, rotulo: 'Suspenso', comoLiberar: 'Quando a causa cessar, levante a suspensão.' };
  return DE_UM_VINCULO[causa] ?? { ...semSaida, rotulo: 'Bloqueado', comoLiberar: 'Ele acaba junto com a sua causa.' };
}
