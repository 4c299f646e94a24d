import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { BACK_TO_LOGIN, Doorway } from '@/shared/conta/Doorway';
import { CheckMail, WithMail } from '@/shared/conta/mail';
import { CpfInput, Form, PhoneInput } from '@/shared/ui';
import { PedirConta } from './cadastro.generated';
import { NameInput } from './fields';

const HELP = [
  'A conta é pessoal. Contadores e representantes de empresas também usam o próprio nome e CPF.',
  'Informar um CPF não dá acesso aos dados de ninguém. Depois de criar a conta, você comprova quem é ou recebe uma procuração.',
];

export default function CriarConta() {
  const form = useForm({ initialValues: { nome: '', cpf: '', email: '', celular: '' } });
  const pedir = useMutation(PedirConta);
  const [sent, setSent] = useState(false);

  return (
    <Doorway title="Criar uma conta" help={HELP} back={BACK_TO_LOGIN}>
      <WithMail>
        {({ sms, demonstracao }) =>
          sent ? (
            <CheckMail demonstracao={demonstracao} onRetry={() => setSent(false)}>
              O próximo passo está na mensagem para <b>{form.values.email}</b>.
            </CheckMail>
          ) : (
            <Form form={form} submit="Continuar" onSubmit={(input) => pedir({ input }).then(() => setSent(true))}>
              <NameInput {...form.getInputProps('nome')} />
              <CpfInput label="CPF" required {...form.getInputProps('cpf')} />
              <TextInput label="E-mail" type="email" required autoComplete="email" {...form.getInputProps('email')} />
              <PhoneInput
                label={sms ? 'Celular' : 'Celular (opcional)'}
                description={sms ? 'Com DDD. Ele receberá um código por SMS.' : 'Com DDD.'}
                required={sms}
                autoComplete="tel-national"
                {...form.getInputProps('celular')}
              />
              <Text size="sm" c="dimmed">
                Você receberá um link para confirmar o e-mail e escolher a senha.
              </Text>
            </Form>
          )
        }
      </WithMail>
    </Doorway>
  );
}
