import { Button, Text, TextInput, type ButtonProps } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { FormDialog, notify } from './ui';

interface ConfirmProps extends Pick<ButtonProps, 'size' | 'variant'> {
  /** Of the button that asks and of the one that confirms. */
  label: string;
  title: string;
  /** What will happen. */
  children: ReactNode;
  /** What to say afterwards. */
  done: string;
  action: (motivo: string) => Promise<unknown>;
  /** Asks for a reason, and says who will read it. */
  reason?: string;
  danger?: boolean;
}

function Question({
  label,
  title,
  children,
  done,
  action,
  reason,
  danger,
  onClose,
}: ConfirmProps & { onClose: () => void }) {
  const form = useForm({ initialValues: { motivo: '' } });
  return (
    <FormDialog
      title={title}
      form={form}
      submit={label}
      danger={danger}
      onClose={onClose}
      onSubmit={({ motivo }) => action(motivo).then(() => notify(done))}
    >
      <Text size="sm">{children}</Text>
      {reason && (
        <TextInput
          label="Motivo"
          description={reason}
          required
          maxLength={500}
          data-autofocus
          {...form.getInputProps('motivo')}
        />
      )}
    </FormDialog>
  );
}

/** A button that shows its effect before it acts. By default it is the small kind that sits in a table's row. */
export function Confirm({ size = 'compact-sm', variant = 'subtle', ...props }: ConfirmProps) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button size={size} variant={variant} color={props.danger ? 'red' : undefined} onClick={() => setAsking(true)}>
        {props.label}
      </Button>
      {asking && <Question {...props} onClose={() => setAsking(false)} />}
    </>
  );
}
