import { Alert } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { PageLink } from '@/shared/ui';
import { QuantasRescisoesARever } from './parcelamentos.generated';

export default function RescisoesARever() {
  const quantas = useQuery(QuantasRescisoesARever, {}).data?.parcelamentos.totalCount;
  if (!quantas) return null;
  return (
    <Alert
      color="yellow"
      role="note"
      title={count(quantas, 'rescisão de parcelamento a rever', 'rescisões de parcelamento a rever')}
    >
      O banco informou, depois da rescisão, um pagamento feito antes dela.{' '}
      <PageLink to="/parcelamentos?situacao=A_REVER">Ver quais são</PageLink>
    </Alert>
  );
}
