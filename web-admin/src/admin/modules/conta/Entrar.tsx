import { PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { Form, Page } from '@/shared/ui';
import { AbrirSessao } from './entrar.generated';

export default function Entrar() {
  const form = useForm({ initialValues: { login: '', senha: '' } });
  const entrar = useMutation(AbrirSessao);
  return (
    <Page title="Entrar" help="Use o usuário e a senha que o administrador do município lhe deu.">
      <Form form={form} submit="Entrar" onSubmit={(input) => entrar({ input })}>
        <TextInput label="Usuário" required autoFocus autoComplete="username" {...form.getInputProps('login')} />
        <PasswordInput label="Senha" required autoComplete="current-password" {...form.getInputProps('senha')} />
      </Form>
    </Page>
  );
}
