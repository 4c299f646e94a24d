import { useQuery } from '@/shared/api';
import { AutosDoProcesso } from '@/shared/autos';
import { Loaded } from '@/shared/ui';
import { AutoNoGabinete } from './AutoNoGabinete';

export default function DoProcesso({ processoId: id }: { processoId: string }) {
  return (
    <Loaded query={useQuery(AutosDoProcesso, { id })}>
      {({ processo }) => processo?.autos.map((auto) => <AutoNoGabinete key={auto.id} auto={auto} />)}
    </Loaded>
  );
}
