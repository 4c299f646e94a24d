import { Alert } from '@mantine/core';
import { IconReceipt } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { centavos, count, money } from '@/shared/format';
import { DataTable, Empty, Section } from '@/shared/ui';
import { PagamentosDoCliente, type PagamentosDoClienteQuery } from './cliente.generated';
import { COLUNA_DO_IMOVEL } from './coluna-do-imovel';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';

function oQuePagou({ tipo, debitos }: { tipo: string; debitos: readonly { descricao: string }[] }): string {
  const [primeiro, ...outros] = debitos.map(({ descricao }) => descricao);
  if (!primeiro) return 'Débito que passou a outro nome';
  if (tipo === 'PARCELAMENTO')
    return `Parcelamento de ${primeiro.replace(/, parcela .*/, '')}${outros.length > 0 ? ' e outros débitos' : ''}`;
  if (tipo === 'COTA_UNICA') return `${primeiro.replace(/, parcela .*/, '')}, cota única`;
  return outros.length === 0 ? primeiro : `${primeiro}, e mais ${count(outros.length, 'parcela', 'parcelas')}`;
}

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
            { label: 'O que foi pago', value: ({ guia }) => guia && oQuePagou(guia) },
            { label: 'Guia', kind: 'code', value: ({ guia }) => guia?.numero },
            {
              label: 'Imóvel',
              value: ({ guia }) => COLUNA_DO_IMOVEL.value(guia),
              render: ({ guia }) => COLUNA_DO_IMOVEL.render(guia),
            },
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
