/** What the notes are about. `assuntoId` serves any kind of record that takes notes. */
export type Assunto = { contribuinteId: string } | { imovelId: string } | { assuntoId: string };

export function idDe(assunto: Assunto): string {
  if ('contribuinteId' in assunto) return assunto.contribuinteId;
  return 'imovelId' in assunto ? assunto.imovelId : assunto.assuntoId;
}

export const AS_TYPED = { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } as const;
