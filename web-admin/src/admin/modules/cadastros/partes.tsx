import { ActionIcon, Button, NativeSelect, TextInput, type TextInputProps } from '@mantine/core';
import { IconPlus, IconSearchOff, IconTrash } from '@tabler/icons-react';
import { Link } from 'react-router';
import { Empty, Section } from '@/shared/ui';

export const FORM_WIDTH = 900;

export const PLUS = <IconPlus size={16} aria-hidden />;

/** The members of `now` that differ from `before`: all that an edit sends, so that it undoes nobody else's. */
export function changesOf<Values extends object>(before: Values, now: Values): Partial<Values> {
  const differs = ([name, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(before[name as keyof Values]);
  return Object.fromEntries(Object.entries(now).filter(differs)) as Partial<Values>;
}

export const optionsOf = (labels: Readonly<Record<string, string>>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

interface FilterProps {
  label: string;
  /** Labels by value, or options in their order. */
  options: Readonly<Record<string, string>> | { value: string; label: string }[];
  value: string;
  onChange: (value: string) => void;
}

export function Filter({ label, options, value, onChange }: FilterProps) {
  const data = Array.isArray(options) ? options : optionsOf(options);
  return (
    <NativeSelect
      aria-label={label}
      data={data}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

export function AddButton({ children, onClick }: { children: string; onClick: () => void }) {
  return (
    <Button size="xs" variant="default" leftSection={PLUS} onClick={onClick}>
      {children}
    </Button>
  );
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

export function NotFound({ title, list }: { title: string; list: string }) {
  const back = (
    <Button component={Link} to={list} variant="default">
      Ver a lista
    </Button>
  );
  return (
    <Section>
      <Empty icon={IconSearchOff} title={title} action={back}>
        O endereço pode estar incompleto, ou ser de outro município.
      </Empty>
    </Section>
  );
}
