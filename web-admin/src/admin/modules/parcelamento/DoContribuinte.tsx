import { IconCalendarDollar } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { colunasDoParcelamento, ParcelamentosDaPessoa } from '@/shared/parcelamento';
import { DataTable, Empty, NewButton } from '@/shared/ui';

export default function DoContribuinte({ contribuinteId: id }: { contribuinteId: string }) {
  return (
    <DataTable
      label="Parcelamentos"
      rows={useList(ParcelamentosDaPessoa, { id }, ({ contribuinte }) => contribuinte?.parcelamentos)}
      columns={colunasDoParcelamento()}
      exportAs="parcelamentos"
      filters={
        <NewButton variant="default" to={`/parcelamentos/novo?contribuinte=${id}`}>
          Novo parcelamento
        </NewButton>
      }
      empty={<Empty icon={IconCalendarDollar} title="Nenhum parcelamento" />}
    />
  );
}
