import { Alert, Stack, Text } from '@mantine/core';
import { IconBarrierBlock } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { localPorExtenso, SITUACOES_DA_MEDIDA } from '@/shared/fiscalizacao-urbana';
import { count, date } from '@/shared/format';
import { Failure, PageLink } from '@/shared/ui';
import { MedidasUrbanas } from './listas/listas.generated';

const MOSTRADAS = 5;

export default function EmVigor(cadastro: { contribuinteId?: string; imovelId?: string; empresaId?: string }) {
  const query = useQuery(MedidasUrbanas, { filtro: { ...cadastro, emVigor: true }, first: MOSTRADAS });
  if (query.error) return <Failure title="Não foi possível ver se há embargo ou interdição" error={query.error} />;
  const { nodes: medidas = [], totalCount = 0 } = query.data?.medidasUrbanas ?? {};
  if (medidas.length === 0) return null;
  const grave = medidas.some(({ especie }) => especie !== 'NOTIFICACAO');
  return (
    <Alert
      color={grave ? 'red' : 'yellow'}
      role="note"
      icon={<IconBarrierBlock aria-hidden />}
      title="Fiscalização urbana"
    >
      <Stack gap={4}>
        {medidas.map(({ id, titulo, situacao, emitidaEm, fiscalizacao }) => (
          <Text key={id} size="sm">
            <PageLink to={`/processos/${fiscalizacao.processo.id}`}>{titulo}</PageLink>, de {date(emitidaEm)}:{' '}
            {SITUACOES_DA_MEDIDA[situacao][0].toLowerCase()}. {localPorExtenso(fiscalizacao)}
          </Text>
        ))}
        {totalCount > MOSTRADAS && (
          <Text size="sm">E {count(totalCount - MOSTRADAS, 'outra medida', 'outras medidas')}.</Text>
        )}
      </Stack>
    </Alert>
  );
}
