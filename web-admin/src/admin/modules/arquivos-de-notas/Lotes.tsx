import { TabelaDeLotes } from '@/shared/iss/lotes/TabelaDeLotes';
import { Page } from '@/shared/ui';

const AJUDA =
  'Abra um lote para ver as suas notas, ou por que foi recusado. Uma mensagem que nem foi recebida, por estar malformada ou mal assinada, não tem protocolo e não aparece aqui.';

export default function Lotes() {
  return (
    <Page
      title="Lotes de RPS"
      subtitle="O que os sistemas das empresas mandaram, pelo web service ou por arquivo"
      help={AJUDA}
    >
      <TabelaDeLotes base="/lotes-de-rps" />
    </Page>
  );
}
