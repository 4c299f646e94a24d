import { Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { town } from '../town';
import { FormDialog } from '../ui';

interface Props {
  title: string;
  submit: string;
  /** Who will read the reason, which only staff must give. */
  leitor?: string;
  onSubmit: (motivo: string | undefined) => Promise<unknown>;
  onClose: () => void;
  /** Its effect. */
  children: ReactNode;
}

/** Confirms the end of a request, a vínculo or a procuração. */
export function Encerramento({ children, leitor, onSubmit, ...dialog }: Props) {
  const form = useForm({ initialValues: { motivo: '' } });
  return (
    <FormDialog {...dialog} form={form} danger onSubmit={({ motivo }) => onSubmit(motivo || undefined)}>
      <Text style={{ overflowWrap: 'anywhere' }}>{children}</Text>
      {town.area === 'admin' && (
        <Textarea
          label="Motivo"
          description={leitor}
          required
          data-autofocus
          maxLength={500}
          {...form.getInputProps('motivo')}
        />
      )}
    </FormDialog>
  );
}
