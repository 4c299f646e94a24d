import { Navigate, useParams } from 'react-router';
import { SeForSeu } from '@/portal/SeForSeu';
import { useQuery } from '@/shared/api';
import { Page } from '@/shared/ui';
import { MeuParcelamento } from './meus-parcelamentos.generated';

/** Where a notice's link leads. It does not know under which client the agreement is. */
export default function PeloEmail() {
  const { parcelamentoId: id = '' } = useParams();
  return (
    <Page
      title="Parcelamento"
      help="Só vê um parcelamento a conta que está ligada ao CPF ou CNPJ de quem o firmou, ou que tem uma procuração."
    >
      <SeForSeu query={useQuery(MeuParcelamento, { id })} senao="Esta conta não tem acesso a este parcelamento">
        {({ contribuinte }) => <Navigate to={`/painel/${contribuinte.id}/parcelamentos/${id}`} replace />}
      </SeForSeu>
    </Page>
  );
}
