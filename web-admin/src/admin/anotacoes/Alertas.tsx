import { Alert, Stack, Text } from '@mantine/core';
import { IconPin } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Failure } from '@/shared/ui';
import { AlertasDe } from './anotacoes.generated';
import { AS_TYPED, idDe, type Assunto } from './assunto';

/** The pinned notes, for the top of a record's page. With none, it takes no room. */
export function Alertas(assunto: Assunto) {
  const { data, error } = useQuery(AlertasDe, { id: idDe(assunto) }, { enabled: useCan()('anotacoes.ler') });
  if (error) return <Failure title="Não foi possível ler os alertas" error={error} />;
  if (!data?.anotacoes.nodes.length) return null;
  return (
    <Alert color="yellow" icon={<IconPin aria-hidden />} title="Antes de atender">
      <Stack gap={6}>
        {data.anotacoes.nodes.map(({ id, texto }) => (
          <Text key={id} size="sm" style={AS_TYPED}>
            {texto}
          </Text>
        ))}
      </Stack>
    </Alert>
  );
}
