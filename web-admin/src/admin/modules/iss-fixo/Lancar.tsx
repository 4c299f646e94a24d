import { Alert, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { DateInput, Figures, FormDialog } from '@/shared/ui';
import type { Figure } from '@/shared/ui/Facts';

interface LancarProps {
  title: string;
  numeros: readonly Figure[];
  /** The law's first due date has passed. */
  vencido: boolean;
  lancar: (primeiroVencimento: string | null) => Promise<unknown>;
  onClose: () => void;
}

/** What will be assessed, for the batch as for one inscrição. */
export function Lancar({ title, numeros, vencido, lancar, onClose }: LancarProps) {
  const form = useForm({ initialValues: { primeiroVencimento: '' } });
  return (
    <FormDialog
      title={title}
      size="lg"
      form={form}
      submit="Confirmar o lançamento"
      onSubmit={({ primeiroVencimento }) => lancar(primeiroVencimento || null)}
      onClose={onClose}
    >
      <Figures items={numeros} />
      <Text size="sm">Os débitos passam a constar no balcão, no portal e nas certidões.</Text>
      <DateInput
        label="Primeiro vencimento"
        description="Em branco, vale o da lei."
        maw={280}
        data-autofocus
        {...form.getInputProps('primeiroVencimento')}
      />
      {vencido && !form.values.primeiroVencimento && (
        <Alert color="yellow">
          O vencimento da lei já passou. Sem outra data, há débitos que nascem vencidos, com multa e juros.
        </Alert>
      )}
    </FormDialog>
  );
}
