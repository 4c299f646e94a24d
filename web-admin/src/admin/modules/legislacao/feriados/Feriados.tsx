import { ActionIcon, Alert, Badge, Button, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useState } from 'react';
import { anoDe, normalizar, somarMeses, type Data } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { useToday } from '@/shared/session';
import {
  DataTable,
  DateInput,
  FormDialog,
  Loaded,
  NewButton,
  notify,
  Page,
  Section,
  useParam,
  type Column,
} from '@/shared/ui';
import { ExcluirFeriado, FeriadosDoAno, IncluirFeriado, type FeriadosDoAnoQuery } from './feriados.generated';

type Feriado = FeriadosDoAnoQuery['feriados'][number];
type Rascunho = Pick<Feriado, 'data' | 'nome'>;

const AJUDA = [
  'O que vence em um dia sem expediente bancário pode ser pago no dia útil seguinte, sem multa nem juros.',
  'Os feriados nacionais e bancários já vêm calculados. Inclua, a cada ano, os do estado e os do município.',
];

const TIPOS: Record<Feriado['tipo'], string> = { NACIONAL: 'Nacional', BANCARIO: 'Bancário', LOCAL: 'Local' };

const diaDaSemana = ({ data }: Feriado) =>
  new Date(data).toLocaleDateString('pt-BR', { weekday: 'long', timeZone: 'UTC' });

function DiaPassado({ data }: { data: string }) {
  const hoje = useToday();
  if (!data || data >= hoje) return null;
  return (
    <Alert color="yellow">
      Esse dia já passou. A mudança pode alterar os acréscimos dos débitos que venceram perto dele.
    </Alert>
  );
}

function Incluir({
  inicial,
  onDone,
  onClose,
}: {
  inicial: Rascunho;
  onDone: (ano: number) => void;
  onClose: () => void;
}) {
  const incluir = useMutation(IncluirFeriado);
  const form = useForm({ initialValues: inicial });

  async function gravar(input: Rascunho) {
    await incluir({ input });
    notify(`Feriado de ${date(input.data)} salvo.`);
    onDone(anoDe(input.data as Data));
  }

  return (
    <FormDialog title="Novo feriado local" submit="Salvar feriado" form={form} onSubmit={gravar} onClose={onClose}>
      <DateInput label="Data" required data-autofocus {...form.getInputProps('data')} />
      <TextInput label="Nome" required maxLength={80} {...form.getInputProps('nome')} />
      <DiaPassado data={form.values.data} />
    </FormDialog>
  );
}

function Excluir({ feriado: { data, nome }, onClose }: { feriado: Feriado; onClose: () => void }) {
  const excluir = useMutation(ExcluirFeriado);
  const confirmar = () => excluir({ input: { data } }).then(() => notify('Feriado excluído.'));
  return (
    <FormDialog title="Excluir feriado" submit="Excluir feriado" danger onSubmit={confirmar} onClose={onClose}>
      <Text size="sm">
        {date(data)} ({nome}) deixa de adiar os vencimentos.
      </Text>
      <DiaPassado data={data} />
    </FormDialog>
  );
}

/** Last year's local holidays that this year lacks. Some move with Easter, so each is confirmed on its own. */
function DoAnoAnterior({
  feriados,
  anteriores,
  onChoose,
}: FeriadosDoAnoQuery & { onChoose: (feriado: Rascunho) => void }) {
  const faltam = anteriores
    .filter(({ tipo }) => tipo === 'LOCAL')
    .map(({ data, nome }) => ({ data: somarMeses(data as Data, 12), nome }))
    .filter(({ data, nome }) => !feriados.some((um) => um.data === data || normalizar(um.nome) === normalizar(nome)));
  if (faltam.length === 0) return null;
  return (
    <Alert color="blue" role="note" title="O ano anterior teve feriados locais que este ainda não tem">
      <Group gap="xs">
        {faltam.map((feriado) => (
          <Button key={feriado.data} variant="default" size="xs" onClick={() => onChoose(feriado)}>
            Repetir {feriado.nome}
          </Button>
        ))}
      </Group>
    </Alert>
  );
}

export default function Feriados() {
  const atual = anoDe(useToday());
  const [escrito, setAno] = useParam('ano', String(atual), (dado) => /^2\d{3}$/.test(dado));
  const ano = Number(escrito);
  const query = useQuery(FeriadosDoAno, { ano, anterior: ano - 1 }, { keep: true });
  const [incluindo, setIncluindo] = useState<Rascunho>();
  const [excluindo, setExcluindo] = useState<Feriado>();
  const irPara = (outro: number) => setAno(String(outro));

  const colunas: Column<Feriado>[] = [
    { label: 'Data', kind: 'date', value: ({ data }) => data },
    { label: 'Dia', value: diaDaSemana },
    { label: 'Feriado', value: ({ nome }) => nome },
    {
      label: 'Tipo',
      value: ({ tipo }) => TIPOS[tipo],
      render: ({ tipo }) => <Badge color={tipo === 'LOCAL' ? 'blue' : 'gray'}>{TIPOS[tipo]}</Badge>,
    },
    {
      label: '',
      render: (feriado) =>
        feriado.tipo === 'LOCAL' && (
          <Button variant="subtle" color="red" size="compact-sm" onClick={() => setExcluindo(feriado)}>
            Excluir
          </Button>
        ),
    },
  ];
  const anos = (
    <Group gap="xs">
      <ActionIcon variant="default" size={36} aria-label="Ano anterior" onClick={() => irPara(ano - 1)}>
        <IconChevronLeft size={18} aria-hidden />
      </ActionIcon>
      <Text fw={650} fz="lg" aria-live="polite">
        {ano}
      </Text>
      <ActionIcon variant="default" size={36} aria-label="Ano seguinte" onClick={() => irPara(ano + 1)}>
        <IconChevronRight size={18} aria-hidden />
      </ActionIcon>
    </Group>
  );
  return (
    <Page
      title="Feriados"
      help={AJUDA}
      actions={<NewButton onClick={() => setIncluindo({ data: '', nome: '' })}>Novo feriado</NewButton>}
    >
      <Loaded query={query}>
        {(data) => (
          <>
            <DoAnoAnterior {...data} onChoose={setIncluindo} />
            <Section>
              <DataTable
                label={`Feriados de ${ano}`}
                rows={data.feriados}
                columns={colunas}
                filters={anos}
                exportAs={`feriados-${ano}`}
                empty={null}
              />
            </Section>
          </>
        )}
      </Loaded>
      {incluindo && <Incluir inicial={incluindo} onDone={irPara} onClose={() => setIncluindo(undefined)} />}
      {excluindo && <Excluir feriado={excluindo} onClose={() => setExcluindo(undefined)} />}
    </Page>
  );
}
