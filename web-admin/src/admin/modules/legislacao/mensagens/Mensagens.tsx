import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconMessage } from '@tabler/icons-react';
import { useState } from 'react';
import { anoDe, distintos } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { useToday } from '@/shared/session';
import { DataTable, Empty, FormDialog, Loaded, NewButton, notify, Page, Section, type Column } from '@/shared/ui';
import { DefinirMensagemImpressa, MensagensImpressas, type MensagensImpressasQuery } from './mensagens.generated';
import { TextoComPrevia } from './TextoComPrevia';

type Mensagem = MensagensImpressasQuery['mensagensImpressas'][number];
type Alvo = Pick<Mensagem, 'tributo' | 'exercicio'>;

const AJUDA = [
  'Escreva um recado do município para a capa do carnê e outro para as guias. Um exercício sem mensagem própria usa a de todos os exercícios.',
  'A mensagem entra no documento quando ele é emitido. Escreva-a antes de imprimir os carnês: os que já foram emitidos ficam com a que tinham, mesmo se reimpressos.',
];

const TODOS = 'Todos os exercícios';

function textosDe(mensagens: Mensagem[], { tributo, exercicio }: Alvo) {
  const gravada = mensagens.find((uma) => uma.tributo === tributo && uma.exercicio === exercicio);
  return { noCarne: gravada?.noCarne ?? '', naGuia: gravada?.naGuia ?? '' };
}

function Escrever({ dados, inicial, onClose }: { dados: MensagensImpressasQuery; inicial: Alvo; onClose: () => void }) {
  const definir = useMutation(DefinirMensagemImpressa);
  const [alvo, setAlvo] = useState(inicial);
  const form = useForm({ initialValues: textosDe(dados.mensagensImpressas, inicial) });
  const atual = anoDe(useToday());
  const anos = distintos([atual + 1, atual, atual - 1, inicial.exercicio ?? atual]).map(String);

  /** A message that is already there is shown, so that it is not written over unseen. */
  function mudar(outro: Alvo) {
    const textos = textosDe(dados.mensagensImpressas, outro);
    if (textos.noCarne || textos.naGuia) form.setValues(textos);
    setAlvo(outro);
  }

  const gravar = (textos: typeof form.values) =>
    definir({ input: { tributo: alvo.tributo, exercicio: alvo.exercicio, ...textos } }).then(() =>
      notify('Mensagem salva. Vale para os próximos documentos.'),
    );
  return (
    <FormDialog
      title="Mensagem impressa"
      submit="Salvar mensagem"
      size="xl"
      form={form}
      onSubmit={gravar}
      onClose={onClose}
    >
      <Group>
        <NativeSelect
          label="Tributo"
          data={dados.tributos.map(({ codigo, sigla }) => ({ value: codigo, label: sigla }))}
          value={alvo.tributo}
          onChange={({ currentTarget }) => mudar({ ...alvo, tributo: currentTarget.value })}
        />
        <NativeSelect
          label="Exercício"
          data={[{ value: '', label: TODOS }, ...anos]}
          value={alvo.exercicio ?? ''}
          onChange={({ currentTarget }) => mudar({ ...alvo, exercicio: Number(currentTarget.value) || null })}
        />
      </Group>
      <TextoComPrevia
        label="Na capa do carnê"
        data-autofocus
        {...form.getInputProps('noCarne')}
        value={form.values.noCarne}
      />
      <TextoComPrevia label="Na guia e na segunda via" {...form.getInputProps('naGuia')} value={form.values.naGuia} />
    </FormDialog>
  );
}

function Retirar({ alvo: { tributo, exercicio }, onClose }: { alvo: Alvo; onClose: () => void }) {
  const definir = useMutation(DefinirMensagemImpressa);
  const confirmar = () => definir({ input: { tributo, exercicio } }).then(() => notify('Mensagem retirada.'));
  return (
    <FormDialog title="Retirar a mensagem" submit="Retirar mensagem" danger onSubmit={confirmar} onClose={onClose}>
      <Text size="sm">
        {exercicio
          ? `Os próximos documentos de ${exercicio} levarão a mensagem de todos os exercícios, se houver.`
          : 'Os próximos documentos sairão sem mensagem, a não ser nos exercícios que têm a sua.'}{' '}
        Os já emitidos não mudam.
      </Text>
    </FormDialog>
  );
}

const Texto = ({ children }: { children: string | null }) => (
  <Text size="sm" c={children ? undefined : 'dimmed'} maw={320} style={{ whiteSpace: 'pre-line' }}>
    {children ?? 'Sem mensagem'}
  </Text>
);

export default function Mensagens() {
  const query = useQuery(MensagensImpressas, {});
  const [escrevendo, setEscrevendo] = useState<Alvo>();
  const [retirando, setRetirando] = useState<Alvo>();
  const dados = query.data;
  const primeiro = dados?.tributos[0];

  const colunas: Column<Mensagem>[] = [
    {
      label: 'Tributo',
      value: ({ tributo }) => dados?.tributos.find(({ codigo }) => codigo === tributo)?.sigla ?? tributo,
    },
    { label: 'Exercício', value: ({ exercicio }) => exercicio ?? 'Todos' },
    { label: 'No carnê', render: ({ noCarne }) => <Texto>{noCarne}</Texto> },
    { label: 'Na guia', render: ({ naGuia }) => <Texto>{naGuia}</Texto> },
    {
      label: '',
      render: (mensagem) => (
        <Group gap={4} justify="flex-end" wrap="nowrap">
          <Button variant="subtle" size="compact-sm" flex="none" onClick={() => setEscrevendo(mensagem)}>
            Editar
          </Button>
          <Button variant="subtle" color="red" size="compact-sm" flex="none" onClick={() => setRetirando(mensagem)}>
            Retirar
          </Button>
        </Group>
      ),
    },
  ];
  const escrever = primeiro && (
    <NewButton onClick={() => setEscrevendo({ tributo: primeiro.codigo, exercicio: null })}>Nova mensagem</NewButton>
  );
  return (
    <Page title="Mensagens do carnê e da guia" help={AJUDA} actions={escrever}>
      <Section>
        <Loaded query={query}>
          {({ mensagensImpressas }) => (
            <DataTable
              label="Mensagens"
              rows={mensagensImpressas}
              columns={colunas}
              empty={
                <Empty title="Os carnês e as guias saem sem mensagem" icon={IconMessage}>
                  Use este espaço para um prazo, uma campanha ou o telefone do atendimento.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Section>
      {dados && escrevendo && <Escrever dados={dados} inicial={escrevendo} onClose={() => setEscrevendo(undefined)} />}
      {retirando && <Retirar alvo={retirando} onClose={() => setRetirando(undefined)} />}
    </Page>
  );
}
