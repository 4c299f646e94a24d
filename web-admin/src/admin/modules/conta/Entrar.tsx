import { useState } from 'react';
import { useLocation } from 'react-router';
import { useMutation } from '@/shared/api';
import { ApiError } from '@/shared/api/request';
import { AbrirSessao, type EntrarInput } from '@/shared/conta/entrada.generated';
import { Fills } from '@/shared/conta/Fills';
import { ForgotPassword, PasswordFields, useCredentials } from '@/shared/conta/PasswordFields';
import { outrosMeiosDeEntrar } from '@/shared/conta/slots';
import { Form, Page } from '@/shared/ui';
import { SegundaEtapa } from './SegundaEtapa';

const HELP = [
  'Use o usuário que o administrador do município lhe deu. A sessão dura 12 horas.',
  'Depois de cinco senhas erradas, o usuário fica bloqueado por até 15 minutos.',
];

export default function Entrar() {
  const form = useCredentials();
  const entrar = useMutation(AbrirSessao);
  const [needsCode, setNeedsCode] = useState(false);
  const { pathname, search } = useLocation();

  async function send(input: EntrarInput) {
    try {
      await entrar({ input });
    } catch (error) {
      if (!(error instanceof ApiError && error.campo === 'codigo')) throw error;
      setNeedsCode(true);
    }
  }

  function startOver() {
    form.setFieldValue('senha', '');
    setNeedsCode(false);
  }

  if (needsCode)
    return <SegundaEtapa onCode={(codigo) => entrar({ input: { ...form.values, codigo } })} onBack={startOver} />;
  return (
    <Page title="Entrar" help={HELP}>
      <Form form={form} submit="Entrar" wide onSubmit={send}>
        <PasswordFields form={form} />
      </Form>
      <ForgotPassword />
      <Fills slot={outrosMeiosDeEntrar} props={{ volta: pathname + search }} />
    </Page>
  );
}
