import { Checkbox, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { temErroEm, useRevelado } from './formulario';
import classes from './iss.module.css';
import { valoresDaDps, type ValoresDaDps } from './valores';

export type FormularioDaDps = UseFormReturnType<ValoresDaDps>;

const VAZIO = valoresDaDps();

interface Props {
  form: FormularioDaDps;
  label: string;
  campos: readonly (keyof ValoresDaDps)[];
  /** If false, it shows only once it holds something or the server asks for it. */
  oferecido: boolean;
  onOpen?: () => void;
  children: ReactNode;
}

/** A part of a note that most notes lack. Unticking it empties it, so nothing is sent that is not on screen. */
export function Opcional({ form, label, campos, oferecido, onOpen, children }: Props) {
  const preenchido = campos.some((campo) => JSON.stringify(form.values[campo]) !== JSON.stringify(VAZIO[campo]));
  const [aberto, setAberto] = useRevelado(preenchido || temErroEm(form, ...campos));
  if (!aberto && !oferecido) return null;

  function alternar() {
    setAberto(!aberto);
    if (!aberto) return onOpen?.();
    form.setValues(Object.fromEntries(campos.map((campo) => [campo, VAZIO[campo]])));
    form.clearErrors();
  }

  return (
    <fieldset className={classes.opcional} aria-label={label}>
      <Checkbox label={label} checked={aberto} onChange={alternar} />
      {aberto && <Stack mt="md">{children}</Stack>}
    </fieldset>
  );
}
