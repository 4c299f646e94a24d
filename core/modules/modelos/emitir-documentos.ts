import { idsDe } from '../../kernel/index.js';
import type { Dado } from '../../platform/documents/index.js';
import { insertRows, newId, sql, type Act } from '../../platform/index.js';
import type { DadosDoDocumento, TipoDeDocumento } from './tipo-de-documento.js';

export interface NovoDocumento<Dados> {
  /** The record that it is about. */
  readonly assuntoId: string;
  readonly contribuinteId: string | null;
  readonly titulo: string;
  readonly dados: Dados;
  /** What anybody who has its code may see. */
  readonly resumo: readonly Dado[];
  readonly exemplo: boolean;
  /** PDFs that follow its own pages, under its signature: other documentos, or a guia. `tipo` is a `DocumentKind`'s. */
  readonly anexos?: readonly { readonly tipo: string; readonly id: string }[];
}

/** Fixes each one's words and today's template, and gives their ids. A worker draws the PDF when it is first wanted. */
export async function emitirDocumentos<Dados extends DadosDoDocumento>(
  act: Act,
  { codigo: tipo }: TipoDeDocumento<Dados>,
  novos: readonly NovoDocumento<Dados>[],
): Promise<string[]> {
  const documentos = novos.map((novo) => ({
    id: newId(),
    tipo,
    atoId: act.atoId,
    emitidoEm: act.agora,
    anexos: [],
    ...novo,
  }));
  await insertRows(act, 'documento', documentos);
  return idsDe(documentos);
}

/** They stay as they are, and the public check says why they no longer hold. */
export async function tornarSemEfeito(act: Act, ids: readonly string[], motivo: string): Promise<void> {
  await act.query(sql`update documento set sem_efeito = ${motivo} where id = any(${ids}) and sem_efeito is null`);
}
