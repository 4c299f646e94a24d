import { Group, SimpleGrid, Stack, Text, Textarea, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconCheck, IconX } from '@tabler/icons-react';
import { useMutation } from '@/shared/api';
import { instant, money, number } from '@/shared/format';
import { CamposDoMotivo, efeitoNoIss, MOTIVO } from '@/shared/iss/acoes';
import {
  contestacoesPendentesDe,
  DadosDaParte,
  DadosDoServico,
  motivoDe,
  pedidoPendenteDe,
} from '@/shared/iss/CorpoDaNota';
import { EXIGIBILIDADES, RETENCOES, type DpsCompletaFragment } from '@/shared/iss';
import { AUTORES } from '@/shared/iss/palavras';
import { useCan } from '@/shared/session';
import { DialogButton, Facts, FormDialog, notify, Section } from '@/shared/ui';
import {
  CancelarNotaDeOficio,
  DecidirPedidoDeCancelamento,
  ManterNotaContestada,
  type NotaDoFiscoQuery,
} from './notas.generated';

export type NotaInteira = NonNullable<NotaDoFiscoQuery['nfse']>;

interface DialogoProps {
  nota: NotaInteira;
  onClose: () => void;
}

export function CancelarDeOficio({ nota, onClose }: DialogoProps) {
  const form = useForm({ initialValues: MOTIVO });
  const cancelar = useMutation(CancelarNotaDeOficio);
  return (
    <FormDialog
      title={`Cancelar de ofício a nota nº ${nota.numero}`}
      form={form}
      submit="Cancelar a nota"
      danger
      onClose={onClose}
      onSubmit={(motivo) => cancelar({ input: { nfseId: nota.id, ...motivo } }).then(() => notify('Nota cancelada.'))}
    >
      <Text size="sm">A nota deixa de valer, e isso não se desfaz. {efeitoNoIss(nota)}</Text>
      <CamposDoMotivo form={form} explicar />
    </FormDialog>
  );
}

type DecisaoProps = DialogoProps & { pedidoId: string; substitui: boolean; deferir: boolean };

function Decisao({ nota, pedidoId, substitui, deferir, onClose }: DecisaoProps) {
  const form = useForm({ initialValues: { justificativa: '' } });
  const decidir = useMutation(DecidirPedidoDeCancelamento);
  const ato = deferir ? 'Deferir o pedido' : 'Indeferir o pedido';
  const efeito = `A nota deixa de valer, e isso não se desfaz. ${efeitoNoIss(nota)}`;
  return (
    <FormDialog
      title={ato}
      form={form}
      submit={ato}
      onClose={onClose}
      onSubmit={async (resposta) => {
        await decidir({ input: { pedidoId, deferir, ...resposta } });
        notify(deferir ? 'Pedido deferido.' : 'Pedido indeferido.');
      }}
    >
      <Text size="sm">
        {deferir ? efeito : 'A nota continua valendo. O prestador pode fazer outro pedido.'}
        {deferir && substitui && ' A nota nova é emitida agora, e o ISS dela entra na sua competência.'}
      </Text>
      <Textarea
        label="Justificativa"
        description="Fica no histórico da nota, que as partes veem."
        required={!deferir}
        rows={2}
        maxLength={255}
        data-autofocus
        {...form.getInputProps('justificativa')}
      />
    </FormDialog>
  );
}

function NotaPedida({ dps }: { dps: DpsCompletaFragment }) {
  const quantia = (valor: string | null) => valor && valor !== '0.00' && money(valor);
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <Stack gap="sm">
        <Title order={3}>A nota nova</Title>
        <DadosDaParte parte={dps.tomador} />
        <Facts
          items={[
            { label: 'Valor', value: money(dps.valorServicos) },
            { label: 'Deduções', value: quantia(dps.deducoes) },
            { label: 'Desconto incondicionado', value: quantia(dps.descontoIncondicionado) },
            { label: 'Alíquota informada', value: dps.aliquota && `${number(dps.aliquota)}%` },
            { label: 'ISS', value: dps.retencao && RETENCOES[dps.retencao] },
            { label: 'Exigibilidade', value: dps.exigibilidade && EXIGIBILIDADES[dps.exigibilidade] },
          ]}
        />
      </Stack>
      <DadosDoServico dps={dps} />
    </SimpleGrid>
  );
}

export function PedidoPendente({ nota }: { nota: NotaInteira }) {
  const decide = useCan()('nfse.gerir');
  const pedido = pedidoPendenteDe(nota);
  if (!pedido) return null;
  const nova = nota.pedidos.find(({ id }) => id === pedido.id)?.novaDps;
  const decisao = (deferir: boolean) => (close: () => void) => (
    <Decisao nota={nota} pedidoId={pedido.id} substitui={Boolean(nova)} deferir={deferir} onClose={close} />
  );
  return (
    <Section
      title={`O prestador pede ${nova ? 'a substituição' : 'o cancelamento'}`}
      description={`Em ${instant(pedido.ocorridoEm)}`}
    >
      <Text>{motivoDe(pedido)}</Text>
      {nova && <NotaPedida dps={nova} />}
      {decide && (
        <Group gap="xs">
          <DialogButton icon={IconCheck} variant="filled" dialog={decisao(true)}>
            Deferir
          </DialogButton>
          <DialogButton icon={IconX} dialog={decisao(false)}>
            Indeferir
          </DialogButton>
        </Group>
      )}
    </Section>
  );
}

function Manter({ nota, contestacaoId, onClose }: DialogoProps & { contestacaoId: string }) {
  const form = useForm({ initialValues: { justificativa: '' } });
  const manter = useMutation(ManterNotaContestada);
  return (
    <FormDialog
      title={`Manter a nota nº ${nota.numero}`}
      form={form}
      submit="Enviar a resposta"
      onClose={onClose}
      onSubmit={async (resposta) => {
        await manter({ input: { contestacaoId, ...resposta } });
        notify('Contestação respondida.');
      }}
    >
      <Text size="sm">A nota continua valendo, e a contestação sai da fila.</Text>
      <Textarea
        label="Justificativa"
        description="Quem contestou e o prestador a leem na nota."
        required
        rows={2}
        maxLength={255}
        data-autofocus
        {...form.getInputProps('justificativa')}
      />
    </FormDialog>
  );
}

export function ContestacoesPendentes({ nota }: { nota: NotaInteira }) {
  const decide = useCan()('nfse.gerir');
  return contestacoesPendentesDe(nota).map(({ id, autor, ocorridoEm, ...motivo }) => (
    <Section key={id} title={`Contestada ${AUTORES[autor]}`} description={`Em ${instant(ocorridoEm)}`}>
      <Text>{motivoDe(motivo)}</Text>
      {decide && (
        <Group>
          <DialogButton icon={IconCheck} dialog={(close) => <Manter nota={nota} contestacaoId={id} onClose={close} />}>
            Manter a nota
          </DialogButton>
        </Group>
      )}
    </Section>
  ));
}
