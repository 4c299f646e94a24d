import { useQuery } from '@/shared/api';
import { DataTable, Section } from '@/shared/ui';
import { colunasDaInscricao } from './colunas';
import { InscricaoDoDebito } from './divida-ativa.generated';

export default function DoDebito({ debitoId }: { debitoId: string }) {
  const inscricao = useQuery(InscricaoDoDebito, { id: debitoId }).data?.debito?.inscricaoEmDivida;
  if (!inscricao) return null;
  return (
    <Section title="Inscrição em dívida ativa">
      <DataTable
        label="Inscrição em dívida ativa"
        rows={[inscricao]}
        columns={colunasDaInscricao(false)}
        empty={null}
      />
    </Section>
  );
}
