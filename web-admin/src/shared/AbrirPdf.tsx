import { Button, type ButtonProps } from '@mantine/core';
import { IconFileTypePdf } from '@tabler/icons-react';

export const AbrirPdf = (props: ButtonProps & { href: string }) => (
  <Button
    component="a"
    target="_blank"
    variant="default"
    leftSection={<IconFileTypePdf size={20} aria-hidden />}
    {...props}
  />
);
