import { Alert, Group, Text } from '@mantine/core';
import { agrupar, garantido } from '@core/kernel';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DialogButton } from '@/shared/ui';
import { nomeDaCausa } from './causas';
import { LevantarSuspensao } from './debitos.generated';
import { quantos, type Debito } from './extrato';

type Bloqueio = Debito['bloqueios'][number] & { readonly debito: Debito };

function Levantar({ bloqueios, onClose }: { bloqueios: readonly Bloqueio[]; onClose: () => void }) {
  return (
    <DialogoDeAjuste
      title="Levantar a suspensão"
      submit="Levantar"
      operation={LevantarSuspensao}
      form={useAjusteForm({})}
      pedido={{ bloqueioIds: bloqueios.map(({ id }) => id) }}
      onClose={onClose}
    />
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
