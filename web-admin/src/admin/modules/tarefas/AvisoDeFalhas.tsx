import { Alert, Anchor } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { Link } from 'react-router';
import { somarDias } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { instant } from '@/shared/format';
import { useToday } from '@/shared/session';
import { nomeDe } from './resumo';
import { TarefasQueFalharam } from './tarefas.generated';

/** Some failures are never resumed or redone, and must not be announced for ever. */
const DIAS_DE_AVISO = 7;

export default function AvisoDeFalhas() {
  const desde = somarDias(useToday(), -DIAS_DE_AVISO);
  const paradas = useQuery(TarefasQueFalharam, { desde }).data?.tarefas.nodes.filter(({ refeita }) => !refeita) ?? [];
  if (paradas.length === 0) return null;
  return (
    <Alert
      color="red"
      icon={<IconAlertTriangle aria-hidden />}
      title={paradas.length === 1 ? 'Uma tarefa parou com erro' : 'Há tarefas que pararam com erro'}
    >
      {paradas.map(({ id, criadaEm, ...tarefa }) => (
        <div key={id} style={{ overflowWrap: 'anywhere' }}>
          <Anchor component={Link} to={`/tarefas/${id}`}>
            {nomeDe(tarefa)}
          </Anchor>
          , pedida em {instant(criadaEm)}
        </div>
      ))}
    </Alert>
  );
}
