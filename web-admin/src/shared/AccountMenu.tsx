import { Button, Menu, Text, type ButtonProps } from '@mantine/core';
import { IconLogout, IconUserCircle, IconUserCog } from '@tabler/icons-react';
import { Link } from 'react-router';
import { signOut } from './session';
import { notifyFailure } from './ui';

export function AccountMenu({ nome, ...button }: ButtonProps & { nome: string }) {
  return (
    <Menu position="bottom-end" width={220} shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button size="sm" px="xs" flex="none" aria-label={`Conta de ${nome}`} {...button}>
          <IconUserCircle size={22} stroke={1.6} aria-hidden />
          <Text span inherit truncate ml={6} maw={180} visibleFrom="xs">
            {nome}
          </Text>
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item component={Link} to="/conta" leftSection={<IconUserCog size={16} aria-hidden />}>
          Minha conta
        </Menu.Item>
        <Menu.Item
          leftSection={<IconLogout size={16} aria-hidden />}
          onClick={() => void signOut().catch(notifyFailure)}
        >
          Sair
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
