import { Alert, Stack, Text } from '@mantine/core';
import { IconPin } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Failure, Loading } from '@/shared/ui';
import { AlertasDe } from './anotacoes.generated';
import { AS_TYPED, idDe, type Assunto } from './assunto';

/** A record's pinned notes, and under them its page, which waits for them rather than be pushed down. */
export function SobAlertas({ children, ...assunto }: Assunto & { children: ReactNode }) {
  const query = useQuery(AlertasDe, { id: idDe(assunto) }, { enabled: useCan()('anotacoes.ler') });
  if (query.isLoading && !query.isFetched) return <Loading />;
  const alertas = query.data?.anotacoes.nodes ?? [];
  return (
    <>
      {query.error && (
        <Failure title="Não foi possível ler os alertas" error={query.error} onRetry={() => void query.refetch()} />
      )}
      {!query.error && alertas.length > 0 && (
        <Alert color="yellow" icon={<IconPin aria-hidden />} title="Antes de atender">
          <Stack gap={6}>
            {alertas.map(({ id, texto }) => (
              <Text key={id} size="sm" style={AS_TYPED}>
                {texto}
              </Text>
            ))}
          </Stack>
        </Alert>
      )}
      {children}
    </>
  );
}
