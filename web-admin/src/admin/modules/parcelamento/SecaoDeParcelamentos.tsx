import { colunasDoParcelamento } from '@/shared/parcelamento';
import type { ParcelamentoListadoFragment } from '@/shared/parcelamento/parcelamento.generated';
import { DataTable, Section } from '@/shared/ui';

export function SecaoDeParcelamentos({ acordos = [] }: { acordos?: readonly ParcelamentoListadoFragment[] }) {
  if (acordos.length === 0) return null;
  return (
    <Section title="Parcelamentos">
      <DataTable label="Parcelamentos" rows={acordos} columns={colunasDoParcelamento()} empty={null} />
    </Section>
  );
}
