import { Alert, Group, Text } from '@mantine/core';
import { agrupar, distintos, garantido } from '@core/kernel';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DialogButton } from '@/shared/ui';
import { LevantarSuspensao } from './debitos.generated';
import { quantos, type Debito } from './extrato';

type Bloqueio = Debito['bloqueios'][number] & { readonly debitoId: string };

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

/** An agreement that began to suspend its debts later has two holds, and one notice. */
const chaveDe = ({ descricao, processo, suspensao, inicio }: Bloqueio) =>
  [descricao, processo, suspensao && inicio].join();

interface BloqueiosProps {
  debitos: readonly Pick<Debito, 'debitoId' | 'bloqueios'>[];
  /** They hold today, so they may be lifted. */
  atual: boolean;
}

/** One notice for each proceeding that holds some of these debts, with what to do about it. */
export function Bloqueios({ debitos, atual }: BloqueiosProps) {
  const can = useCan();
  const todos = debitos.flatMap(({ debitoId, bloqueios }) => bloqueios.map((bloqueio) => ({ ...bloqueio, debitoId })));
  return [...agrupar(todos, chaveDe)].map(([chave, seus]) => {
    const { suspensao, descricao, processo, inicio, comoLiberar } = garantido(seus[0]);
    const [comoPagar] = seus.flatMap((bloqueio) => bloqueio.comoPagar ?? []);
    const causa = [suspensao && descricao, processo].filter(Boolean).join(': ');
    return (
      <Alert key={chave} color={suspensao ? 'yellow' : 'blue'} p="xs" role="note">
        <Group justify="space-between" gap="xs">
          <Text size="sm" flex="1 1 20rem">
            <strong>
              {suspensao ? 'Suspensão' : descricao} desde {date(inicio)}
            </strong>
            , em {quantos(distintos(seus.map(({ debitoId }) => debitoId)).length)}. {causa && `${causa}. `}
            {comoPagar && `Não se emite guia. ${comoPagar} `}
            {!suspensao && comoLiberar}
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
