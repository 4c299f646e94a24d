import { Alert, Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CodigoCopiavel } from '@/shared/pagamento/CodigoCopiavel';
import { Dialog } from '@/shared/ui';

interface SegredoProps {
  title: string;
  segredo: string;
  /** What the other system does with it, and what to do if it is lost. */
  children: ReactNode;
  onClose: () => void;
}

/** A secret that the server will never show again. */
export function Segredo({ title, segredo, children, onClose }: SegredoProps) {
  return (
    <Dialog title={title} size="lg" onClose={onClose}>
      <Stack>
        <Alert color="yellow">Copie o segredo agora: ele não será mostrado de novo.</Alert>
        <CodigoCopiavel codigo={segredo} label="Copiar o segredo" />
        <Text size="sm">{children}</Text>
        <Button variant="default" onClick={onClose}>
          Já guardei
        </Button>
      </Stack>
    </Dialog>
  );
}
