import { Checkbox, Stack } from '@mantine/core';
import type { ComponentProps } from 'react';

/** Names of documents are typed one to a line. */
export const linhasDe = (texto: string): string[] => texto.split('\n').flatMap((linha) => linha.trim() || []);

type EscolhaProps = Omit<ComponentProps<typeof Checkbox.Group>, 'children'> & {
  documentos: readonly { id: string; nome: string }[];
};

export function EscolhaDeDocumentos({ documentos, ...props }: EscolhaProps) {
  if (documentos.length === 0) return null;
  return (
    <Checkbox.Group {...props}>
      <Stack gap="xs" mt={6}>
        {documentos.map(({ id, nome }) => (
          <Checkbox key={id} value={id} label={nome} />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}
