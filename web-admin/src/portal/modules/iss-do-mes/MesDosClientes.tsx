import { Alert, Group, Progress, Text } from '@mantine/core';
import { useState } from 'react';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useList } from '@/shared/api';
import { count, date, money, sumMoney } from '@/shared/format';
import {
  EscolhaDoMes,
  estaVazio,
  podeEncerrar,
  situacaoDoMes,
  temAPagar,
  useGuiaDoIss,
  useMesAtual,
  useMesEscolhido,
} from '@/shared/mes';
import type { EmpresaNoMesFragment as Cliente } from '@/shared/mes/mes.generated';
import {
  ActionButton,
  DataTable,
  DialogButton,
  Empty,
  FormDialog,
  Page,
  Section,
  statusColumn,
  type Column,
} from '@/shared/ui';
import { MesDosClientes as Clientes } from './clientes.generated';
import { useEncerrarTodos } from './use-encerrar-todos';

const POR_PAGINA = 100;

const AJUDA = [
  'Aqui estão as empresas pelas quais você pode declarar o ISS. As que ainda não encerraram o mês vêm marcadas.',
  'Cada uma é encerrada em separado, e a que tem ISS a pagar já fica com a guia. MEI e ISS fixo só aparecem no mês em que têm notas.',
];

interface ConfirmacaoProps {
  clientes: readonly Cliente[];
  andamento?: { feitos: number; total: number };
  encerrar: () => Promise<void>;
  onClose: () => void;
}

function Confirmacao({ clientes: dados, andamento, encerrar, onClose }: ConfirmacaoProps) {
  // The list behind it changes as they close.
  const [clientes] = useState(dados);
  const vazios = clientes.filter(({ declaracao }) => estaVazio(declaracao));
  const aPagar = sumMoney(clientes.map(({ declaracao }) => declaracao.totais.aPagar));
  return (
    <FormDialog
      title={`Encerrar o mês de ${count(clientes.length, 'empresa', 'empresas')}`}
      submit="Encerrar e gerar as guias"
      onSubmit={encerrar}
      onClose={onClose}
    >
      <Text size="sm">Ao todo, há {money(aPagar)} de ISS a pagar, fora os acréscimos de atraso.</Text>
      {vazios.length > 0 && (
        <Alert color="yellow" role="note" title="Você declara que não tiveram movimento">
          {vazios.map(({ contribuinte }) => contribuinte.nome).join('; ')}
        </Alert>
      )}
      {andamento && <Progress aria-label="Empresas encerradas" value={(100 * andamento.feitos) / andamento.total} />}
    </FormDialog>
  );
}

function Lista({ mes }: { mes: string }) {
  const list = useList(Clientes, { mes }, ({ empresasDoMes }) => empresasDoMes, POR_PAGINA);
  const [{ emitir, dialogo }, atual] = [useGuiaDoIss(), useMesAtual()];
  const { encerrarTodos, resultados, andamento } = useEncerrarTodos();
  const [desmarcados, setDesmarcados] = useState<string[]>([]);
  const abertos = list.rows.filter(({ declaracao }) => podeEncerrar(declaracao, atual));
  const marcados = abertos.filter(({ id }) => !desmarcados.includes(id));
  const feitos = Object.values(resultados);
  const falhas = feitos.filter((resultado) => resultado?.falhou).length;

  const resultado: Column<Cliente> = {
    label: 'Resultado',
    value: ({ id }) => resultados[id]?.texto,
    render: ({ id }) =>
      resultados[id] && (
        <Text span inherit c={resultados[id].falhou ? 'red.8' : undefined}>
          {resultados[id].texto}
        </Text>
      ),
  };
  const colunas: Column<Cliente>[] = [
    {
      label: 'Empresa',
      value: ({ contribuinte }) => contribuinte.nome,
      link: ({ id }) => `/empresas/${id}/iss/${mes}`,
    },
    { label: 'Inscrição', kind: 'code', value: ({ inscricao }) => inscricao },
    statusColumn('Situação', ({ declaracao }: Cliente) => situacaoDoMes(declaracao, atual)),
    { label: 'Prestados', kind: 'money', value: ({ declaracao }) => declaracao.totais.valorPrestado },
    { label: 'Falta pagar', kind: 'money', value: ({ declaracao }) => declaracao.totais.aPagar },
    ...(feitos.length > 0 ? [resultado] : []),
    {
      label: '',
      render: ({ id, declaracao }) =>
        temAPagar(declaracao) && (
          <Group gap="xs" wrap="nowrap">
            {resultados[id]?.pdf && (
              <AbrirPdf href={resultados[id].pdf} size="compact-sm" variant="subtle">
                PDF
              </AbrirPdf>
            )}
            <ActionButton size="compact-sm" variant="subtle" action={() => emitir({ empresaId: id, meses: [mes] })}>
              Guia
            </ActionButton>
          </Group>
        ),
    },
  ];
  const selection = {
    keys: marcados.map(({ id }) => id),
    onChange: (ids: string[]) => setDesmarcados(abertos.flatMap(({ id }) => (ids.includes(id) ? [] : id))),
    label: ({ contribuinte }: Cliente) => `Marcar ${contribuinte.nome}`,
    disabled: (cliente: Cliente) => !abertos.includes(cliente),
  };

  return (
    <>
      <Group>
        <DialogButton
          variant="filled"
          w={{ base: '100%', xs: 'auto' }}
          disabled={marcados.length === 0}
          dialog={(close) => (
            <Confirmacao
              clientes={marcados}
              andamento={andamento}
              encerrar={() => encerrarTodos(marcados)}
              onClose={close}
            />
          )}
        >
          {marcados.length > 0 ? `Encerrar ${count(marcados.length, 'empresa', 'empresas')}` : 'Encerrar'}
        </DialogButton>
      </Group>
      {feitos.length > 0 && !andamento && (
        <Alert color={falhas > 0 ? 'yellow' : 'green'} role="status">
          {falhas > 0
            ? `${count(falhas, 'empresa teve', 'empresas tiveram')} um problema. Veja o resultado de cada uma.`
            : 'As empresas marcadas foram encerradas.'}
        </Alert>
      )}
      <DataTable
        label="Empresas"
        rows={list}
        rowKey={({ id }) => id}
        columns={colunas}
        selection={abertos.length > 0 ? selection : undefined}
        exportAs={`iss-${mes}`}
        empty={
          <Empty title={`Nenhuma empresa a declarar em ${date(mes)}`}>
            A procuração precisa dar o poder de encerrar o mês do ISS.
          </Empty>
        }
      />
      {dialogo}
    </>
  );
}

export default function MesDosClientes() {
  const [mes, setMes] = useMesEscolhido();
  return (
    <Page title="Encerrar o mês" help={AJUDA} back={{ to: '/empresas', label: 'Empresas' }}>
      <Section>
        <Group>
          <EscolhaDoMes value={mes} onChange={setMes} />
        </Group>
        <Lista key={mes} mes={mes} />
      </Section>
    </Page>
  );
}
