import { Alert } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { PageLink } from '@/shared/ui';
import { QuantosAvisosAEntregar } from './parcelamentos.generated';

export default function AvisosAEntregar() {
  const quantos = useQuery(QuantosAvisosAEntregar, {}).data?.parcelamentos.totalCount;
  if (!quantos) return null;
  return (
    <Alert
      color="yellow"
      role="note"
      title={count(quantos, 'aviso de rescisão a entregar', 'avisos de rescisão a entregar')}
    >
      Sem e-mail, um parcelamento descumprido só é rescindido depois que o aviso é postado.{' '}
      <PageLink to="/parcelamentos?situacao=A_ENTREGAR">Ver os parcelamentos</PageLink>
    </Alert>
  );
}
