import { Alert, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { agrupar, garantido } from '@core/kernel';
import { useMutation } from '@/shared/api';
import { date, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DialogButton, FormDialog, notify } from '@/shared/ui';
import { nomeDaCausa } from './causas';
import { LevantarSuspensao } from './debitos.generated';
import { quantos, totalDe, type Debito } from './extrato';

type Bloqueio = Debito['bloqueios'][number] & { readonly debito: Debito };

function Levantar({ bloqueios, onClose }: { bloqueios: readonly Bloqueio[]; onClose: () => void }) {
  const levantar = useMutation(LevantarSuspensao);
  const form = useForm({ initialValues: { motivo: '' } });

  async function enviar({ motivo }: typeof form.values) {
    await levantar({ input: { bloqueioIds: bloqueios.map(({ id }) => id), motivo } });
    notify('A suspensão foi levantada.');
  }

  return (
    <FormDialog title="Levantar a suspensão" form={form} submit="Levantar" onSubmit={enviar} onClose={onClose}>
      <Text size="sm">
        A partir de hoje, ela deixa de valer para {quantos(bloqueios.length)}, no total de{' '}
        {money(totalDe(bloqueios.map(({ debito }) => debito)))}.
      </Text>
      <TextInput label="Decisão ou motivo" required data-autofocus {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

/** One notice for each proceeding that holds some of these debts. */
export function Suspensoes({ debitos, atual }: { debitos: readonly Debito[]; atual: boolean }) {
  const can = useCan();
  const todos = debitos.flatMap((debito) => debito.bloqueios.map((bloqueio) => ({ ...bloqueio, debito })));
  return [...agrupar(todos, ({ causa, processo, inicio }) => [causa, processo, inicio].join())].map(([chave, seus]) => {
    const { causa, processo, inicio } = garantido(seus[0]);
    const suspensao = nomeDaCausa(causa);
    return (
      <Alert key={chave} color="yellow" p="xs" role="note">
        <Group justify="space-between" gap="xs">
          <Text size="sm" flex="1 1 20rem">
            <strong>{suspensao ? `Suspensão desde ${date(inicio)}` : `Bloqueio desde ${date(inicio)}`}</strong>, em{' '}
            {quantos(seus.length)}. {suspensao ?? causa}
            {processo && `: ${processo}`}.
          </Text>
          {suspensao && atual && can('debitos.suspender') && (
            <DialogButton size="compact-sm" dialog={(close) => <Levantar bloqueios={seus} onClose={close} />}>
              Levantar suspensão
            </DialogButton>
          )}
        </Group>
      </Alert>
    );
  });
}
