import { PasswordInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';

const MIN_LENGTH = 10;

export const NEW_PASSWORD = { senha: '', repetida: '' };
type NewPassword = typeof NEW_PASSWORD;

export const newPasswordRules = {
  senha: (senha: string) => (senha.length < MIN_LENGTH ? `Use ao menos ${MIN_LENGTH} caracteres.` : null),
  repetida: (repetida: string, { senha }: NewPassword) =>
    repetida === senha ? null : 'As duas senhas são diferentes.',
};

interface Props {
  form: Pick<UseFormReturnType<NewPassword>, 'getInputProps'>;
  /** Whose it is, so that a password manager files it under the right name. */
  login: string;
  label?: string;
  autoFocus?: boolean;
}

export function NewPasswordFields({ form, login, label = 'Nova senha', autoFocus }: Props) {
  return (
    <>
      <input hidden readOnly autoComplete="username" value={login} />
      <PasswordInput
        label={label}
        description={`Ao menos ${MIN_LENGTH} caracteres. Uma frase curta é fácil de lembrar.`}
        required
        autoFocus={autoFocus}
        autoComplete="new-password"
        {...form.getInputProps('senha')}
      />
      <PasswordInput label="Repita a senha" required autoComplete="new-password" {...form.getInputProps('repetida')} />
    </>
  );
}
