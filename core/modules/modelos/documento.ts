import { ID } from 'type-graphql';
import type { Dado } from '../../platform/documents/index.js';
import {
  can,
  field,
  InstanteScalar,
  optional,
  output,
  rowBy,
  rowsBy,
  SIGNED_IN,
  type Session,
} from '../../platform/index.js';
import { tiposDeDocumento, type DadosDoDocumento } from './tipo-de-documento.js';

export interface Anexo {
  /** A `DocumentKind`'s: `documento` or `guia`. */
  readonly tipo: string;
  readonly id: string;
}

@output('Um papel emitido a partir de um modelo. Nunca muda. Para lê-lo é preciso a permissão do seu tipo.', SIGNED_IN)
export class Documento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'Como as pessoas o chamam: `CDA nº 12/2027`.')
  titulo!: string;

  @field(() => String, 'O código do seu tipo, como `cda`.')
  tipo!: string;

  @field(() => InstanteScalar, 'Quando foi emitido.')
  emitidoEm!: Date;

  @optional(() => String, 'Se deixou de valer, por quê.')
  semEfeito!: string | null;

  @field(() => Boolean, 'Se se baseia em valores de exemplo.')
  exemplo!: boolean;

  codigo!: string;
  assuntoId!: string;
  contribuinteId!: string | null;
  matrizId!: string;
  atoId!: string;
  dados!: DadosDoDocumento;
  resumo!: readonly Dado[];
  anexos!: readonly Anexo[];
}

export const documentoPorId = rowBy<Documento>('documento');
/** Oldest first. */
export const documentosPorAssunto = rowsBy<Documento>('documento', 'assuntoId');

export const tiposLegiveis = ({ app, actor }: Session): string[] =>
  tiposDeDocumento.of(app).flatMap(({ codigo, permissao }) => (can(actor, permissao) ? codigo : []));
