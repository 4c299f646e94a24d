import { Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { AbrirPdf } from '../AbrirPdf';
import { useMutation } from '../api';
import { count, money, sumMoney } from '../format';
import { useToday } from '../session';
import { ActionButton, DataTable, statusColumn, type Column, type Standing } from '../ui';
import { emVigor } from './Andamento';
import { GuiaDePrestacoes, type AcordoAcompanhadoFragment as Acordo } from './parcelamento.generated';

type Prestacao = Acordo['prestacoes'][number];

const SITUACOES: Record<Prestacao['situacao'], Standing> = {
  A_VENCER: ['A vencer', 'blue'],
  VENCIDA: ['Vencida', 'red'],
  PAGA: ['Paga', 'green'],
  DISPENSADA: ['Dispensada', 'gray'],
  CANCELADA: ['Cancelada', 'gray'],
};

const estaAberta = ({ situacao }: Prestacao) => situacao === 'A_VENCER' || situacao === 'VENCIDA';

const COLUNAS: Column<Prestacao>[] = [
  { label: 'Prestação', value: ({ titulo }) => titulo },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  statusColumn('Situação', ({ situacao }: Prestacao) => SITUACOES[situacao]),
  { label: 'Último pagamento', kind: 'date', value: ({ ultimoPagamento }) => ultimoPagamento },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  {
    label: 'Se paga hoje',
    kind: 'money',
    value: (uma) => (estaAberta(uma) && uma.valorHoje !== uma.valor ? uma.valorHoje : null),
  },
];

interface Props {
  acordo: Acordo;
  /** Absent for whoever may look but not issue. */
  onGuia?: (guiaId: string) => unknown;
}

/** The instalments, with the ways to pay them: what is due now, those that are ticked, or all. */
export function Prestacoes({ acordo, onGuia }: Props) {
  const [emitir, hoje] = [useMutation(GuiaDePrestacoes), useToday()];
  const [chaves, setChaves] = useState<string[]>([]);
  const abertas = acordo.prestacoes.filter(estaAberta);
  const vencidas = abertas.filter(({ situacao }) => situacao === 'VENCIDA');
  const marcadas = abertas.filter(({ numero }) => chaves.includes(String(numero)));
  const [primeira] = abertas;
  const emite = onGuia !== undefined && emVigor(acordo);

  const pagar = (quais: readonly Prestacao[], vencimento?: string) => async () => {
    const input = { parcelamentoId: acordo.id, prestacoes: quais.map(({ numero }) => numero), vencimento };
    await onGuia?.((await emitir({ input })).emitirGuiaDoParcelamento.guia.id);
  };

  return (
    <Stack gap="md">
      {primeira && (
        <Group gap="xs">
          {emite && (
            <ActionButton action={pagar(vencidas.length > 0 ? vencidas : [primeira])}>
              {vencidas.length > 1 ? 'Pagar o atraso' : `Pagar a ${primeira.titulo.toLowerCase()}`}
            </ActionButton>
          )}
          {emite && abertas.length > Math.max(vencidas.length, 1) && (
            <ActionButton variant="default" action={pagar(abertas, hoje)}>
              Quitar hoje
            </ActionButton>
          )}
          {acordo.pdf && abertas.length > vencidas.length && <AbrirPdf href={acordo.pdf}>Abrir o carnê</AbrirPdf>}
        </Group>
      )}
      <DataTable
        label="Prestações"
        rows={acordo.prestacoes}
        rowKey={({ numero }) => String(numero)}
        columns={COLUNAS.filter(({ value }) => acordo.prestacoes.some((uma) => value?.(uma)))}
        selection={
          emite
            ? { keys: chaves, onChange: setChaves, label: ({ titulo }) => titulo, disabled: (uma) => !estaAberta(uma) }
            : undefined
        }
        empty={null}
      />
      {marcadas.length > 0 && (
        <Group justify="space-between" pos="sticky" bottom={0} bg="white" py="sm" my="-sm">
          <Text role="status">
            {count(marcadas.length, 'prestação', 'prestações')}, hoje:{' '}
            <b>{money(sumMoney(marcadas.map(({ valorHoje }) => valorHoje)))}</b>
          </Text>
          <ActionButton action={pagar(marcadas, hoje)}>Gerar guia</ActionButton>
        </Group>
      )}
    </Stack>
  );
}
