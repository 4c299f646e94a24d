import { Alert, Anchor } from '@mantine/core';
import { IconCloudOff } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { ListarFontes } from './coleta.generated';
import { Lacunas } from './Lacunas';

export default function Avisos() {
  const paradas = useQuery(ListarFontes, {}).data?.fontesDeRetornos.filter(({ foraDoAr }) => foraDoAr) ?? [];
  return (
    <>
      <Lacunas />
      {paradas.map(({ id, nome, erro }) => (
        <Alert
          key={id}
          color="red"
          icon={<IconCloudOff aria-hidden />}
          title={`Os retornos de ${nome} não estão sendo buscados`}
        >
          {erro}{' '}
          <Anchor component={Link} to="/coleta">
            Ver a coleta
          </Anchor>
        </Alert>
      ))}
    </>
  );
}
