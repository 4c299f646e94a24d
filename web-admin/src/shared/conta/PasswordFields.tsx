import { Anchor, PasswordInput, TextInput } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { Link, useLocation } from 'react-router';
import { inPortal } from './Doorway';

type Credentials = Record<'login' | 'senha', string>;

/** Someone who comes from choosing a password finds their login filled in. */
export function useCredentials(): UseFormReturnType<Credentials> {
  const { login = '' } = (useLocation().state ?? {}) as Partial<Credentials>;
  return useForm({ initialValues: { login, senha: '' } });
}

export function PasswordFields({ form }: { form: UseFormReturnType<Credentials> }) {
  const known = form.values.login !== '';
  return (
    <>
      <TextInput
        label={inPortal ? 'E-mail' : 'Usuário'}
        type={inPortal ? 'email' : 'text'}
        required
        withAsterisk={false}
        autoFocus={!known && !inPortal}
        autoCapitalize="none"
        autoComplete="username"
        {...form.getInputProps('login')}
      />
      <PasswordInput
        label="Senha"
        required
        withAsterisk={false}
        autoFocus={known}
        autoComplete="current-password"
        {...form.getInputProps('senha')}
      />
    </>
  );
}

export const ForgotPassword = () => (
  <Anchor component={Link} to="/recuperar-senha" w="fit-content" mx="auto" fz={inPortal ? 'md' : 'sm'}>
    Esqueci a senha
  </Anchor>
);
