import { useQuery } from '@/shared/api';
import { colunasDoParcelamento } from '@/shared/parcelamento';
import { DataTable, Loaded, Section } from '@/shared/ui';
import { ParcelamentosDoDebito } from './parcelamentos.generated';

export default function DoDebito({ debitoId: id }: { debitoId: string }) {
  return (
    <Loaded query={useQuery(ParcelamentosDoDebito, { id })}>
      {({ debito }) =>
        debito?.parcelamentos.nodes[0] && (
          <Section title="Parcelamentos">
            <DataTable
              label="Parcelamentos"
              rows={debito.parcelamentos.nodes}
              columns={colunasDoParcelamento()}
              empty={null}
            />
          </Section>
        )
      }
    </Loaded>
  );
}
