import { Group } from '@mantine/core';
import { useState } from 'react';
import { useList } from '../api';
import { count } from '../format';
import { ActionButton, DataTable, Section, statusColumn, type Column } from '../ui';
import type { GuiasDoIss } from './GuiaDoIss';
import { NotasComIss, type NotaComIssFragment as Nota } from './mes.generated';
import { cobrancaDaNota, notaPorPagar } from './situacoes';

const COLUNAS: Column<Nota>[] = [
  { label: 'Nota', kind: 'code', value: ({ numero }) => numero, render: ({ numero }) => `Nota ${numero}` },
  {
    label: 'Serviço',
    value: ({ recolhimento, prestador, dps: { tomador } }) =>
      recolhimento === 'RETIDO'
        ? `Prestado por ${prestador.nome ?? 'terceiro'}, com ISS retido`
        : `Prestado a ${tomador?.nome ?? 'cliente não identificado'}`,
  },
  { label: 'ISS', kind: 'money', value: ({ iss }) => iss },
  statusColumn('Situação', cobrancaDaNota),
];

/** `guias` is absent for whoever may look but not issue. */
export function NotasDoMes({ empresaId, mes, guias }: { empresaId: string; mes: string; guias?: GuiasDoIss }) {
  const list = useList(NotasComIss, { id: empresaId, mes }, ({ empresa }) => empresa?.notasComIss);
  const [nfseIds, marcar] = useState<string[]>([]);
  if (list.total === 0) return null;
  const escolhe = guias && (nfseIds.length > 0 || list.rows.some(notaPorPagar));
  const selection = {
    keys: nfseIds,
    onChange: marcar,
    label: ({ numero }: Nota) => `Marcar a nota ${numero}`,
    disabled: (nota: Nota) => !notaPorPagar(nota),
  };
  return (
    <Section title="Notas com ISS" description={escolhe && 'Para pagar só algumas, marque-as.'}>
      <DataTable
        label="Notas com ISS"
        rows={list}
        rowKey={({ id }) => id}
        columns={COLUNAS}
        selection={escolhe ? selection : undefined}
        empty={null}
      />
      {guias && nfseIds.length > 0 && (
        <Group>
          <ActionButton
            w={{ base: '100%', xs: 'auto' }}
            action={() => guias.emitir({ empresaId, nfseIds }).then(() => marcar([]))}
          >
            Gerar guia de {count(nfseIds.length, 'nota', 'notas')}
          </ActionButton>
        </Group>
      )}
    </Section>
  );
}
