import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState } from 'react';
import { useCan } from '@/shared/session';
import { ATOS, type AtoProps } from './atos';

/** The acts on ticked debts that this person may ask for. */
export function Ajustar({ disabled, ...props }: Omit<AtoProps, 'onClose'> & { disabled: boolean }) {
  const can = useCan();
  const [aberto, setAberto] = useState<(typeof ATOS)[number]>();
  const atos = ATOS.filter(({ permissao }) => can(permissao));
  if (atos.length === 0) return null;
  return (
    <>
      <Menu position="top-end">
        <Menu.Target>
          <Button variant="default" disabled={disabled} rightSection={<IconChevronDown size={16} aria-hidden />}>
            Ajustar
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {atos.map((ato) => (
            <Menu.Item key={ato.rotulo} onClick={() => setAberto(ato)}>
              {ato.rotulo}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {aberto && <aberto.Dialogo {...props} onClose={() => setAberto(undefined)} />}
    </>
  );
}
