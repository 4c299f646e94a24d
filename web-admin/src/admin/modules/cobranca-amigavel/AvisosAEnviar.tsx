import { Alert, Anchor, List } from '@mantine/core';
import { IconMailDollar } from '@tabler/icons-react';
import { Link } from 'react-router';
import { indexar } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { CampanhasComAvisosAEnviar } from './cobranca.generated';

export default function AvisosAEnviar() {
  const { aImprimir, aPostar } = useQuery(CampanhasComAvisosAEnviar, {}).data ?? {};
  const campanhas = [...indexar([...(aImprimir?.nodes ?? []), ...(aPostar?.nodes ?? [])], ({ id }) => id).values()];
  if (campanhas.length === 0) return null;
  return (
    <Alert color="yellow" icon={<IconMailDollar aria-hidden />} title="Há avisos de cobrança a imprimir ou a postar">
      <List size="sm">
        {campanhas.map(({ id, nome }) => (
          <List.Item key={id}>
            <Anchor component={Link} to={`/campanhas/${id}`} inherit>
              {nome}
            </Anchor>
          </List.Item>
        ))}
      </List>
    </Alert>
  );
}
