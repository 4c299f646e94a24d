import { Alert, Anchor } from '@mantine/core';
import { IconMapPinSearch } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { useToday } from '@/shared/session';
import { RetornosUrbanosDevidos } from './listas/listas.generated';

export default function Avisos() {
  const devidos = useQuery(RetornosUrbanosDevidos, { hoje: useToday() }).data?.fiscalizacoesUrbanas.totalCount;
  if (!devidos) return null;
  return (
    <Alert color="yellow" icon={<IconMapPinSearch aria-hidden />} title="Fiscalização urbana">
      <Anchor component={Link} to="/fiscalizacao-urbana?ver=hoje&fiscal=eu" inherit>
        {count(devidos, 'local espera a sua visita', 'locais esperam a sua visita')}
      </Anchor>
    </Alert>
  );
}
