import { useQuery } from '@/shared/api';
import { DataTable, Loaded, Section } from '@/shared/ui';
import { ProtestosDaCda, type TituloAProtestoFragment } from './protestos.generated';
import { COLUNAS } from './Titulos';

/** The page that shows it already names the debtor. */
export function SecaoDoProtesto({ titulos = [] }: { titulos?: readonly TituloAProtestoFragment[] }) {
  if (titulos.length === 0) return null;
  const colunas = COLUNAS.filter(({ label }) => label !== 'Devedor');
  return (
    <Section title="Protesto">
      <DataTable label="Apresentações a protesto" rows={titulos} columns={colunas} empty={null} />
    </Section>
  );
}

export default function DaCda({ cdaId }: { cdaId: string }) {
  return (
    <Loaded query={useQuery(ProtestosDaCda, { id: cdaId })}>
      {({ protestos }) => <SecaoDoProtesto titulos={protestos.nodes} />}
    </Loaded>
  );
}
