import { ID } from 'type-graphql';
import { field, output, rowBy, rowsBy, SIGNED_IN } from '../../platform/index.js';

@output('Um papel emitido a partir de um modelo. Nunca muda.', SIGNED_IN)
export class Documento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'Como as pessoas o chamam: `CDA nº 12/2027`.')
  titulo!: string;

  tipo!: string;
  assuntoId!: string;
  contribuinteId!: string | null;
}

export const documentoPorId = rowBy<Documento>('documento');
/** Oldest first. */
export const documentosPorAssunto = rowsBy<Documento>('documento', 'assuntoId');
