import { TextInput, type TextInputProps } from '@mantine/core';

/** For a change that reaches the past. */
export const Motivo = (props: TextInputProps) => (
  <TextInput
    label="Motivo"
    description="A mudança alcança dias que já passaram, e vale para os débitos em aberto. O motivo fica na auditoria."
    required
    maxLength={500}
    maw={640}
    {...props}
  />
);
