import { Alert, Anchor, Stack, Text, Timeline } from '@mantine/core';
import { Efeito } from '@/admin/ajustes';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Facts, Loaded, Section, Status } from '@/shared/ui';
import { Baixa } from './Baixa';
import { NovoMarco } from './NovoMarco';
import { AnularMarcoDaPrescricao, VerPrescricao, type PrescricaoExplicadaFragment } from './prescricao.generated';
import { SITUACOES } from './situacoes';

interface Props {
  prescricao: PrescricaoExplicadaFragment;
}

function Raciocinio({ prescricao: { passos } }: Props) {
  return (
    <Timeline active={passos.length} bulletSize={14} lineWidth={2} role="list" aria-label="Como o prazo foi contado">
      {passos.map(({ dia, titulo, referencia, texto, fundamento, conferido, conta, ultimoDia }, indice) => (
        <Timeline.Item
          key={indice}
          role="listitem"
          color={conta ? undefined : 'gray.4'}
          fz="sm"
          title={`${date(dia)} · ${titulo}`}
        >
          <Text size="sm" maw="80ch">
            {referencia && `${referencia}. `}
            {texto} {conta && ultimoDia && <b>Último dia: {date(ultimoDia)}.</b>}
          </Text>
          <Text size="xs" c="dimmed">
            {fundamento}
            {!conferido && ' · regra não conferida com o texto oficial'}
          </Text>
        </Timeline.Item>
      ))}
    </Timeline>
  );
}

function Avulsos({ prescricao }: Props) {
  const anular = useMutation(AnularMarcoDaPrescricao);
  const registra = useCan()('prescricao.registrar');
  return (
    <DataTable
      label="Fatos registrados por servidores"
      rows={prescricao.marcos.filter(({ avulso }) => avulso)}
      empty={null}
      columns={[
        { label: 'Fato registrado', value: ({ nome }) => nome },
        { label: 'Data', kind: 'date', value: ({ dia }) => dia },
        { label: 'Documento', value: ({ referencia }) => referencia },
        { label: 'Cópia', render: ({ prova }) => prova && <Anchor href={prova.url}>{prova.nome}</Anchor> },
        {
          label: '',
          render: ({ id, anulado }) =>
            anulado ? (
              <Status of={['Anulado', 'gray']} />
            ) : (
              registra && (
                <Confirm
                  label="Anular"
                  title="Anular este fato?"
                  done="O fato foi anulado, e o prazo, recontado."
                  reason="Fica no histórico."
                  danger
                  action={(motivo) => anular({ input: { marcoId: id, motivo } })}
                >
                  Ele deixa de contar em todos os débitos em que foi registrado junto com este. O prazo pode encurtar,
                  ou já ter acabado.
                </Confirm>
              )
            ),
        },
      ]}
    />
  );
}

function Contagem({ prescricao }: Props) {
  const { situacao, ultimoDia, ultimoDiaNaDuvida, duvidas, ressalvas, marcos } = prescricao;
  const naDuvida = ultimoDiaNaDuvida ? date(ultimoDiaNaDuvida) : 'Prazo parado';
  return (
    <Stack gap="md">
      <Facts
        items={[
          { label: 'Situação', value: <Status of={SITUACOES[situacao]} /> },
          { label: 'Último dia para cobrar', value: ultimoDia && date(ultimoDia) },
          { label: 'Na leitura mais favorável', value: ultimoDia !== ultimoDiaNaDuvida && naDuvida },
        ]}
      />
      <Raciocinio prescricao={prescricao} />
      {duvidas.length + ressalvas.length > 0 && (
        <Alert color="yellow" p="sm" role="note" title={duvidas[0] ? 'Na dúvida, vale a data mais próxima' : 'Confira'}>
          <Efeito frases={[...duvidas, ...ressalvas]} />
        </Alert>
      )}
      {marcos.some(({ avulso }) => avulso) && <Avulsos prescricao={prescricao} />}
    </Stack>
  );
}

export default function PrescricaoDoDebito({ debitoId }: { debitoId: string }) {
  const can = useCan();
  return (
    <Loaded query={useQuery(VerPrescricao, { id: debitoId })}>
      {({ debito }) => {
        if (!debito?.prescricao) return null;
        const acoes = debito.saldo !== '0.00' && (
          <>
            {can('prescricao.registrar') && (
              <DialogButton dialog={(close) => <NovoMarco debitoId={debitoId} onClose={close} />}>
                Registrar um fato
              </DialogButton>
            )}
            {can('prescricao.baixar') && debito.prescricao.prescrito && (
              <DialogButton dialog={(close) => <Baixa quais={{ debitoIds: [debitoId] }} onClose={close} />}>
                Pedir a baixa
              </DialogButton>
            )}
          </>
        );
        return (
          <Section title="Prescrição" actions={acoes}>
            <Contagem prescricao={debito.prescricao} />
          </Section>
        );
      }}
    </Loaded>
  );
}
