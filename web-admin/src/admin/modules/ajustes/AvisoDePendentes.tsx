import { Alert, Anchor } from '@mantine/core';
import { IconGavel } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { AjustesAAprovar } from './ajustes.generated';

export default function AvisoDePendentes() {
  const quantos = useQuery(AjustesAAprovar, {}).data?.ajustes.totalCount;
  if (!quantos) return null;
  return (
    <Alert
      color="yellow"
      icon={<IconGavel aria-hidden />}
      title={`${count(quantos, 'ajuste aguarda', 'ajustes aguardam')} a sua aprovação`}
    >
      Até lá, nada muda para o contribuinte.{' '}
      <Anchor component={Link} to="/ajustes?estado=PENDENTE">
        Ver a fila
      </Anchor>
    </Alert>
  );
}
