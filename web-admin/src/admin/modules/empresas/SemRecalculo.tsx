import { Alert } from '@mantine/core';
import { date } from '@/shared/format';
import { useToday } from '@/shared/session';

/** Said of any change that reaches a day on which notes may already have been issued. */
export function SemRecalculo({ desde }: { desde: string }) {
  const hoje = useToday();
  if (!desde || desde > hoje) return null;
  return (
    <Alert color="yellow" role="note">
      As notas já emitidas, de {date(desde)} em diante, ficam como saíram: nada é recalculado nem cancelado. Para
      corrigir uma, cancele-a ou substitua-a.
    </Alert>
  );
}
