import { ID } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import { DataScalar, enumOf, field, InstanteScalar, optional, output, rowBy } from '../../../platform/index.js';
import { VER_DTE } from '../permissoes.js';

/** Those that happen outside the mailbox, and that staff record. */
export const FORMAS_EXTERNAS = {
  pessoal: 'Entrega em mãos.',
  postal: 'Carta com aviso de recebimento.',
  edital: 'Publicação de edital.',
};

export const FORMAS_DE_CIENCIA = {
  leitura: 'Leitura no DT-e.',
  decurso: 'Decurso do prazo para ler no DT-e.',
  ...FORMAS_EXTERNAS,
};
const FormaEnum = enumOf('FormaDeCiencia', 'Como alguém soube de uma mensagem.', FORMAS_DE_CIENCIA);

@output('A prova de que um contribuinte soube de uma mensagem. Há uma só, e nunca muda.', VER_DTE)
export class Ciencia {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => FormaEnum, 'Como.')
  forma!: keyof typeof FORMAS_DE_CIENCIA;

  @field(() => DataScalar, 'O dia, no fuso do município. Os prazos contam dele.')
  dia!: Data;

  @field(() => InstanteScalar, 'Quando foi registrada: na leitura, o instante dela.')
  registradaEm!: Date;

  @optional(() => String, 'Quem leu ou recebeu, ou o que o prova. Nulo no decurso.')
  quem!: string | null;

  comunicacaoId!: string;
}

export const cienciaPorComunicacao = rowBy<Ciencia>('ciencia', 'comunicacaoId');
