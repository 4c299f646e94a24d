import { ActionIcon } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';

export const Remover = ({ label, onClick }: { label: string; onClick: () => void }) => (
  <ActionIcon variant="subtle" color="gray" size={36} aria-label={label} onClick={onClick}>
    <IconTrash size={17} aria-hidden />
  </ActionIcon>
);
