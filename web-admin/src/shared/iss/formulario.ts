import type { FormErrors, GetInputPropsReturnType } from '@mantine/form';
import { useState } from 'react';

/** What fields that sit at some path of any form need of it. Any result of `useForm` will do. */
export interface Formulario {
  readonly errors: FormErrors;
  getInputProps(path: never, options?: { type: 'checkbox' }): GetInputPropsReturnType;
}

/** The input props of the fields under `path`. */
export const camposEm =
  (form: Formulario, path?: string) =>
  (nome: string, options?: { type: 'checkbox' }): GetInputPropsReturnType =>
    form.getInputProps((path ? `${path}.${nome}` : nome) as never, options);

export const temErroEm = ({ errors }: Formulario, ...paths: string[]): boolean =>
  Object.keys(errors).some((campo) => paths.some((path) => campo === path || campo.startsWith(`${path}.`)));

/** True from the first time that `preciso` is, so that a field does not vanish while it is being mended. */
export function useRevelado(preciso: boolean): [boolean, (revelado: boolean) => void] {
  const [revelado, setRevelado] = useState(preciso);
  if (preciso && !revelado) setRevelado(true);
  return [revelado || preciso, setRevelado];
}
