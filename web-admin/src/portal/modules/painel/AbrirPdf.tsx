import { Button, type ButtonProps } from '@mantine/core';
import { IconFileTypePdf } from '@tabler/icons-react';

export const AbrirPdf = (props: ButtonProps & { href: string }) => (
  <Button
    component="a"
    target="_blank"
    variant="default"
    size="sm"
    leftSection={<IconFileTypePdf size={18} aria-hidden />}
    {...props}
  />
);
