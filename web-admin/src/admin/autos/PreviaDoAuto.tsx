import { Alert, Group, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { SimularAuto, type SimularAutoInput, type SimularAutoQuery } from './autos.generated';
import { estaCompleto, itensParaEnviar, type ItemDoAutoInput, type ValoresDoItem } from './valores';

const ESPERA_MS = 400;

function ItemSimulado({ item }: { item: SimularAutoQuery['simularAuto']['itens'][number] }) {
  const { numero, nomeDaInfracao, tributo, acrescimos, multa, total, calculo, avisos } = item;
  return (
    <div>
      <Group justify="space-between" wrap="nowrap" align="start" fz="sm" fw={600}>
        <span>
          {numero}. {nomeDaInfracao}
        </span>
        <span>{money(total)}</span>
      </Group>
      <Text size="sm">
        {tributo !== '0.00' && `Tributo de ${money(tributo)}, com ${money(acrescimos)} de correção e juros. `}
        Multa de {money(multa)}. {calculo.join(' ')}
      </Text>
      {avisos.map((aviso) => (
        <Text key={aviso} size="sm" fw={600}>
          Atenção: {aviso}
        </Text>
      ))}
    </div>
  );
}

interface PreviaDoAutoProps {
  /** With one, it warns of repetition and refuses a period that another auto demands. */
  contribuinteId?: string | null;
  /** As the form has them. */
  itens: readonly ValoresDoItem[];
  /** Items of the caller's own, which come first. */
  anteriores?: readonly ItemDoAutoInput[];
}

/** What the auto will demand, worked out by the server as its items are typed. */
export function PreviaDoAuto({ contribuinteId, itens, anteriores = [] }: PreviaDoAutoProps) {
  // The description changes no amount, and may be left for last.
  const todos = [...anteriores, ...itensParaEnviar(itens)].map((item) => ({ ...item, descricao: 'Prévia' }));
  const pronto = todos.length > 0 && itens.every(estaCompleto);
  const [parado] = useDebouncedValue(pronto ? JSON.stringify({ contribuinteId, itens: todos }) : 'null', ESPERA_MS);
  const input = JSON.parse(parado) as SimularAutoInput;
  const { data, error } = useQuery(SimularAuto, { input }, { enabled: parado !== 'null', keep: true });
  if (!pronto) return null;
  if (error) {
    return (
      <Alert color="yellow" p="sm" role="status" title="Ainda não se pode lavrar">
        {error.message}
      </Alert>
    );
  }
  if (!data) return null;
  return (
    <Alert color="blue" p="sm" role="status" title={`O auto exigirá ${money(data.simularAuto.total)}`}>
      <Stack gap="xs">
        {data.simularAuto.itens.map((item) => (
          <ItemSimulado key={item.numero} item={item} />
        ))}
      </Stack>
    </Alert>
  );
}
