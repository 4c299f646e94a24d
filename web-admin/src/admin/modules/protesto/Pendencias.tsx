import { Stack, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useCan } from '@/shared/session';
import { DataTable, Empty, PageLink, type Column } from '@/shared/ui';
import {
  ConferirAndamentoDoProtesto,
  ListarPendenciasDoProtesto,
  type AndamentoDoTituloFragment as Andamento,
  type ListarPendenciasDoProtestoQuery,
} from './protestos.generated';

type Pendencia = ListarPendenciasDoProtestoQuery['pendenciasDoProtesto']['nodes'][number];

function Conferir({ id, pendencia, aConferir }: Andamento) {
  const conferir = useMutation(ConferirAndamentoDoProtesto);
  if (!useCan()('protestos.gerir') || !aConferir) return null;
  return (
    <Confirm
      label="Dar por conferido"
      title="Tirar da lista"
      reason="Diga o que foi feito. Fica na auditoria."
      done="Pendência conferida."
      action={(motivo) => conferir({ input: { id, motivo } })}
    >
      {pendencia} Tirá-la da lista nada muda no título nem na dívida.
    </Confirm>
  );
}

export const COLUNAS_DO_ANDAMENTO: Column<Andamento>[] = [
  { label: 'Dia', kind: 'date', value: ({ dia }) => dia },
  {
    label: 'O que aconteceu',
    value: ({ descricao, pendencia }) => [descricao, pendencia].filter(Boolean).join(' '),
    render: ({ descricao, pendencia, aConferir, pagamento }) => (
      <Stack gap={2}>
        <span>
          {descricao}{' '}
          {pagamento && (
            <PageLink to={`/pagamentos/${pagamento.id}`} inherit>
              Ver o pagamento
            </PageLink>
          )}
        </span>
        {aConferir && (
          <Text size="sm" fw={600}>
            {pendencia}
          </Text>
        )}
      </Stack>
    ),
  },
  { label: '', render: (andamento) => <Conferir {...andamento} /> },
];

const TITULO: Column<Pendencia> = {
  label: 'Título',
  value: ({ protesto, tituloInformado }) =>
    protesto ? `CDA ${protesto.numeroDoTitulo}, ${protesto.devedor}` : tituloInformado,
  link: ({ protesto }) => protesto && `/protestos/${protesto.id}`,
};

export function Pendencias() {
  const comPagamentos = useCan()('pagamentos.ler');
  return (
    <DataTable<Pendencia>
      label="Pendências"
      rows={useList(ListarPendenciasDoProtesto, { comPagamentos }, ({ pendenciasDoProtesto }) => pendenciasDoProtesto)}
      rowKey={({ id }) => id}
      columns={[TITULO, ...COLUNAS_DO_ANDAMENTO]}
      exportAs="pendencias-do-protesto"
      empty={
        <Empty icon={IconCircleCheck} title="Nada a conferir">
          Aparecem aqui as devoluções, as sustações, as recusas da CRA e os títulos que não se conhecem.
        </Empty>
      }
    />
  );
}
