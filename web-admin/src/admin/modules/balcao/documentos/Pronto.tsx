import { Button, Group, Stack, Text, type ButtonProps } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { ActionButton, Dialog } from '@/shared/ui';

export interface Documento {
  readonly titulo: string;
  /** With none, the note says why. */
  readonly pdf: string | null;
  readonly nota: ReactNode;
}

const focar = (element: HTMLElement | null) => element?.focus();

/** A link rather than a window opened by script, which browsers block once the answer has taken a moment. */
export function Pronto({
  documento: { pdf, nota },
  onClose,
}: {
  documento: Omit<Documento, 'titulo'>;
  onClose: () => void;
}) {
  return (
    <Stack gap="md">
      <Text component="div" role="status">
        {nota}
      </Text>
      <Group gap="xs">
        {pdf && (
          <Button
            ref={focar}
            data-autofocus
            component="a"
            href={pdf}
            target="_blank"
            leftSection={<IconPrinter size={18} aria-hidden />}
          >
            Abrir para imprimir
          </Button>
        )}
        <Button variant="default" onClick={onClose}>
          Concluir
        </Button>
      </Group>
    </Stack>
  );
}

type BotaoProps = ButtonProps & { obter: () => Promise<Documento> };

/** Gets a document that needs no questions asked, and offers it for printing. */
export function BotaoDeDocumento({ obter, ...props }: BotaoProps) {
  const [documento, setDocumento] = useState<Documento>();
  const fechar = () => setDocumento(undefined);
  return (
    <>
      <ActionButton variant="default" {...props} action={async () => setDocumento(await obter())} />
      {documento && (
        <Dialog title={documento.titulo} onClose={fechar}>
          <Pronto documento={documento} onClose={fechar} />
        </Dialog>
      )}
    </>
  );
}
