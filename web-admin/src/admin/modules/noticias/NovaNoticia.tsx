import { Box } from '@mantine/core';
import { Page } from '@/shared/ui';
import { AJUDA, VOLTAR } from './palavras';
import { Redacao } from './Redacao';

export default function NovaNoticia() {
  return (
    <Box maw="56rem">
      <Page title="Nova publicação" help={AJUDA} back={VOLTAR}>
        <Redacao />
      </Page>
    </Box>
  );
}
