import { ActionIcon, TextInput, type TextInputProps } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';

export const FORM_WIDTH = 900;

/** The members of `now` that differ from `before`: all that an edit sends, so that it undoes nobody else's. */
export function changesOf<Values extends object>(before: Values, now: Values): Partial<Values> {
  const differs = ([name, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(before[name as keyof Values]);
  return Object.fromEntries(Object.entries(now).filter(differs)) as Partial<Values>;
}

/** Sits level with the labelled fields beside it. */
export function RemoveButton({ label, onClick }: { label: string; onClick: () => void }) {
  return (
    <ActionIcon mt={25} size={36} variant="subtle" color="red" aria-label={label} title={label} onClick={onClick}>
      <IconTrash size={18} stroke={1.6} aria-hidden />
    </ActionIcon>
  );
}

export const MotivoInput = (props: TextInputProps) => (
  <TextInput
    label="Motivo da alteração"
    description="Fica no histórico, com o seu nome."
    required
    maxLength={500}
    {...props}
  />
);
