import { Alert, Anchor } from '@mantine/core';
import { IconFileExport } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { oQueAguarda } from './fila';
import { ListarFilasDeRemessa } from './remessas.generated';

export default function Avisos() {
  const filas = useQuery(ListarFilasDeRemessa, {}).data?.filasDeRemessa.filter(oQueAguarda) ?? [];
  return (
    <>
      {filas.map((fila) => (
        <Alert
          key={fila.convenio.id}
          color="yellow"
          icon={<IconFileExport aria-hidden />}
          title={`Há remessa a gerar: ${fila.convenio.nome}`}
        >
          {oQueAguarda(fila)}.{' '}
          <Anchor component={Link} to="/remessas">
            Ver as remessas
          </Anchor>
        </Alert>
      ))}
    </>
  );
}
