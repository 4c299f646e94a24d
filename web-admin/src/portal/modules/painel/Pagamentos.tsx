import { Alert } from '@mantine/core';
import { IconReceipt } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { centavos, money } from '@/shared/format';
import { DataTable, Empty, Section } from '@/shared/ui';
import { PagamentosDoCliente, type PagamentosDoClienteQuery } from './cliente.generated';
import { nomeDaGuia } from './nome-da-guia';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';

function Lista({ id }: Cliente) {
  const list = useList(PagamentosDoCliente, { id }, ({ contribuinte }) => contribuinte?.pagamentos);
  const credito = (list.query.data as PagamentosDoClienteQuery | undefined)?.contribuinte?.credito ?? '0.00';
  return (
    <>
      {centavos(credito) > 0n && (
        <Alert color="green" role="note" title={`Crédito de ${money(credito)}`}>
          Este valor foi pago a mais. Para usá-lo ou recebê-lo de volta, procure a prefeitura.
        </Alert>
      )}
      <Section>
        <DataTable
          label="Pagamentos"
          rows={list}
          columns={[
            { label: 'Guia', value: ({ guia }) => guia && nomeDaGuia(guia) },
            { label: 'Imóvel', kind: 'code', value: ({ guia }) => guia?.imovel?.inscricao },
            { label: 'Pago em', kind: 'date', value: ({ pagoEm }) => pagoEm },
            { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
            {
              label: 'Observação',
              value: ({ estornado, credito: sobra }) =>
                estornado ? 'Estornado' : centavos(sobra) > 0n ? `${money(sobra)} viraram crédito` : null,
            },
          ]}
          empty={
            <Empty icon={IconReceipt} title="Nenhum pagamento ainda">
              Um pagamento aparece aqui quando o banco o informa à prefeitura.
            </Empty>
          }
          exportAs="pagamentos"
        />
      </Section>
    </>
  );
}

export default function Pagamentos() {
  return (
    <PaginaDoCliente
      title="Pagamentos"
      poder="debitos"
      help="São os pagamentos das guias emitidas neste nome. O que outro dono do imóvel pagou por uma guia dele abate o débito, mas não aparece aqui."
    >
      {(cliente) => <Lista {...cliente} />}
    </PaginaDoCliente>
  );
}
