import { Text } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import { ApiError, useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { ActionButton, DataTable, Empty, notify, Section, statusColumn, useChoice } from '@/shared/ui';
import type { Webhook } from './situacao';
import { EntregasDoWebhook, ReenviarEntrega, ReposicionarWebhook, type TentativaFragment } from './webhooks.generated';

const respostaDe = ({ status, resposta }: TentativaFragment) =>
  status === null ? resposta : `HTTP ${status}${resposta && `: ${resposta}`}`;

/** Says how an attempt that staff asked for went. */
export function anunciar(entrega: TentativaFragment): void {
  if (!entrega.aceita) throw new ApiError({ message: `Não foi entregue. ${respostaDe(entrega)}` });
  notify('Entregue.');
}

export function Entregas({ webhook: { id, falhas }, nomeDe }: { webhook: Webhook; nomeDe: (tipo: string) => string }) {
  const [resultado, porResultado] = useChoice('resultado', 'Resultado', { aceitas: 'Aceitas', falhas: 'Com falha' });
  const aceita = resultado && resultado === 'aceitas';
  const lista = useList(EntregasDoWebhook, { id, aceita }, ({ webhook }) => webhook?.entregas);
  const reenviar = useMutation(ReenviarEntrega);
  const reposicionar = useMutation(ReposicionarWebhook);
  const ultima = lista.offset === 0 ? lista.rows.find(({ manual }) => !manual) : undefined;

  function acaoDe(entrega: TentativaFragment) {
    if (entrega.cursor === null) return null;
    if (entrega === ultima && !entrega.aceita && falhas > 0) {
      return (
        <Confirm
          label="Pular"
          title="Pular este evento"
          danger
          done="Evento pulado."
          action={() => reposicionar({ input: { id, after: entrega.cursor } })}
        >
          O outro sistema fica sem este evento, e passa a receber os seguintes. Você ainda poderá reenviá-lo por esta
          lista.
        </Confirm>
      );
    }
    const deNovo = async () => anunciar((await reenviar({ input: { id: entrega.id } })).reenviarEntrega.entrega);
    return (
      <ActionButton size="compact-sm" variant="subtle" action={deNovo}>
        Reenviar
      </ActionButton>
    );
  }

  return (
    <Section title="Tentativas dos últimos 90 dias">
      <DataTable
        label="Tentativas"
        rows={lista}
        rowKey={(entrega) => entrega.id}
        exportAs="entregas"
        filters={porResultado}
        columns={[
          { label: 'Quando', kind: 'instant', value: ({ tentadaEm }) => tentadaEm },
          {
            label: 'Evento',
            value: ({ tipo, cursor }) => (cursor === null ? 'Teste' : `Nº ${cursor}: ${nomeDe(tipo)}`),
          },
          statusColumn('Resultado', (entrega: TentativaFragment) =>
            entrega.aceita ? ['Aceito', 'green'] : ['Falhou', 'red'],
          ),
          {
            label: 'Resposta',
            value: respostaDe,
            render: (entrega) => (
              <Text size="sm" lineClamp={2} maw={380} title={respostaDe(entrega)} style={{ overflowWrap: 'anywhere' }}>
                {respostaDe(entrega)}
              </Text>
            ),
          },
          { label: 'Tempo (ms)', kind: 'number', value: ({ milissegundos }) => milissegundos },
          { label: '', render: acaoDe },
        ]}
        empty={
          <Empty icon={IconSend} title="Nenhuma tentativa">
            Elas aparecem a cada evento. Para conferir o endereço agora, envie um teste.
          </Empty>
        }
      />
    </Section>
  );
}
