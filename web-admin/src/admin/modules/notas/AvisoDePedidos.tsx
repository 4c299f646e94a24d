import { Alert } from '@mantine/core';
import { IconFileX } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { PageLink } from '@/shared/ui';
import { PedidosDeCancelamentoPendentes } from './notas.generated';

export default function AvisoDePedidos() {
  const quantos = useQuery(PedidosDeCancelamentoPendentes, {}).data?.pedidosDeCancelamentoDeNfse.totalCount;
  if (!quantos) return null;
  return (
    <Alert
      color="yellow"
      icon={<IconFileX aria-hidden />}
      title={`${count(quantos, 'pedido', 'pedidos')} de cancelamento de nota a decidir`}
    >
      Até lá, a nota e o seu ISS continuam valendo. <PageLink to="/pedidos-de-cancelamento">Ver os pedidos</PageLink>
    </Alert>
  );
}
