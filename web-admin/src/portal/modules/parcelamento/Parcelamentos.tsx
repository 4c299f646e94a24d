import { Button } from '@mantine/core';
import { IconCalendarDollar } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useList } from '@/shared/api';
import { colunasDoParcelamento, ParcelamentosDaPessoa } from '@/shared/parcelamento';
import { DataTable, Empty, Section } from '@/shared/ui';
import { PaginaDoCliente, type Cliente } from '../painel/PaginaDoCliente';

function Lista({ id, inicio }: Cliente) {
  return (
    <Section>
      <DataTable
        label="Parcelamentos"
        rows={useList(ParcelamentosDaPessoa, { id }, ({ contribuinte }) => contribuinte?.parcelamentos, 10)}
        columns={colunasDoParcelamento(inicio)}
        empty={
          <Empty icon={IconCalendarDollar} title="Nenhum parcelamento">
            Débitos em atraso podem ser pagos em prestações, quando uma lei do município o permite.
          </Empty>
        }
      />
      <Button component={Link} to={`${inicio}/parcelar`} variant="default">
        Simular um parcelamento
      </Button>
    </Section>
  );
}

export default function Parcelamentos() {
  return (
    <PaginaDoCliente
      title="Parcelamentos"
      poder="debitos"
      help="Os acordos feitos aqui e no atendimento. Abra um para pagar, antecipar ou quitar as prestações."
    >
      {(cliente) => <Lista {...cliente} />}
    </PaginaDoCliente>
  );
}
