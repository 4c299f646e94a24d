import { PaginaDaEmpresa } from '@/portal/empresa';
import { Faturamento } from '@/shared/empresas';
import { Section } from '@/shared/ui';

export default function FaturamentoDaEmpresa() {
  return (
    <PaginaDaEmpresa
      title="Faturamento"
      poder="empresas"
      help="No Simples Nacional, a alíquota do ISS sai da receita dos doze meses anteriores. Isto não substitui a declaração à Receita Federal."
    >
      {({ id }) => (
        <Section>
          <Faturamento empresaId={id} />
        </Section>
      )}
    </PaginaDaEmpresa>
  );
}
