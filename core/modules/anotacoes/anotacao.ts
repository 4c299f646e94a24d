import { ID } from 'type-graphql';
import { field, output, rowBy } from '../../platform/index.js';

export const VER_ANOTACOES = 'anotacoes.ler';
export const ANOTAR = 'anotacoes.escrever';

@output('O que um servidor registrou sobre um cadastro. O texto nunca muda, e o contribuinte não o vê.', VER_ANOTACOES)
export class Anotacao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O texto, com as suas quebras de linha.')
  texto!: string;

  @field(() => Boolean, 'Se o balcão a mostra em destaque.')
  alerta!: boolean;

  /** The subject's table. */
  assunto!: string;
  assuntoId!: string;
  atoId!: string;
  retiradaId!: string | null;
}

export const anotacaoPorId = rowBy<Anotacao>('anotacao');
