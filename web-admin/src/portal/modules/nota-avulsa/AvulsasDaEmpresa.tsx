import { IconReceipt } from '@tabler/icons-react';
import type { EmpresaDoPortal } from '@/portal/empresa';
import { useList } from '@/shared/api';
import { colunasDasAvulsas } from '@/shared/nota-avulsa/colunas';
import { NotasAvulsas } from '@/shared/nota-avulsa/nota-avulsa.generated';
import { DataTable, Empty, NewButton, Section } from '@/shared/ui';
import { pedeAvulsas } from './pede-avulsas';

function Pedidos({ id, inicio }: EmpresaDoPortal) {
  const lista = useList(NotasAvulsas, { filtro: { empresaId: id } }, ({ pedidosDeNotaAvulsa }) => pedidosDeNotaAvulsa);
  return (
    <Section title="Pedidos de nota avulsa">
      <DataTable
        label="Pedidos de nota avulsa"
        rows={lista}
        rowKey={(pedido) => pedido.id}
        columns={colunasDasAvulsas(`${inicio}/avulsas`)}
        empty={<Empty icon={IconReceipt} title="Nenhum pedido ainda" />}
      />
    </Section>
  );
}

export default function AvulsasDaEmpresa({ empresa }: { empresa: EmpresaDoPortal }) {
  if (empresa.tipo !== 'AVULSO' || !empresa.pode('notas')) return null;
  return (
    <>
      {pedeAvulsas(empresa) && <NewButton to={`${empresa.inicio}/avulsas/nova`}>Pedir nota avulsa</NewButton>}
      <Pedidos {...empresa} />
    </>
  );
}
