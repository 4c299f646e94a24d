import { Checkbox, Group, Paper, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { useMutation, useQuery } from '@/shared/api';
import { count, money } from '@/shared/format';
import { FormDialog, Loaded, notify, Status } from '@/shared/ui';
import { CamposDoForo, FORO_PADRAO, foroDe } from '../CamposDoForo';
import {
  PrepararExecucoes,
  PrepararExecucoesEmLote,
  PreviaDeExecucoes,
  type FiltroDeCdasAExecutar,
  type PreviaDeExecucoesQuery,
} from './cdas.generated';
import { oQueFalta, Requisitos } from './Requisitos';

const useOpcoes = () => useForm({ initialValues: { ...FORO_PADRAO, umaPorCda: false } });

function Opcoes({ form }: { form: ReturnType<typeof useOpcoes> }) {
  return (
    <>
      <CamposDoForo form={form} />
      <Checkbox
        label="Uma execução para cada CDA, e não para cada devedor"
        {...form.getInputProps('umaPorCda', { type: 'checkbox' })}
      />
    </>
  );
}

function Prevista({
  contribuinte,
  cdas,
  valor,
  requisitos,
  apto,
}: PreviaDeExecucoesQuery['previaDeExecucoes'][number]) {
  return (
    <Paper withBorder p="sm" shadow="none">
      <Stack gap="xs">
        <Group justify="space-between" gap="xs">
          <Text fw={600}>{contribuinte.nome}</Text>
          {apto ? <Text fw={600}>{money(valor)}</Text> : <Status of={['Fica de fora', 'red']} />}
        </Group>
        {cdas.map(({ cda, descricao, apta, ...exame }) => (
          <Stack key={cda.id} gap={4}>
            <Text size="sm">
              CDA nº {cda.numero}, {descricao}, {money(exame.valor)}{' '}
              <Status of={apta ? ['Apta', 'green'] : ['Pendente', 'red']} />
            </Text>
            <Requisitos requisitos={oQueFalta(exame.requisitos)} />
          </Stack>
        ))}
        <Requisitos requisitos={oQueFalta(requisitos)} />
      </Stack>
    </Paper>
  );
}

export function Preparar({ cdaIds, onDone, onClose }: { cdaIds: string[]; onDone: () => void; onClose: () => void }) {
  const [form, preparar, navigate] = [useOpcoes(), useMutation(PrepararExecucoes), useNavigate()];
  const { umaPorCda } = form.values;
  const previa = useQuery(PreviaDeExecucoes, { cdaIds, umaPorCda }, { keep: true });
  const quantas = previa.data?.previaDeExecucoes.filter(({ apto }) => apto).length ?? 0;

  async function enviar() {
    const { execucoes, recusadas } = (await preparar({ input: { cdaIds, umaPorCda, ...foroDe(form.values) } }))
      .prepararExecucoes;
    const fora = recusadas.length > 0 ? ` ${count(recusadas.length, 'CDA ficou', 'CDAs ficaram')} de fora.` : '';
    notify(`${count(execucoes.length, 'execução foi preparada', 'execuções foram preparadas')}.${fora}`);
    onDone();
    const [unica, outra] = execucoes;
    if (unica) await navigate(outra ? '/execucoes?pendencia=A_AJUIZAR' : `/execucoes/${unica.id}`);
  }

  return (
    <FormDialog
      title="Preparar execuções"
      size="lg"
      pinned
      form={form}
      submit={quantas > 0 ? `Emitir ${count(quantas, 'petição', 'petições')}` : 'Emitir petições'}
      disabled={quantas === 0 || previa.isPlaceholderData}
      onSubmit={enviar}
      onClose={onClose}
    >
      <Text size="sm">
        Cada petição sai assinada, com as CDAs anexas e os valores de hoje. Nada é enviado ao tribunal.
      </Text>
      <Opcoes form={form} />
      <Loaded query={previa}>
        {({ previaDeExecucoes }) =>
          previaDeExecucoes.map((prevista) => <Prevista key={prevista.cdas[0]?.cda.id} {...prevista} />)
        }
      </Loaded>
    </FormDialog>
  );
}

interface PrepararTodasProps {
  filtro: FiltroDeCdasAExecutar;
  quantas: number;
  onStarted: (tarefaId: string) => void;
  onClose: () => void;
}

export function PrepararTodas({ filtro, quantas, onStarted, onClose }: PrepararTodasProps) {
  const [form, preparar] = [useOpcoes(), useMutation(PrepararExecucoesEmLote)];
  async function enviar({ umaPorCda, ...foro }: typeof form.values) {
    onStarted((await preparar({ input: { filtro, umaPorCda, ...foroDe(foro) } })).prepararExecucoesEmLote.tarefa.id);
  }
  return (
    <FormDialog
      title="Preparar toda a lista"
      size="lg"
      form={form}
      submit="Emitir as petições"
      onSubmit={enviar}
      onClose={onClose}
    >
      <Text size="sm">
        A lista tem {count(quantas, 'CDA', 'CDAs')}. As aptas ganham a sua execução e a sua petição assinada. As outras
        ficam de fora, cada uma com o motivo.
      </Text>
      <Opcoes form={form} />
    </FormDialog>
  );
}
