import { Anchor } from '@mantine/core';
import { IconFileTypePdf } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Status } from '../ui';

interface DocumentoLinkProps {
  /** The fragment `DocumentoDoLink` has all that it reads. */
  documento: { pdf: string; titulo?: string; semEfeito?: string | null } | null | undefined;
  /** In place of the title. */
  children?: ReactNode;
}

/** Opens a documento's PDF, and says if it no longer holds. It may sit in a sentence or a cell. */
export function DocumentoLink({ documento, children }: DocumentoLinkProps) {
  if (!documento) return null;
  return (
    <span>
      <Anchor href={documento.pdf} target="_blank" fw={550} inherit>
        <IconFileTypePdf size="1.15em" style={{ verticalAlign: '-0.2em', marginRight: 4 }} aria-hidden />
        {children ?? documento.titulo ?? 'Abrir o PDF'}
      </Anchor>{' '}
      {documento.semEfeito && <Status of={['Sem efeito', 'gray']} />}
    </span>
  );
}
