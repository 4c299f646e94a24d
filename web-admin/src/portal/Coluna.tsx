import { Box } from '@mantine/core';
import type { ReactNode } from 'react';

/** A width at which one task, or running text, reads well on a desktop. */
export const Coluna = ({ children }: { children: ReactNode }) => (
  <Box maw="42rem" mx="auto">
    {children}
  </Box>
);
