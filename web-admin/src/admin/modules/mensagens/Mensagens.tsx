import { Alert, Anchor, Badge, Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { IconInfoCircle, IconMail, IconMailOff } from '@tabler/icons-react';
import { useList, useMutation, useQuery } from '@/shared/api';
import { CanaisDeEnvio } from '@/shared/conta/entrada.generated';
import { OUTBOX_ADDRESS } from '@/shared/conta/mail';
import { count, phone } from '@/shared/format';
import {
  ActionButton,
  DataTable,
  Empty,
  notify,
  Page,
  SearchInput,
  Section,
  useChoice,
  useParam,
  type Column,
} from '@/shared/ui';
import {
  ListarMensagens,
  ReenviarMensagem,
  type EstadoDaMensagem,
  type LinhaDeMensagemFragment as Mensagem,
} from './mensagens.generated';

const REFRESH_MS = 3000;

const ESTADOS: Record<EstadoDaMensagem, { label: string; color: string }> = {
  ENVIADA: { label: 'Enviada', color: 'green' },
  PENDENTE: { label: 'Na fila', color: 'yellow' },
  FALHOU: { label: 'Falhou', color: 'red' },
  DEMONSTRACAO: { label: 'Demonstração', color: 'gray' },
};

const FILTERS = { ENVIADA: 'Enviadas', PENDENTE: 'Na fila', FALHOU: 'Que falharam' };

const HELP = [
  '"Enviada" quer dizer que o servidor de e-mail aceitou a mensagem. Ela ainda pode cair no spam, ou ser devolvida ao remetente.',
  'Uma falha passageira é tentada de novo por cerca de duas horas e meia. O texto não é mostrado, pois pode dar acesso a uma conta.',
];

function Reenviar({ id }: { id: string }) {
  const reenviar = useMutation(ReenviarMensagem);
  const action = () => reenviar({ input: { id } }).then(() => notify('A mensagem voltou para a fila.'));
  return (
    <ActionButton variant="default" size="xs" action={action}>
      Reenviar
    </ActionButton>
  );
}

const COLUMNS: Column<Mensagem>[] = [
  { label: 'Pedida em', kind: 'instant', value: ({ criadaEm }) => criadaEm },
  { label: 'Para', value: ({ canal, para }) => (canal === 'SMS' ? `${phone(para)}, por SMS` : para) },
  { label: 'Assunto', value: ({ assunto }) => assunto },
  {
    label: 'Situação',
    value: ({ estado, erro }) => [ESTADOS[estado].label, erro].filter(Boolean).join('. '),
    render: ({ estado, erro, tentativas }) => (
      <div>
        <Badge color={ESTADOS[estado].color}>{ESTADOS[estado].label}</Badge>
        {erro && (
          <Text size="xs" c="dimmed" maw={300} mt={2}>
            {erro} ({count(tentativas, 'tentativa', 'tentativas')})
          </Text>
        )}
      </div>
    ),
  },
  { label: '', render: ({ id, estado }) => estado === 'FALHOU' && <Reenviar id={id} /> },
];

function AvisoDeEnvio() {
  const canais = useQuery(CanaisDeEnvio, {}).data?.canaisDeEnvio;
  if (canais?.demonstracao) {
    return (
      <Alert color="blue" icon={<IconInfoCircle aria-hidden />}>
        Nesta demonstração nenhum e-mail é enviado. Leia-os na <Anchor href={OUTBOX_ADDRESS}>caixa de saída</Anchor>.
      </Alert>
    );
  }
  if (canais?.email !== false) return null;
  return (
    <Alert color="yellow" title="O envio de e-mails não está configurado" icon={<IconMailOff aria-hidden />}>
      Sem ele, ninguém cria conta por e-mail, recupera a senha ou recebe guias. Quem opera a instalação deve definir
      SMTP_URL e SMTP_FROM.
    </Alert>
  );
}

export default function Mensagens() {
  const [busca, setBusca] = useParam('busca', '');
  const [estado, estadoInput] = useChoice('situacao', 'Situação', FILTERS, 'Todas');
  const filtro = { busca: busca || null, estado };
  const list = useList(ListarMensagens, { filtro }, ({ mensagens }) => mensagens);
  const followQueue = () => list.rows.some((row) => row.estado === 'PENDENTE') && void list.query.refetch();
  useInterval(followQueue, REFRESH_MS, { autoInvoke: true });

  return (
    <Page title="E-mails e SMS" subtitle="Os que o município enviou, e o que houve com cada um" help={HELP}>
      <AvisoDeEnvio />
      <Section>
        <DataTable
          label="Mensagens"
          rows={list}
          rowKey={({ id }) => id}
          columns={COLUMNS}
          exportAs="mensagens"
          filters={
            <>
              <SearchInput label="Buscar por destinatário ou assunto" value={busca} onChange={setBusca} />
              {estadoInput}
            </>
          }
          empty={
            busca || estado ? (
              <Empty icon={IconMail} title="Nenhuma mensagem com esses filtros" />
            ) : (
              <Empty icon={IconMail} title="Nenhuma mensagem ainda">
                Convites, confirmações de conta e documentos enviados por e-mail aparecerão aqui.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
