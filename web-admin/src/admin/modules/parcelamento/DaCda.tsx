import { useQuery } from '@/shared/api';
import { Loaded } from '@/shared/ui';
import { ParcelamentosDaCda } from './parcelamentos.generated';
import { SecaoDeParcelamentos } from './SecaoDeParcelamentos';

export default function DaCda({ cdaId: id }: { cdaId: string }) {
  return (
    <Loaded query={useQuery(ParcelamentosDaCda, { id })}>
      {({ cda }) => <SecaoDeParcelamentos acordos={cda?.parcelamentos.nodes} />}
    </Loaded>
  );
}
