import { useQuery } from '@/shared/api';
import { Loaded } from '@/shared/ui';
import { SecaoDoProtesto } from './DaCda';
import { ProtestosDoDebito } from './protestos.generated';

export default function DoDebito({ debitoId }: { debitoId: string }) {
  return (
    <Loaded query={useQuery(ProtestosDoDebito, { id: debitoId })}>
      {({ debito }) => <SecaoDoProtesto titulos={debito?.protestos.nodes} />}
    </Loaded>
  );
}
