import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '../api';
import { Form } from '../ui';
import { BACK_TO_LOGIN, Doorway, inPortal } from './Doorway';
import { PedirNovaSenha } from './entrada.generated';
import { CheckMail, WithMail } from './mail';

const HELP = [
  'O link vale por uma hora, e uma só vez. A senha atual continua valendo até você criar a nova.',
  inPortal
    ? 'Se você não tem mais acesso ao e-mail, crie outra conta e procure a prefeitura.'
    : 'Se o seu usuário não tem e-mail cadastrado, peça uma nova senha a um administrador.',
];

export default function RecuperarSenha() {
  const form = useForm({ initialValues: { login: '' } });
  const pedir = useMutation(PedirNovaSenha);
  const [sent, setSent] = useState(false);

  return (
    <Doorway title="Recuperar a senha" help={HELP} back={BACK_TO_LOGIN}>
      <WithMail>
        {({ demonstracao }) =>
          sent ? (
            <CheckMail demonstracao={demonstracao} onRetry={() => setSent(false)}>
              Se <b>{form.values.login}</b> tiver uma conta, receberá um link para criar uma nova senha.
            </CheckMail>
          ) : (
            <Form
              form={form}
              submit="Enviar o link"
              wide
              onSubmit={(input) => pedir({ input }).then(() => setSent(true))}
            >
              <Text>Enviaremos por e-mail um link para você criar uma nova senha.</Text>
              <TextInput
                label={inPortal ? 'E-mail' : 'Usuário ou e-mail'}
                type={inPortal ? 'email' : 'text'}
                required
                autoFocus
                autoCapitalize="none"
                autoComplete="username"
                {...form.getInputProps('login')}
              />
            </Form>
          )
        }
      </WithMail>
    </Doorway>
  );
}
