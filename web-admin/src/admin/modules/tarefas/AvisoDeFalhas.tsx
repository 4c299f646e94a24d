import { Alert, Anchor } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { Link } from 'react-router';
import { somarDias } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { instant } from '@/shared/format';
import { useToday } from '@/shared/session';
import { TarefasQueFalharam } from './tarefas.generated';

/** A refused file is never resumed, and must not be announced for ever. */
const DIAS_DE_AVISO = 7;

export default function AvisoDeFalhas() {
  const desde = somarDias(useToday(), -DIAS_DE_AVISO);
  const paradas =
    useQuery(TarefasQueFalharam, {}).data?.tarefas.nodes.filter(({ criadaEm }) => criadaEm >= desde) ?? [];
  if (paradas.length === 0) return null;
  return (
    <Alert
      color="red"
      icon={<IconAlertTriangle aria-hidden />}
      title={paradas.length === 1 ? 'Uma tarefa parou com erro' : 'Há tarefas que pararam com erro'}
    >
      {paradas.map(({ id, titulo, nomeDoArquivo, criadaEm }) => (
        <div key={id}>
          <Anchor component={Link} to={`/tarefas/${id}`}>
            {titulo}
            {nomeDoArquivo && `: ${nomeDoArquivo}`}
          </Anchor>
          , pedida em {instant(criadaEm)}
        </div>
      ))}
    </Alert>
  );
}
