import { Alert, Anchor } from '@mantine/core';
import { IconBuildingPlus } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { CredenciamentosEmAnalise } from './fila.generated';

export default function Pendentes() {
  const quantos = useQuery(CredenciamentosEmAnalise, {}).data?.credenciamentos.totalCount;
  if (!quantos) return null;
  return (
    <Alert color="blue" role="note" icon={<IconBuildingPlus aria-hidden />}>
      {count(quantos, 'pedido de credenciamento espera', 'pedidos de credenciamento esperam')} resposta.{' '}
      <Anchor component={Link} to="/credenciamentos">
        Ver a fila
      </Anchor>
    </Alert>
  );
}
