import { useQuery } from '@/shared/api';
import { Loaded } from '@/shared/ui';
import { ParcelamentosDoDebito } from './parcelamentos.generated';
import { SecaoDeParcelamentos } from './SecaoDeParcelamentos';

export default function DoDebito({ debitoId: id }: { debitoId: string }) {
  return (
    <Loaded query={useQuery(ParcelamentosDoDebito, { id })}>
      {({ debito }) => <SecaoDeParcelamentos acordos={debito?.parcelamentos.nodes} />}
    </Loaded>
  );
}
