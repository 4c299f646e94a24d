import { ActionIcon, Checkbox, Fieldset, Group, SimpleGrid, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconTrash } from '@tabler/icons-react';
import { deslocarMes, somarMeses, type Data, type Mes } from '@core/kernel';
import { AddButton, DateInput, MoneyInput, MonthInput } from '@/shared/ui';
import { novaParcela, type ComItens, type ValoresDaParcela } from './valores';

interface ParcelasDoItemProps {
  form: UseFormReturnType<ComItens>;
  path: `itens.${number}.parcelas`;
  parcelas: readonly ValoresDaParcela[];
}

/** Periods usually follow each other. */
const aSeguinte = (ultima?: ValoresDaParcela) =>
  novaParcela({
    competencia: ultima?.competencia ? deslocarMes(ultima.competencia as Mes, 1) : '',
    vencimento: ultima?.vencimento ? somarMeses(ultima.vencimento as Data, 1) : '',
  });

export function ParcelasDoItem({ form, path, parcelas }: ParcelasDoItemProps) {
  return (
    <Stack gap="xs">
      {parcelas.map((_, indice) => {
        const props = (nome: keyof ValoresDaParcela) => form.getInputProps(`${path}.${indice}.${nome}`);
        return (
          <Fieldset key={indice} legend={`Período ${indice + 1}`} p="xs" miw={0}>
            <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
              <MonthInput label="Competência" required {...props('competencia')} />
              <DateInput label="Vencimento" required {...props('vencimento')} />
              <MoneyInput label="Base de cálculo" required {...props('base')} />
              <MoneyInput label="Tributo devido" required {...props('valor')} />
            </SimpleGrid>
            <Group justify="space-between" mt="xs" wrap="nowrap">
              <Checkbox
                label="Algo foi declarado ou pago neste período"
                {...form.getInputProps(`${path}.${indice}.antecipado`, { type: 'checkbox' })}
              />
              {parcelas.length > 1 && (
                <ActionIcon
                  variant="subtle"
                  color="red"
                  aria-label={`Tirar o período ${indice + 1}`}
                  onClick={() => form.removeListItem(path, indice)}
                >
                  <IconTrash size={18} aria-hidden />
                </ActionIcon>
              )}
            </Group>
          </Fieldset>
        );
      })}
      <Group>
        <AddButton onClick={() => form.insertListItem(path, aSeguinte(parcelas.at(-1)))}>Incluir período</AddButton>
      </Group>
    </Stack>
  );
}
