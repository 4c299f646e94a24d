import { Text, Textarea, type TextareaProps } from '@mantine/core';
import type { ComponentProps } from 'react';
import { hasCode, refreshAll } from '@/shared/api';
import { FormDialog, notify } from '@/shared/ui';
import type { ProcessoDoGabineteFragment } from '../processo/processo.generated';

export interface AtoProps {
  /** As it stood when the dialog was opened: the act is for that step, whatever the page learns meanwhile. */
  processo: ProcessoDoGabineteFragment;
  onClose: () => void;
}

export const sobre = ({ id, passo }: ProcessoDoGabineteFragment) => ({ processoId: id, passo });

/** Somebody else acted first: the page behind the refusal then shows what they did. */
export function mostrarOConflito(error: unknown): never {
  if (hasCode(error, 'CONFLITO')) void refreshAll();
  throw error;
}

type DialogoDoAtoProps<Values extends object> = ComponentProps<typeof FormDialog<Values>> & {
  /** What the act will do. */
  efeito: string;
  /** What to say afterwards. */
  feito: string;
};

export function DialogoDoAto<Values extends object>(props: DialogoDoAtoProps<Values>) {
  const { efeito, feito, onSubmit, children, ...dialogo } = props;
  return (
    <FormDialog
      size="lg"
      {...dialogo}
      onSubmit={(values) => onSubmit(values).then(() => notify(feito), mostrarOConflito)}
    >
      <Text size="sm">{efeito}</Text>
      {children}
    </FormDialog>
  );
}

export const Redacao = (props: TextareaProps) => <Textarea rows={6} resize="vertical" {...props} />;
