import { Alert, Anchor } from '@mantine/core';
import { IconClockExclamation } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { AvisosDosIndices } from './indices.generated';

/** Everyone who issues guias should know, though only some may mend it. */
export default function AvisoDeIndices() {
  const podeInformar = useCan()('legislacao.alterar');
  const atrasados = useQuery(AvisosDosIndices, {}).data?.indices.filter(({ aviso }) => aviso) ?? [];
  return atrasados.map(({ codigo, nome, aviso }) => (
    <Alert
      key={codigo}
      color="yellow"
      role="note"
      icon={<IconClockExclamation aria-hidden />}
      title={`O índice ${nome} está atrasado`}
    >
      {aviso}{' '}
      {podeInformar ? (
        <Anchor component={Link} to={`/indices?indice=${codigo}`} c="inherit" fw={600}>
          Informar os meses
        </Anchor>
      ) : (
        'Avise quem cuida da legislação.'
      )}
    </Alert>
  ));
}
