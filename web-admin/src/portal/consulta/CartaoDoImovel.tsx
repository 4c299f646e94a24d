import { Anchor, Group, Paper, Text, ThemeIcon } from '@mantine/core';
import { IconHome } from '@tabler/icons-react';
import type { ImovelReconhecidoFragment } from './consulta.generated';
import { usePasse } from './passe';

export function CartaoDoImovel({ imovel: { inscricao, endereco, titular } }: { imovel: ImovelReconhecidoFragment }) {
  const { esquecer } = usePasse();
  return (
    <Paper p="md">
      <Group wrap="nowrap" align="flex-start" gap="sm">
        <ThemeIcon variant="light" size={44}>
          <IconHome size={24} stroke={1.6} aria-hidden />
        </ThemeIcon>
        <div style={{ minWidth: 0 }}>
          <Text fw={650}>{endereco}</Text>
          <Text size="sm" c="dimmed">
            Inscrição {inscricao}
            {titular && ` · ${titular}`}
          </Text>
          <Anchor component="button" type="button" fz="sm" mt={2} py={2} onClick={esquecer}>
            Sair deste imóvel
          </Anchor>
        </div>
      </Group>
    </Paper>
  );
}
