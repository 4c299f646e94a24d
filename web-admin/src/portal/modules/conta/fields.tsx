import { PasswordInput, TextInput, type PasswordInputProps, type TextInputProps } from '@mantine/core';

export const NameInput = (props: TextInputProps) => (
  <TextInput label="Nome completo" required autoComplete="name" maxLength={120} {...props} />
);

export const CodeInput = (props: TextInputProps) => (
  <TextInput required inputMode="numeric" autoComplete="one-time-code" maxLength={7} {...props} />
);

export const OwnPasswordInput = (props: PasswordInputProps) => (
  <PasswordInput label="Sua senha" required autoComplete="current-password" {...props} />
);
