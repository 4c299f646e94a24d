import { Alert } from '@mantine/core';
import { IconBarcodeOff } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { PageLink } from '@/shared/ui';
import { BoletosRecusados } from './boletos.generated';

export default function AvisoDeRecusados() {
  const recusados = useQuery(BoletosRecusados, {}).data?.boletos.totalCount;
  if (!recusados) return null;
  return (
    <Alert
      color="red"
      role="note"
      icon={<IconBarcodeOff aria-hidden />}
      title={`O banco recusou ${count(recusados, 'boleto', 'boletos')}`}
    >
      O contribuinte não consegue pagar até que a causa seja corrigida e o boleto, reenviado.{' '}
      <PageLink to="/boletos?etapa=RECUSADO">Ver os recusados</PageLink>
    </Alert>
  );
}
