import { Button, PasswordInput, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDisclosure } from '@mantine/hooks';
import { Link } from 'react-router';
import { useMutation } from '../api';
import { FormDialog, notify, Section } from '../ui';
import { AlterarMinhaSenha, type ContaFragment } from './conta.generated';
import { NEW_PASSWORD, NewPasswordFields, newPasswordRules } from './NewPasswordFields';

function TrocarSenha({ login, onClose }: { login: string; onClose: () => void }) {
  const alterar = useMutation(AlterarMinhaSenha);
  const form = useForm({ initialValues: { senhaAtual: '', ...NEW_PASSWORD }, validate: newPasswordRules });

  async function save({ senhaAtual, senha }: typeof form.values) {
    await alterar({ input: { senhaAtual, senha } });
    notify('Senha trocada.');
  }

  return (
    <FormDialog title="Trocar a senha" form={form} submit="Salvar a senha" onSubmit={save} onClose={onClose}>
      <PasswordInput
        label="Senha atual"
        required
        data-autofocus
        autoComplete="current-password"
        {...form.getInputProps('senhaAtual')}
      />
      <NewPasswordFields form={form} login={login} />
      <Text size="sm">Os seus outros aparelhos serão desconectados.</Text>
    </FormDialog>
  );
}

export function Senha({ conta: { login, email, temSenha } }: { conta: ContaFragment }) {
  const [open, dialog] = useDisclosure();
  const action = temSenha ? (
    <Button variant="default" w="fit-content" onClick={dialog.open}>
      Trocar a senha
    </Button>
  ) : (
    email && (
      <Button variant="default" w="fit-content" component={Link} to="/recuperar-senha">
        Criar uma senha
      </Button>
    )
  );
  const description = temSenha
    ? 'Troque-a se achar que outra pessoa a conhece. A prefeitura nunca a pede.'
    : 'Esta conta não tem senha: você entra por outro meio.';
  return (
    <Section title="Senha" description={description}>
      {action}
      {open && <TrocarSenha login={login} onClose={dialog.close} />}
    </Section>
  );
}
