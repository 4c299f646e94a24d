import { Alert, Badge, Button, Group, Table, UnstyledButton } from '@mantine/core';
import { IconClipboard, IconClockExclamation } from '@tabler/icons-react';
import { useState } from 'react';
import { agrupar, Decimal, deslocarMes, type Mes } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { count, date } from '@/shared/format';
import { DataTable, ExportButton, Loaded, NewButton, Page, Section, useParam, type Column } from '@/shared/ui';
import { toCsv } from '@/shared/ui/columns';
import { MESES } from '../meses';
import { SeriesDeIndices, type IndiceFragment } from './indices.generated';
import classes from './Indices.module.css';
import { ColarMeses, InformarMes } from './InformarMeses';

type MesDoIndice = IndiceFragment['meses'][number];

const AJUDA = [
  'A correção e os juros dos débitos em atraso saem destes índices. A SELIC é sempre usada, porque é o teto dos dois somados.',
  'O Erário não busca os índices sozinho. Informe cada mês quando ele for publicado: o que falta conta como zero. Para corrigir um mês, clique nele.',
];

const ANOS_A_VISTA = 6;

function Situacao({ emUso, mesesEmFalta }: IndiceFragment) {
  if (mesesEmFalta.length === 0) return <Badge color="green">Em dia</Badge>;
  return <Badge color={emUso ? 'red' : 'gray'}>{count(mesesEmFalta.length, 'mês em falta', 'meses em falta')}</Badge>;
}

const COLUNAS: Column<IndiceFragment>[] = [
  { label: 'Índice', value: ({ nome }) => nome, link: ({ codigo }) => `/indices?indice=${codigo}` },
  { label: 'Quem publica', value: ({ fonte }) => fonte },
  { label: 'Entra na cobrança', value: ({ emUso }) => (emUso ? 'Sim' : 'Não') },
  { label: 'Último mês', kind: 'date', value: ({ ultimoMes }) => ultimoMes },
  { label: 'Situação', render: (indice) => <Situacao {...indice} /> },
];

const NA_PLANILHA: Column<MesDoIndice>[] = [
  { label: 'Mês', kind: 'date', value: ({ mes }) => mes },
  { label: 'Variação (%)', kind: 'number', value: ({ variacao }) => variacao },
];

function Grade({
  indice: { meses, mesesEmFalta },
  onChoose,
}: {
  indice: IndiceFragment;
  onChoose: (mes: string) => void;
}) {
  const [tudo, setTudo] = useState(false);
  const variacoes = new Map(meses.map(({ mes, variacao }) => [mes, Decimal.de(variacao).formatar(2)]));
  const anos = [...agrupar([...variacoes.keys(), ...mesesEmFalta], (mes) => mes.slice(0, 4))].reverse();

  function celula(mes: string | undefined) {
    if (!mes) return null;
    const texto = variacoes.get(mes) ?? 'falta';
    return (
      <UnstyledButton
        className={classes.mes}
        data-falta={!variacoes.has(mes) || undefined}
        aria-label={`${date(mes)}: ${texto}`}
        onClick={() => onChoose(mes)}
      >
        {texto}
      </UnstyledButton>
    );
  }

  return (
    <>
      <Table.ScrollContainer minWidth={760} type="native">
        <Table tabularNums layout="fixed" horizontalSpacing={2} verticalSpacing={2} ta="center">
          <Table.Thead>
            <Table.Tr>
              {['Ano', ...MESES.map((nome) => nome.slice(0, 3))].map((nome) => (
                <Table.Th key={nome} scope="col" ta="center" c="dimmed" py={6}>
                  {nome}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {anos.slice(0, tudo ? undefined : ANOS_A_VISTA).map(([ano, doAno]) => (
              <Table.Tr key={ano}>
                <Table.Th scope="row" ta="center">
                  {ano}
                </Table.Th>
                {MESES.map((nome, posicao) => (
                  <Table.Td key={nome}>{celula(doAno.find((mes) => Number(mes.slice(5)) === posicao + 1))}</Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      <Group>
        <Button variant="subtle" size="xs" onClick={() => setTudo(!tudo)}>
          {tudo ? 'Mostrar só os últimos anos' : 'Mostrar todos os anos'}
        </Button>
      </Group>
    </>
  );
}

function Serie({ indice }: { indice: IndiceFragment }) {
  const [mes, setMes] = useState<string>();
  const [colando, setColando] = useState(false);

  const botoes = (
    <>
      <ExportButton name={indice.codigo} csv={() => toCsv(NA_PLANILHA, indice.meses)} />
      <Button variant="default" leftSection={<IconClipboard size={16} aria-hidden />} onClick={() => setColando(true)}>
        Colar vários meses
      </Button>
      <NewButton onClick={() => setMes(deslocarMes(indice.ultimoMes as Mes, 1))}>Informar mês</NewButton>
    </>
  );
  return (
    <Section title={indice.nome} description="Variação de cada mês, em %." actions={botoes}>
      {indice.aviso && (
        <Alert color="yellow" role="note" icon={<IconClockExclamation aria-hidden />}>
          {indice.aviso}
        </Alert>
      )}
      <Grade indice={indice} onChoose={setMes} />
      {mes && <InformarMes indice={indice} mes={mes} onClose={() => setMes(undefined)} />}
      {colando && <ColarMeses indice={indice} onClose={() => setColando(false)} />}
    </Section>
  );
}

export default function Indices() {
  const query = useQuery(SeriesDeIndices, {});
  const [escolhido] = useParam('indice', '');
  return (
    <Page title="Índices" help={AJUDA}>
      <Loaded query={query}>
        {(data) => {
          const indices = data.indices.toSorted((a, b) => Number(b.emUso) - Number(a.emUso));
          const aberto = indices.find(({ codigo }) => codigo === escolhido) ?? indices[0];
          return (
            <>
              <Section>
                <DataTable
                  label="Índices"
                  rows={indices}
                  rowKey={({ codigo }) => codigo}
                  columns={COLUNAS}
                  empty={null}
                />
              </Section>
              {aberto && <Serie key={aberto.codigo} indice={aberto} />}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
