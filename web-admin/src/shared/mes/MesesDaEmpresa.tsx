import { Button, Group, Stack } from '@mantine/core';
import { useState } from 'react';
import { useQuery } from '../api';
import { count, date } from '../format';
import { ActionButton, DataTable, Empty, Loaded, statusColumn, type Column } from '../ui';
import { MESES_LANCAVEIS } from './EscolhaDoMes';
import { useGuiaDoIss } from './GuiaDoIss';
import { MesesDoIss, type ResumoDoMesFragment as Resumo } from './mes.generated';
import { situacaoDoMes, temAPagar, useMesAtual } from './situacoes';

const POR_VEZ = 12;

interface Props {
  empresaId: string;
  emitirGuia: boolean;
  enderecoDo: (mes: string) => string;
}

/** A company's months, of which several may be paid with one guia. */
export function MesesDaEmpresa({ empresaId, emitirGuia, enderecoDo }: Props) {
  const [quantos, setQuantos] = useState(POR_VEZ);
  const [meses, marcar] = useState<string[]>([]);
  const [{ emitir, dialogo }, atual] = [useGuiaDoIss(), useMesAtual()];
  const query = useQuery(MesesDoIss, { id: empresaId, meses: quantos }, { keep: true });
  const todos = query.data?.empresa?.declaracoes ?? [];
  const colunas: Column<Resumo>[] = [
    { label: 'Competência', kind: 'date', value: ({ mes }) => mes, link: ({ mes }) => enderecoDo(mes) },
    statusColumn('Situação', (resumo: Resumo) => situacaoDoMes(resumo, atual)),
    { label: 'Prestados', kind: 'money', value: ({ totais }) => totais.valorPrestado },
    { label: 'ISS', kind: 'money', value: ({ totais }) => totais.iss },
    { label: 'Falta pagar', kind: 'money', value: ({ totais }) => totais.aPagar },
  ];
  const selection = {
    keys: meses,
    onChange: marcar,
    label: ({ mes }: Resumo) => `Marcar ${date(mes)}`,
    disabled: (resumo: Resumo) => !temAPagar(resumo),
  };
  return (
    <Loaded query={query}>
      {() => (
        <Stack gap="sm">
          {meses.length > 0 && (
            <Group>
              <ActionButton action={() => emitir({ empresaId, meses }).then(() => marcar([]))}>
                Gerar guia de {count(meses.length, 'mês', 'meses')}
              </ActionButton>
            </Group>
          )}
          <DataTable
            label="Meses"
            rows={todos}
            rowKey={({ mes }) => mes}
            columns={colunas}
            selection={emitirGuia && todos.some(temAPagar) ? selection : undefined}
            empty={<Empty title="A empresa ainda não abriu" />}
          />
          {todos.length === quantos && quantos < MESES_LANCAVEIS && (
            <Group>
              <Button variant="default" onClick={() => setQuantos(quantos + POR_VEZ)}>
                Meses anteriores
              </Button>
            </Group>
          )}
          {dialogo}
        </Stack>
      )}
    </Loaded>
  );
}
