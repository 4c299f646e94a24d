import { useList } from '@/shared/api';
import { useToday } from '@/shared/session';
import { DataTable, Empty, Section } from '@/shared/ui';
import { colunasDasOrdens } from './colunas';
import { NovaOrdem } from './NovaOrdem';
import { OrdensDeServicoDaEmpresa } from './ordens.generated';

export default function OrdensDaEmpresa({ empresaId }: { empresaId: string }) {
  return (
    <Section title="Fiscalizações" actions={<NovaOrdem empresaId={empresaId} />}>
      <DataTable
        label="Ordens de serviço da empresa"
        rows={useList(OrdensDeServicoDaEmpresa, { id: empresaId }, ({ empresa }) => empresa?.ordensServico)}
        columns={colunasDasOrdens(useToday()).filter(({ label }) => label !== 'Contribuinte')}
        rowKey={({ id }) => id}
        empty={<Empty title="Nenhuma fiscalização que você possa ver" />}
      />
    </Section>
  );
}
