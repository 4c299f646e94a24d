import { Alert, Group, Text, TextInput } from '@mantine/core';
import { IconListCheck, IconStack2 } from '@tabler/icons-react';
import { useState } from 'react';
import { lerDinheiro, somarDias } from '@core/kernel';
import { useList, useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import { TarefaProgress } from '@/shared/TarefaProgress';
import {
  DataTable,
  Dialog,
  DialogButton,
  Empty,
  isId,
  MoneyInput,
  Page,
  PageLink,
  SearchInput,
  Section,
  Status,
  useChoice,
  useParam,
  type Column,
} from '@/shared/ui';
import { CONDUZIR, nomesDe, RESPOSTAS } from '../palavras';
import Acoes from './Acoes';
import {
  ListarCdasAExecutar,
  TributosAExecutar,
  type ListarCdasAExecutarQuery,
  type OrdemDeCdasAExecutar,
} from './cdas.generated';
import { PrepararTodas } from './Preparar';
import { RegistrarProvidencia } from './Providencia';
import { oQueFalta, Requisitos } from './Requisitos';

const AJUDA = [
  'Aqui estão as CDAs com saldo que não foram executadas, cada uma já conferida. Clique na conferência para ver o que falta e como resolver.',
  'Marque as CDAs e prepare as execuções: as de um mesmo devedor vão em uma só petição. Antes de executar é preciso ter tentado um acordo e protestado a CDA, ou dizer por que o protesto é inadequado (STF, Tema 1184).',
  'O filtro de valor usa o valor com que a CDA foi emitida. O de prescrição usa a lista de prescrição, que é refeita a cada dia.',
];

type Linha = ListarCdasAExecutarQuery['cdasAExecutar']['nodes'][number];

const conferenciaDe = ({ apta, requisitos }: Linha) =>
  apta ? 'Apta' : count(oQueFalta(requisitos).length, 'pendência', 'pendências');

const COLUNAS: Column<Linha>[] = [
  {
    label: 'Devedor',
    value: ({ cda }) => cda.contribuinte.nome,
    link: ({ cda }) => `/contribuintes/${cda.contribuinte.id}`,
    order: 'DEVEDOR',
  },
  { label: 'CDA', kind: 'code', value: ({ cda }) => cda.numero, link: ({ cda }) => `/cdas/${cda.id}` },
  { label: 'Cobra', value: ({ descricao }) => descricao },
  { label: 'Devido hoje', kind: 'money', value: ({ valor }) => valor, order: 'MAIOR_VALOR' },
  { label: 'Cobrável até', kind: 'date', value: ({ ultimoDia }) => ultimoDia, order: 'PRESCRICAO' },
  {
    label: 'Remessa',
    value: ({ cda }) => cda.remetida && RESPOSTAS[cda.remetida.resposta][0],
    render: ({ cda }) => cda.remetida && <Status of={RESPOSTAS[cda.remetida.resposta]} />,
  },
  {
    label: 'Conferência',
    value: ({ apta, requisitos }) =>
      apta
        ? 'Apta'
        : oQueFalta(requisitos)
            .map(({ detalhe }) => detalhe)
            .join(' '),
    render: (linha) => (
      <DialogButton
        size="compact-sm"
        variant="light"
        color={linha.apta ? 'green' : 'red'}
        dialog={(close) => (
          <Dialog title={`Conferência da CDA nº ${linha.cda.numero}`} size="lg" onClose={close}>
            <Requisitos requisitos={linha.requisitos} />
          </Dialog>
        )}
      >
        {conferenciaDe(linha)}
      </DialogButton>
    ),
  },
];

const PRAZOS = { '90': 'Em até 90 dias', '180': 'Em até 180 dias', '365': 'Em até um ano' };
const REMESSAS = { NAO_REMETIDA: 'Não remetida', ...nomesDe(RESPOSTAS) };
const ehDinheiro = (dado: string) => lerDinheiro(dado) !== undefined;

function useFiltro() {
  const hoje = useToday();
  const tributos = useQuery(TributosAExecutar, {}).data?.tributos ?? [];
  const [busca, setBusca] = useParam('busca', '');
  const [tributo, porTributo] = useChoice(
    'tributo',
    'Tributo',
    Object.fromEntries(tributos.map(({ codigo, nome }) => [codigo, nome])),
  );
  const [exercicio, setExercicio] = useParam('exercicio', '', (dado) => /^\d{1,4}$/.test(dado));
  const [minimo, setMinimo] = useParam('minimo', '', ehDinheiro);
  const [maximo, setMaximo] = useParam('maximo', '', ehDinheiro);
  const [prazo, porPrazo] = useChoice('prescreve', 'Prescreve', PRAZOS, 'Quando for');
  const [remessa, porRemessa] = useChoice('remessa', 'Remessa', REMESSAS, 'Todas');
  const filtro = {
    busca: busca || null,
    tributo,
    exercicio: exercicio.length === 4 ? Number(exercicio) : null,
    valorMinimo: minimo || null,
    valorMaximo: maximo || null,
    prescreveAte: prazo && somarDias(hoje, Number(prazo)),
    remessa,
  };
  const campos = (
    <>
      <SearchInput label="Devedor ou CDA" value={busca} onChange={setBusca} />
      {porTributo}
      <TextInput
        label="Exercício"
        w="5.5rem"
        inputMode="numeric"
        maxLength={4}
        value={exercicio}
        onChange={(event) => setExercicio(event.currentTarget.value.replace(/\D/g, ''))}
      />
      <MoneyInput label="Valor de" w="8rem" value={minimo} onChange={setMinimo} />
      <MoneyInput label="Valor até" w="8rem" value={maximo} onChange={setMaximo} />
      {porPrazo}
      {porRemessa}
    </>
  );
  return [filtro, campos] as const;
}

export default function CdasAExecutar() {
  const [filtro, campos] = useFiltro();
  const [ordem, ordenar] = useParam<OrdemDeCdasAExecutar>('ordem', 'DEVEDOR', (dada) =>
    COLUNAS.some(({ order }) => order === dada),
  );
  const [tarefaId, setTarefaId] = useParam('tarefa', '', isId);
  const [marcadas, marcar] = useState<string[]>([]);
  const lista = useList(ListarCdasAExecutar, { filtro, ordem }, ({ cdasAExecutar }) => cdasAExecutar);
  const quantas = lista.total ?? 0;

  return (
    <Page
      title="CDAs a executar"
      help={AJUDA}
      actions={
        useCan()(CONDUZIR) && (
          <DialogButton
            icon={IconStack2}
            disabled={quantas === 0}
            dialog={(close) => (
              <PrepararTodas filtro={filtro} quantas={quantas} onStarted={setTarefaId} onClose={close} />
            )}
          >
            Preparar toda a lista
          </DialogButton>
        )
      }
    >
      {tarefaId && (
        <TarefaProgress id={tarefaId} label="Preparando as execuções">
          <Alert
            color="green"
            title="O lote terminou"
            withCloseButton
            closeButtonLabel="Fechar"
            onClose={() => setTarefaId(null)}
          >
            Veja as <PageLink to="/execucoes?pendencia=A_AJUIZAR">petições a ajuizar</PageLink> e, na{' '}
            <PageLink to={`/tarefas/${tarefaId}`}>tarefa</PageLink>, por que alguma CDA ficou de fora.
          </Alert>
        </TarefaProgress>
      )}
      <Section>
        <DataTable
          label="CDAs a executar"
          rows={lista}
          rowKey={({ cda }) => cda.id}
          columns={COLUNAS}
          filters={campos}
          order={{ value: ordem, onChange: ordenar }}
          selection={{ keys: marcadas, onChange: marcar, label: ({ cda }) => `Marcar a CDA nº ${cda.numero}` }}
          exportAs="cdas-a-executar"
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty icon={IconListCheck} title="Nenhuma CDA com esses filtros" />
            ) : (
              <Empty icon={IconListCheck} title="Nenhuma CDA a executar">
                Elas aparecem aqui quando a dívida ativa as emite, e saem quando são pagas ou executadas.
              </Empty>
            )
          }
        />
        {marcadas.length > 0 && (
          <Group gap="xs" pos="sticky" bottom={0} bg="white" py="xs">
            <Text size="sm" fw={600} mr="xs">
              {count(marcadas.length, 'CDA marcada', 'CDAs marcadas')}
            </Text>
            <Acoes cdaIds={marcadas} onDone={() => marcar([])} />
            <RegistrarProvidencia cdaIds={marcadas} />
          </Group>
        )}
      </Section>
    </Page>
  );
}
