import { useNavigate } from 'react-router';
import { useMutation } from '@/shared/api';
import { LOGIN_PATH } from '@/shared/conta/Doorway';
import { ConcluirLoginExterno } from '@/shared/login-externo/login-externo.generated';
import { SegundaEtapa } from './SegundaEtapa';

/** Where someone who has a second factor comes back to from a provider, or from showing a certificate. */
export default function ConcluirEntrada() {
  const concluir = useMutation(ConcluirLoginExterno);
  const navigate = useNavigate();

  async function send(codigo: string) {
    const { concluirLoginExterno } = await concluir({ input: { codigo } });
    location.replace(concluirLoginExterno.voltar);
  }

  return <SegundaEtapa onCode={send} onBack={() => void navigate(LOGIN_PATH)} />;
}
