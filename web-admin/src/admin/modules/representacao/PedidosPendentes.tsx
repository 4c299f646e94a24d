import { Alert, Anchor } from '@mantine/core';
import { IconUserCheck } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { PedidosEmAnalise } from './vinculos.generated';

export default function PedidosPendentes() {
  const quantos = useQuery(PedidosEmAnalise, {}).data?.vinculos.totalCount;
  if (!quantos) return null;
  return (
    <Alert color="blue" role="note" icon={<IconUserCheck aria-hidden />}>
      {count(quantos, 'pedido de acesso ao portal espera', 'pedidos de acesso ao portal esperam')} resposta.{' '}
      <Anchor component={Link} to="/pedidos-de-acesso">
        Analisar
      </Anchor>
    </Alert>
  );
}
