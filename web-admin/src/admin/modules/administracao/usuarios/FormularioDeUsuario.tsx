import { Checkbox, NativeSelect, PasswordInput, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { FormDialog, notify } from '@/shared/ui';
import type { Opcoes, Usuario } from './usuario';
import { SalvarUsuario } from './usuarios.generated';

interface Props {
  /** With none, it creates one. */
  usuario?: Usuario;
  opcoes: Opcoes;
  onClose: () => void;
}

export function FormularioDeUsuario({ usuario, opcoes, onClose }: Props) {
  const salvar = useMutation(SalvarUsuario);
  const form = useForm({
    initialValues: {
      nome: usuario?.nome ?? '',
      login: usuario?.login ?? '',
      email: usuario?.email ?? '',
      setorId: usuario?.setor?.id ?? '',
      papeis: [...(usuario?.papeis ?? [])],
      senha: '',
    },
  });
  const invites = opcoes.canaisDeEnvio.email;

  async function send({ senha, setorId, ...dados }: typeof form.values) {
    await salvar({ input: { ...dados, senha: senha || undefined, setorId: setorId || null, novo: !usuario } });
    notify(usuario || senha ? 'Usuário salvo.' : `Usuário criado. O convite vai para ${dados.email}.`);
  }

  return (
    <FormDialog
      title={usuario ? 'Editar usuário' : 'Novo usuário'}
      size="lg"
      form={form}
      submit={usuario ? 'Salvar' : 'Criar usuário'}
      onSubmit={send}
      onClose={onClose}
    >
      <TextInput label="Nome completo" required maxLength={200} data-autofocus {...form.getInputProps('nome')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label="Usuário"
          description="Como ana.lima. Não muda depois."
          required
          readOnly={Boolean(usuario)}
          variant={usuario && 'filled'}
          maxLength={80}
          autoComplete="off"
          {...form.getInputProps('login')}
        />
        <TextInput
          label="E-mail"
          type="email"
          description="Para recuperar a senha."
          maxLength={200}
          {...form.getInputProps('email')}
        />
        <NativeSelect
          label="Setor"
          data={[{ value: '', label: 'Nenhum' }, ...opcoes.setores.map(({ id, nome }) => ({ value: id, label: nome }))]}
          {...form.getInputProps('setorId')}
        />
        <PasswordInput
          label={usuario ? 'Nova senha' : 'Senha'}
          description={
            usuario
              ? 'Em branco, fica a atual.'
              : `Ao menos 10 caracteres.${invites ? ' Em branco, envia um convite por e-mail.' : ''}`
          }
          required={!usuario && !invites}
          autoComplete="new-password"
          {...form.getInputProps('senha')}
        />
      </SimpleGrid>
      <Checkbox.Group
        label="Papéis"
        description="Sem nenhum, a pessoa entra, mas não vê nada."
        {...form.getInputProps('papeis')}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs" my="xs">
          {opcoes.papeis.map(({ codigo, nome }) => (
            <Checkbox key={codigo} value={codigo} label={nome} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </FormDialog>
  );
}
