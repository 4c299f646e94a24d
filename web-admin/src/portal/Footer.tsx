import { Anchor, Group, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { town } from '@/shared/town';
import { Atendimento } from './Atendimento';
import { Contato } from './modules/pedidos/Contato';

export function Footer() {
  return (
    <Group justify="space-between" align="flex-start" gap="lg" c="gray.7">
      <Stack gap="sm" miw={0}>
        <div>
          <Text fw={650} c="gray.9">
            Município de {town.nome} – {town.uf}
          </Text>
          <Text size="sm">{town.orgao}</Text>
        </div>
        <Atendimento />
      </Stack>
      <Group component="nav" aria-label="Sobre o portal" gap="lg" fz="sm">
        <Anchor component={Link} to="/noticias">
          Notícias e editais
        </Anchor>
        <Anchor component={Link} to="/ajuda">
          Perguntas frequentes
        </Anchor>
        <Contato categoria="SUPORTE">Suporte</Contato>
        <Contato categoria="OUVIDORIA">Ouvidoria</Contato>
        <Anchor component={Link} to="/privacidade">
          Privacidade
        </Anchor>
      </Group>
    </Group>
  );
}
