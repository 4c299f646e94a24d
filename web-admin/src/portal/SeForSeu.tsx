import { IconMapOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { hasCode, type Query } from '@/shared/api';
import { Empty, Loaded, Section } from '@/shared/ui';

interface Props<Registro> {
  query: Query<{ readonly registro: Registro | null }>;
  senao: string;
  children: (registro: Registro) => ReactNode;
}

/** The record that the address names. Another person's looks the same as one whose link was cut short. */
export function SeForSeu<Registro>({ query, senao, children }: Props<Registro>) {
  const nada = (
    <Section>
      <Empty icon={IconMapOff} title={senao} />
    </Section>
  );
  if (hasCode(query.error, 'ENTRADA_INVALIDA') || hasCode(query.error, 'NAO_ENCONTRADO')) return nada;
  return <Loaded query={query}>{({ registro }) => (registro ? children(registro) : nada)}</Loaded>;
}
