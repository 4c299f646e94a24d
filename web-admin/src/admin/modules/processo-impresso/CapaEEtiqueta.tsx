import { Button, Menu } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { PastaDoProcesso } from './pasta.generated';

export default function CapaEEtiqueta({ processoId }: ProcessoAberto) {
  const processo = useQuery(PastaDoProcesso, { id: processoId }).data?.processo;
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" disabled={!processo} leftSection={<IconPrinter size={18} stroke={1.6} aria-hidden />}>
          Imprimir
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item component="a" href={processo?.capa} download>
          Capa
        </Menu.Item>
        <Menu.Item component="a" href={processo?.etiqueta} download>
          Etiqueta
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
