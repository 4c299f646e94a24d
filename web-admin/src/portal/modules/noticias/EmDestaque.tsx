import { Anchor, Group, Title } from '@mantine/core';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { Chamadas } from './Chamadas';
import { NoticiasEmDestaque } from './publicadas.generated';

export function EmDestaque() {
  const noticias = useQuery(NoticiasEmDestaque, {}).data?.noticiasEmDestaque ?? [];
  if (noticias.length === 0) return null;
  return (
    <section>
      <Group justify="space-between" mb="sm">
        <Title order={2}>Notícias e editais</Title>
        <Anchor component={Link} to="/noticias" fz="sm">
          Ver tudo
        </Anchor>
      </Group>
      <Chamadas noticias={noticias} />
    </section>
  );
}
