import { Alert, Group, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count, instant, money, number } from '@/shared/format';
import { useToday } from '@/shared/session';
import { ActionButton, DateInput, DialogButton, Facts, FormDialog, notify, Page, Section, Status } from '@/shared/ui';
import { anunciar, Entregas } from './Entregas';
import { FormularioDeWebhook, SegredoDoWebhook } from './FormularioDeWebhook';
import { AJUDA, situacaoDe, type Webhook as Lido, tributosDe } from './situacao';
import {
  ExcluirWebhook,
  OpcoesDeWebhook,
  PausarWebhook,
  ReposicionarWebhook,
  RetomarWebhook,
  TestarWebhook,
  TrocarSegredoDoWebhook,
  VerWebhook,
} from './webhooks.generated';

function ReenviarDesde({ id, onClose }: { id: string; onClose: () => void }) {
  const reposicionar = useMutation(ReposicionarWebhook);
  const form = useForm({ initialValues: { desde: useToday() } });
  return (
    <FormDialog
      title="Reenviar os eventos"
      form={form}
      submit="Reenviar"
      onClose={onClose}
      onSubmit={({ desde }) => reposicionar({ input: { id, desde } }).then(() => notify('O envio recomeçou.'))}
    >
      <Text size="sm">Todos os eventos vão de novo, em ordem, a partir do primeiro deste dia.</Text>
      <DateInput label="Desde" required data-autofocus {...form.getInputProps('desde')} />
    </FormDialog>
  );
}

function Manutencao({ webhook: { id, nome, estado } }: { webhook: Lido }) {
  const [segredo, setSegredo] = useState<string | null>(null);
  const pausar = useMutation(PausarWebhook);
  const trocar = useMutation(TrocarSegredoDoWebhook);
  const excluir = useMutation(ExcluirWebhook);
  const navigate = useNavigate();
  const pedido = { input: { id } };
  return (
    <Group gap="xs">
      {estado === 'ATIVO' && (
        <ActionButton variant="default" action={() => pausar(pedido)}>
          Pausar
        </ActionButton>
      )}
      <DialogButton dialog={(fechar) => <ReenviarDesde id={id} onClose={fechar} />}>Reenviar desde um dia</DialogButton>
      <Confirm
        label="Trocar o segredo"
        title="Trocar o segredo"
        size="sm"
        variant="default"
        done="Segredo trocado."
        action={async () => setSegredo((await trocar(pedido)).trocarSegredoDoWebhook.segredo)}
      >
        O segredo atual continua assinando, junto com o novo, por 24 horas. É o prazo para trocá-lo no outro sistema.
      </Confirm>
      <Confirm
        label="Excluir"
        title="Excluir o webhook"
        size="sm"
        danger
        done="Webhook excluído."
        action={() => excluir(pedido).then(() => navigate('/webhooks'))}
      >
        {nome} deixa de receber eventos, inclusive os que estão à espera. Isso não se desfaz.
      </Confirm>
      {segredo && <SegredoDoWebhook segredo={segredo} onClose={() => setSegredo(null)} />}
    </Group>
  );
}

function Parado({ webhook: { id, estado, falhas, tentarEm } }: { webhook: Lido }) {
  const retomar = useMutation(RetomarWebhook);
  if (estado === 'EXCLUIDO' || (estado === 'ATIVO' && falhas === 0)) return null;
  const pausado = estado === 'PAUSADO';
  return (
    <Alert color={pausado ? 'gray' : 'yellow'} role="status">
      <Group justify="space-between">
        <span>
          {pausado ? 'As entregas estão pausadas.' : `A entrega falhou ${count(falhas, 'vez', 'vezes seguidas')}.`}{' '}
          {tentarEm ? `A próxima tentativa é em ${instant(tentarEm)}.` : 'Os eventos esperam por até 90 dias.'}
        </span>
        <ActionButton size="xs" action={() => retomar({ input: { id } })}>
          {tentarEm ? 'Tentar agora' : 'Retomar'}
        </ActionButton>
      </Group>
    </Alert>
  );
}

function Detalhes({ webhook }: { webhook: Lido }) {
  const { id, nome, url, tipos, tributo, valorMinimo, pendentes } = webhook;
  const opcoes = useQuery(OpcoesDeWebhook, {}).data;
  const testar = useMutation(TestarWebhook);
  const nomeDe = (tipo: string) => opcoes?.tiposDeEvento.find((um) => um.tipo === tipo)?.descricao ?? tipo;
  const existe = webhook.estado !== 'EXCLUIDO';
  const acoes = (
    <>
      <ActionButton
        variant="default"
        action={async () => anunciar((await testar({ input: { id } })).testarWebhook.entrega)}
      >
        Enviar um teste
      </ActionButton>
      <DialogButton dialog={(fechar) => <FormularioDeWebhook webhook={webhook} onClose={fechar} />}>
        Editar
      </DialogButton>
    </>
  );
  return (
    <Page title={nome} back={{ to: '/webhooks', label: 'Webhooks' }} help={AJUDA} actions={existe && acoes}>
      <Parado webhook={webhook} />
      <Section>
        <Facts
          items={[
            { label: 'Situação', value: <Status of={situacaoDe(webhook)} /> },
            { label: 'Eventos à espera', value: number(pendentes) },
            {
              label: 'Tributo',
              value: (opcoes && tributosDe(opcoes).find(({ value }) => value === tributo)?.label) ?? tributo ?? 'Todos',
            },
            { label: 'Valor', value: valorMinimo ? `A partir de ${money(valorMinimo)}` : 'Qualquer' },
            { label: 'Endereço', value: url, wide: true },
            { label: 'Eventos', value: tipos.map(nomeDe).join('; '), wide: true },
          ]}
        />
        {existe && <Manutencao webhook={webhook} />}
      </Section>
      <Entregas webhook={webhook} nomeDe={nomeDe} />
    </Page>
  );
}

export default function Webhook() {
  const { id = '' } = useParams();
  return (
    <Registro
      query={useQuery(VerWebhook, { id })}
      pick={({ webhook }) => webhook}
      titulos={['Webhook', 'Webhook não encontrado']}
    >
      {(webhook) => <Detalhes webhook={webhook} />}
    </Registro>
  );
}
