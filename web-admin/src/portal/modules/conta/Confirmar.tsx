import { Anchor, Divider, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { Link, Navigate, useLocation } from 'react-router';
import { useMutation, useQuery } from '@/shared/api';
import { Doorway } from '@/shared/conta/Doorway';
import { LerLink, type LerLinkQuery } from '@/shared/conta/entrada.generated';
import { NEW_PASSWORD, NewPasswordFields, newPasswordRules } from '@/shared/conta/NewPasswordFields';
import { StaleLink } from '@/shared/conta/StaleLink';
import { cpfCnpj, phone } from '@/shared/format';
import { useSession } from '@/shared/session';
import { ActionButton, Facts, Form, Loaded, Loading, notify } from '@/shared/ui';
import { ConfirmarConta, EnviarCodigoPorSms } from './cadastro.generated';
import { CodeInput } from './fields';
import { HOME } from './home';

type Cadastro = NonNullable<NonNullable<LerLinkQuery['linkDeAcesso']>['cadastro']>;

interface Props {
  link: string;
  email: string;
  cadastro: Cadastro;
  onDone: () => void;
}

function Concluir({ link, email, cadastro: { nome, cpf, celular, pedeCodigo }, onDone }: Props) {
  const form = useForm({ initialValues: { codigo: '', ...NEW_PASSWORD }, validate: newPasswordRules });
  const confirmar = useMutation(ConfirmarConta);
  const enviarCodigo = useMutation(EnviarCodigoPorSms);
  const [texted, setTexted] = useState(false);

  async function text() {
    const sent = (await enviarCodigo({ input: { link } })).enviarCodigoPorSms;
    notify(`O código está a caminho de ${phone(sent.celular)}.`);
    setTexted(true);
  }

  async function create({ senha, codigo }: typeof form.values) {
    await confirmar({ input: { link, senha, codigo } });
    notify('A sua conta foi criada.');
    onDone();
  }

  return (
    <>
      <Facts
        items={[
          { label: 'Nome', value: nome, wide: true },
          { label: 'E-mail', value: email, wide: true },
          { label: 'CPF', value: cpfCnpj(cpf) },
          { label: 'Celular', value: celular && phone(celular) },
        ]}
      />
      <Text size="sm">
        Há algo errado?{' '}
        <Anchor component={Link} to="/criar-conta">
          Refaça o cadastro
        </Anchor>
        .
      </Text>
      <Divider />
      <Form form={form} submit="Criar a conta" onSubmit={create}>
        {pedeCodigo && (
          <>
            <ActionButton variant="light" action={text}>
              {texted ? 'Enviar o código de novo' : 'Receber o código por SMS'}
            </ActionButton>
            <CodeInput label="Código do SMS" {...form.getInputProps('codigo')} />
          </>
        )}
        <NewPasswordFields form={form} login={email} label="Escolha uma senha" />
      </Form>
    </>
  );
}

const HELP = 'Confira os dados e escolha a senha. Se não foi você quem pediu esta conta, basta fechar a página.';

export default function Confirmar() {
  const link = useLocation().hash.slice(1);
  const query = useQuery(LerLink, { link });
  const session = useSession();
  const [done, setDone] = useState(false);

  if (done) return session.isFetching ? <Loading /> : <Navigate to={HOME} replace />;
  return (
    <Doorway title="Conclua a sua conta" help={HELP}>
      <Loaded query={query}>
        {({ linkDeAcesso: found }) =>
          found?.cadastro ? (
            <Concluir link={link} email={found.login} cadastro={found.cadastro} onDone={() => setDone(true)} />
          ) : (
            <StaleLink renewAt="/criar-conta" />
          )
        }
      </Loaded>
    </Doorway>
  );
}
