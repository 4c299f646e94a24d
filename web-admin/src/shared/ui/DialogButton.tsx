import { Button, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

type DialogButtonProps = ButtonProps & { icon?: Icon; dialog: (close: () => void) => ReactNode };

export function DialogButton({ icon: Symbol, dialog, ...props }: DialogButtonProps) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button
        variant="default"
        leftSection={Symbol && <Symbol size={18} stroke={1.6} aria-hidden />}
        {...props}
        onClick={open}
      />
      {opened && dialog(close)}
    </>
  );
}
