import { Modal } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { Form, type FormProps } from './Form';

type FormDialogProps<Values extends object> = Omit<FormProps<Values>, 'onCancel'> & {
  title: string;
  onClose: () => void;
  size?: 'md' | 'lg' | 'xl';
};

/** A form or a confirmation over the screen, open while it is rendered. It closes itself when `onSubmit` succeeds. */
export function FormDialog<Values extends object>({
  title,
  onClose,
  size,
  onSubmit,
  ...form
}: FormDialogProps<Values>) {
  return (
    <Dialog title={title} size={size} onClose={onClose}>
      <Form {...form} onCancel={onClose} onSubmit={(values) => onSubmit(values).then(onClose)} />
    </Dialog>
  );
}

interface DialogProps {
  title: string;
  onClose: () => void;
  size?: 'md' | 'lg' | 'xl';
  children: ReactNode;
}

/** Open while it is rendered. When it goes, the focus returns to whatever opened it. */
export function Dialog({ title, onClose, size = 'md', children }: DialogProps) {
  const [opener] = useState(() => document.activeElement);
  useEffect(() => () => (opener as HTMLElement | null)?.focus(), [opener]);
  return (
    <Modal opened title={title} size={size} onClose={onClose} closeOnClickOutside={false} returnFocus={false}>
      {children}
    </Modal>
  );
}
