import { Text } from '@mantine/core';
import { count, money } from '@/shared/format';
import { DataTable, Section, type Column } from '@/shared/ui';
import { Diferenca } from './Diferenca';
import type { AtrasoSimuladoFragment as Atraso, EncargosSimuladosFragment } from './efeito.generated';

function Encargos({ total, multa, juros, correcao, honorarios, custas }: EncargosSimuladosFragment) {
  const daCobranca = Object.entries({ honorários: honorarios, custas }).filter(([, valor]) => valor !== '0.00');
  const partes = [...Object.entries({ multa, juros, correção: correcao }), ...daCobranca];
  return (
    <div>
      {money(total)}
      <Text size="xs" c="dimmed" style={{ whiteSpace: 'normal' }}>
        {partes.map(([nome, valor]) => `${nome}\u00a0${money(valor)}`).join(' · ')}
      </Text>
    </div>
  );
}

const COLUNAS: Column<Atraso>[] = [
  { label: 'Débito', render: ({ sigla, principal }) => `${sigla} de ${money(principal)}` },
  { label: 'Atraso', render: ({ diasDeAtraso }) => count(diasDeAtraso, 'dia', 'dias').replace(' ', '\u00a0') },
  { label: 'Sem a mudança', kind: 'money', render: ({ antes }) => <Encargos {...antes} /> },
  { label: 'Com a mudança', kind: 'money', render: ({ depois }) => <Encargos {...depois} /> },
  {
    label: 'Diferença',
    kind: 'money',
    render: ({ diferenca, antes }) => <Diferenca valor={diferenca} sobre={antes.total} />,
  },
];

export function EfeitoNoAtraso({ atrasos }: { atrasos: Atraso[] }) {
  return (
    <Section title="Efeito em um débito em atraso" description="Um débito inventado, com os índices já informados.">
      <DataTable label="Débitos em atraso" rows={atrasos} columns={COLUNAS} empty={null} />
      {atrasos.some(({ depois }) => depois.tetoAplicado) && (
        <Text size="sm" c="dimmed">
          Correção e juros, somados, foram limitados à SELIC (STF, Tema 1217). Acima desse teto, mudá-los não faz
          diferença.
        </Text>
      )}
    </Section>
  );
}
