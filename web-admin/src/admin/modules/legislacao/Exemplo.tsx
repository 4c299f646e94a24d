import { Badge } from '@mantine/core';

export const Exemplo = () => (
  <Badge component="span" color="yellow" flex="none">
    Exemplo
  </Badge>
);
