import { Alert, Badge, Button, Group, Stack, Text, Textarea, Timeline, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { Link } from 'react-router';
import { useMutation } from '@/shared/api';
import { date, instant } from '@/shared/format';
import { Empty, FormDialog, NewButton, notify, Page, Section } from '@/shared/ui';
import { Exemplo } from '../Exemplo';
import { assuntoDe } from './assuntos';
import { ComParametro } from './ComParametro';
import { RetirarVigencia, type ParametroFragment, type VigenciaFragment } from './parametros.generated';
import { Valor } from './Valor';

const AJUDA = [
  'Cada valor vale do seu início até a véspera do seguinte. O IPTU usa o que vale em 1º de janeiro; a multa e os juros, o que valia no vencimento.',
  'Um valor que ainda não começou pode ser retirado. O que já começou só pode ser corrigido, com um motivo, e o valor antigo fica guardado. Nada disso muda o que já foi lançado.',
];

const SITUACOES: Record<VigenciaFragment['situacao'], { nome: string; cor: string }> = {
  FUTURA: { nome: 'Futuro', cor: 'blue' },
  EM_VIGOR: { nome: 'Em vigor', cor: 'green' },
  ENCERRADA: { nome: 'Encerrado', cor: 'gray' },
  SUBSTITUIDA: { nome: 'Substituído', cor: 'gray' },
  RETIRADA: { nome: 'Retirado', cor: 'gray' },
};

interface Props {
  parametro: ParametroFragment;
  vigencia: VigenciaFragment;
}

const periodoDe = ({ inicio, ultimoDia }: VigenciaFragment) =>
  ultimoDia ? `De ${date(inicio)} a ${date(ultimoDia)}` : `A partir de ${date(inicio)}`;

function Autoria({ feito, ato }: { feito: string; ato: VigenciaFragment['atoDaBaixa'] }) {
  if (!ato) return null;
  return (
    <Text size="xs" c="dimmed">
      {feito} por {ato.autor} em {instant(ato.praticadoEm)}. {ato.motivo && `Motivo: ${ato.motivo}`}
    </Text>
  );
}

function Retirar({ parametro, vigencia, onClose }: Props & { onClose: () => void }) {
  const retirar = useMutation(RetirarVigencia);
  const form = useForm({ initialValues: { motivo: '' } });
  const anterior = parametro.vigencias.findLast(({ inicio }) => inicio < vigencia.inicio);
  const confirmar = ({ motivo }: { motivo: string }) =>
    retirar({ input: { id: vigencia.id, motivo } }).then(() => notify('Valor retirado.'));
  return (
    <FormDialog
      title={`Retirar o valor de ${date(vigencia.inicio)}`}
      submit="Retirar valor"
      danger
      form={form}
      onSubmit={confirmar}
      onClose={onClose}
    >
      <Text size="sm">
        {anterior && !anterior.fim
          ? `Continuará valendo o de ${date(anterior.inicio)}.`
          : 'O parâmetro ficará sem valor nesse período, e os cálculos que dependem dele serão recusados.'}{' '}
        O que já foi lançado com o valor retirado não muda.
      </Text>
      <Textarea label="Motivo" required maxLength={500} data-autofocus {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

function Periodo({ parametro, vigencia }: Props) {
  const [retirando, setRetirando] = useState(false);
  const { id, situacao, fundamento, publicadaEm, indexador, ressalva, exemplo, ato, atoDaBaixa } = vigencia;
  const descartada = situacao === 'SUBSTITUIDA' || situacao === 'RETIRADA';
  return (
    <Stack gap={6} component="section" pos="relative" top={-4}>
      <Group justify="space-between" gap="xs">
        <Group gap="xs">
          <Title order={3}>{periodoDe(vigencia)}</Title>
          <Badge color={SITUACOES[situacao].cor}>{SITUACOES[situacao].nome}</Badge>
          {exemplo && <Exemplo />}
        </Group>
        {!descartada && (
          <Group gap={4}>
            <Button
              component={Link}
              to={`/parametros/${parametro.codigo}/novo?corrige=${id}`}
              variant="subtle"
              size="compact-sm"
            >
              {exemplo ? 'Trocar pelo valor da lei' : 'Corrigir'}
            </Button>
            {situacao === 'FUTURA' && (
              <Button variant="subtle" color="red" size="compact-sm" onClick={() => setRetirando(true)}>
                Retirar
              </Button>
            )}
          </Group>
        )}
      </Group>
      <Valor parametro={parametro} vigencia={vigencia} />
      <Text size="sm">
        {fundamento}
        {publicadaEm && ` · publicação em ${date(publicadaEm)}`}
        {indexador && ` · só corrige pelo ${indexador.toUpperCase()}`}
      </Text>
      {ressalva && (
        <Alert color="yellow" role="note" p="xs" maw={720}>
          <b>Salvo com ciência do aviso:</b> {ressalva}
        </Alert>
      )}
      {!exemplo && <Autoria feito="Informado" ato={ato ?? null} />}
      <Autoria feito={situacao === 'RETIRADA' ? 'Retirado' : 'Substituído'} ato={atoDaBaixa} />
      {retirando && <Retirar parametro={parametro} vigencia={vigencia} onClose={() => setRetirando(false)} />}
    </Stack>
  );
}

function LinhaDoTempo({ parametro, vigencias }: { parametro: ParametroFragment; vigencias: VigenciaFragment[] }) {
  if (vigencias.length === 0)
    return (
      <Empty title="Ainda sem valor">Os cálculos que dependem deste parâmetro são recusados até ele ter um.</Empty>
    );
  return (
    <Timeline bulletSize={16} lineWidth={2} mt={4}>
      {vigencias.toReversed().map((vigencia) => (
        <Timeline.Item
          key={vigencia.id}
          lineVariant={vigencia.situacao === 'FUTURA' ? 'dashed' : 'solid'}
          styles={{
            itemBullet: {
              borderWidth: 5,
              borderColor: `var(--mantine-color-${SITUACOES[vigencia.situacao].cor}-5)`,
            },
          }}
        >
          <Periodo parametro={parametro} vigencia={vigencia} />
        </Timeline.Item>
      ))}
    </Timeline>
  );
}

export default function Parametro() {
  return (
    <ComParametro>
      {(parametro) => (
        <Page
          title={parametro.nome}
          subtitle={assuntoDe(parametro)}
          back={{ to: '/parametros', label: 'Parâmetros' }}
          help={AJUDA}
          actions={<NewButton to={`/parametros/${parametro.codigo}/novo`}>Novo valor</NewButton>}
        >
          <Section title="Valores no tempo">
            <LinhaDoTempo parametro={parametro} vigencias={parametro.vigencias} />
          </Section>
          {parametro.descartadas.length > 0 && (
            <Section
              title="Substituídos e retirados"
              description="Não entram em novos cálculos. Ficam guardados para explicar os antigos."
            >
              <LinhaDoTempo parametro={parametro} vigencias={parametro.descartadas} />
            </Section>
          )}
        </Page>
      )}
    </ComParametro>
  );
}
