import { Anchor, Group, Stack, Text } from '@mantine/core';
import { IconFileTypePdf, IconPaperclip } from '@tabler/icons-react';
import { fileSize } from '../format';
import { Status } from '../ui';
import type { PecaFragment } from './pecas.generated';

export function PecaLink({ peca }: { peca: PecaFragment }) {
  const { nome, rotulo, tamanho, sha256, codigo, semEfeito, url } = peca;
  const Icon = codigo ? IconFileTypePdf : IconPaperclip;
  return (
    <Group gap={6} wrap="nowrap" align="start">
      <Icon size={18} style={{ flex: 'none', marginTop: 1 }} aria-hidden />
      <Text size="sm" miw={0} style={{ overflowWrap: 'anywhere' }}>
        <Anchor href={url} download fw={550} title={sha256 ? `SHA-256 ${sha256}` : undefined} inherit>
          {nome}
        </Anchor>{' '}
        <Text span c="dimmed" inherit>
          {[rotulo, tamanho && fileSize(tamanho)].filter(Boolean).join(' · ')}
        </Text>{' '}
        {semEfeito && <Status of={['Sem efeito', 'gray']} />}
      </Text>
    </Group>
  );
}

/** The papers and attachments of an andamento or a message. */
export function Pecas({ pecas }: { pecas: readonly PecaFragment[] }) {
  if (pecas.length === 0) return null;
  return (
    <Stack gap={6}>
      {pecas.map((peca) => (
        <PecaLink key={peca.url} peca={peca} />
      ))}
    </Stack>
  );
}
