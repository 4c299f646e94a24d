import { TextInput, type TextInputProps } from '@mantine/core';

/** It takes letters too, as a recovery code goes in the same place. */
export const CodeInput = (props: TextInputProps) => (
  <TextInput label="Código" required autoComplete="one-time-code" spellCheck={false} maxLength={24} {...props} />
);
