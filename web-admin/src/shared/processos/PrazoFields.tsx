import { Checkbox, Group, NativeSelect, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { descreverPrazo } from '@core/kernel';
import { DecimalInput } from '../ui';
import type { PrazoFragment } from './processos.generated';

/** With no days, there is no period. */
export type ValoresDoPrazo = Omit<PrazoFragment, 'dias'> & { dias: string };

export const valoresDoPrazo = (prazo?: PrazoFragment | null): ValoresDoPrazo =>
  prazo ? { ...prazo, dias: String(prazo.dias) } : { dias: '', contagem: 'UTEIS', recesso: false };

export const prazoDosValores = ({ dias, contagem, recesso }: ValoresDoPrazo): PrazoFragment | null =>
  dias ? { dias: Number(dias), contagem, recesso } : null;

export const prazoPorExtenso = ({ dias, contagem }: PrazoFragment): string =>
  descreverPrazo({ dias, contagem: contagem === 'UTEIS' ? 'uteis' : 'corridos' });

interface PrazoFieldsProps<Values> {
  form: UseFormReturnType<Values>;
  /** Where the form keeps its `ValoresDoPrazo`. */
  path: string;
  label: string;
  required?: boolean;
  /** Offers to stop its clock in the year-end recess. */
  comRecesso?: boolean;
}

export function PrazoFields<Values>({ form, path, label, required, comRecesso }: PrazoFieldsProps<Values>) {
  return (
    <Stack gap="xs">
      <Group grow align="start">
        <DecimalInput
          label={label}
          places={0}
          suffix="dias"
          required={required}
          {...form.getInputProps(`${path}.dias`)}
        />
        <NativeSelect
          label="Contagem"
          aria-label={`Contagem de ${label}`}
          data={[
            { value: 'UTEIS', label: 'Dias úteis' },
            { value: 'CORRIDOS', label: 'Dias corridos' },
          ]}
          {...form.getInputProps(`${path}.contagem`)}
        />
      </Group>
      {comRecesso && (
        <Checkbox
          label="Fica parado de 20 de dezembro a 20 de janeiro"
          {...form.getInputProps(`${path}.recesso`, { type: 'checkbox' })}
        />
      )}
    </Stack>
  );
}
