import { Alert, Button, Divider } from '@mantine/core';
import { Link, Navigate } from 'react-router';
import { useMutation } from '@/shared/api';
import { Doorway } from '@/shared/conta/Doorway';
import { AbrirSessao } from '@/shared/conta/entrada.generated';
import { Fills } from '@/shared/conta/Fills';
import { ForgotPassword, PasswordFields, useCredentials } from '@/shared/conta/PasswordFields';
import { outrosMeiosDeEntrar } from '@/shared/conta/slots';
import { useSession } from '@/shared/session';
import { Form, useParam } from '@/shared/ui';
import { HOME } from './home';

const HELP = [
  'Com uma conta, você vê em um só lugar os seus imóveis, débitos, pagamentos e documentos.',
  'Para tirar uma segunda via ou uma certidão, não é preciso entrar.',
];

export default function Entrar() {
  const form = useCredentials();
  const entrar = useMutation(AbrirSessao);
  const [wanted] = useParam('volta', HOME);
  const [aviso] = useParam('conta', '');
  // Anyone can write the address, so only a path within the portal is followed.
  const volta = /^\/[\w-]+(\/[\w-]+)*(\?|$)/.test(wanted) && !wanted.startsWith('/entrar') ? wanted : HOME;

  if (useSession().data) return <Navigate to={volta} replace />;
  return (
    <Doorway title="Entrar" help={HELP}>
      {aviso === 'encerrada' && <Alert color="green">A sua conta foi encerrada.</Alert>}
      <Form form={form} submit="Entrar" onSubmit={(input) => entrar({ input })}>
        <PasswordFields form={form} />
      </Form>
      <ForgotPassword />
      <Fills slot={outrosMeiosDeEntrar} props={{ volta }} />
      <Divider label="Primeira vez aqui?" />
      <Button component={Link} to="/criar-conta" variant="default">
        Criar uma conta
      </Button>
    </Doorway>
  );
}
