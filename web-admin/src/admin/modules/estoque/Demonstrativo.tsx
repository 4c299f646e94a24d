import { Button, Group, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { lerMes } from '@core/kernel';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useQuery } from '@/shared/api';
import { date, money } from '@/shared/format';
import { DataTable, Empty, Loaded, MonthInput, Section, Status, useChoice, useParam, type Column } from '@/shared/ui';
import {
  VerDemonstrativoDoEstoque,
  type MovimentoEmColunasFragment as Movimento,
  type ValorEmPartesFragment,
  type VerDemonstrativoDoEstoqueQuery,
} from './estoque.generated';
import { PaginaDoEstoque, type Apuracao } from './PaginaDoEstoque';

const AJUDA = [
  'É o demonstrativo que a contabilidade leva ao tribunal de contas (NBCASP): saldo anterior, mais inscrito e atualizado, menos pago e cancelado, dá o saldo final.',
  'Pagamentos e cancelamentos entram pelo dia contábil. Um pagamento informado com atraso, ou um estorno, aparece no mês em que foi lançado, e por isso uma coluna pode ser negativa.',
  'Atualizado é o quanto a correção, os juros e a multa cresceram. Veja só o principal para conferir com o razão: ele fecha sem essa coluna.',
];

type Dados = NonNullable<VerDemonstrativoDoEstoqueQuery['demonstrativoDoEstoque']>;
type Parte = keyof ValorEmPartesFragment;

const COLUNAS = [
  ['saldoAnterior', 'Saldo anterior'],
  ['inscrito', 'Inscrito'],
  ['atualizado', 'Atualizado'],
  ['pago', 'Pago'],
  ['cancelado', 'Cancelado'],
  ['saldoFinal', 'Saldo final'],
] as const;

interface QuadroProps {
  titulo: string;
  rotulo: string;
  linhas: readonly Movimento[];
  total: Movimento;
  parte: Parte;
}

function Quadro({ titulo, rotulo, linhas, total, parte }: QuadroProps) {
  const rubrica: Column<Movimento> = { label: 'Rubrica', kind: 'code', value: (linha) => linha.rubrica };
  const columns: Column<Movimento>[] = [
    { label: rotulo, value: ({ nome }) => nome, footer: 'Total' },
    ...(linhas.some((linha) => linha.rubrica) ? [rubrica] : []),
    ...COLUNAS.map(([coluna, label]) => ({
      label,
      kind: 'money' as const,
      value: (linha: Movimento) => linha[coluna][parte],
      footer: money(total[coluna][parte]),
    })),
  ];
  return (
    <Section title={titulo}>
      <DataTable label={titulo} rows={linhas} columns={columns} empty={<Empty title="Sem saldo nem movimento" />} />
    </Section>
  );
}

function Causas({ dados: { de, dia, total } }: { dados: Dados }) {
  return (
    <Section title="Pago e cancelado, por causa">
      <DataTable
        label="Pago e cancelado, por causa"
        rows={total.baixas}
        empty={<Empty title="Nenhuma baixa no período" />}
        columns={[
          {
            label: 'Causa',
            value: ({ nome }) => nome,
            link: ({ tipo }) => `/baixas-da-divida?tipo=${tipo}&de=${de}-01&ate=${dia}`,
          },
          { label: 'Principal', kind: 'money', value: ({ valor }) => valor.principal },
          { label: 'Acréscimos', kind: 'money', value: ({ valor }) => valor.acrescimos },
          { label: 'Total', kind: 'money', value: ({ valor }) => valor.total },
        ]}
      />
      <Text size="sm">Honorários e custas recebidos, fora do estoque: {money(total.honorarios)}.</Text>
    </Section>
  );
}

function Quadros({ dados, parte }: { dados: Dados; parte: Parte }) {
  const { receitas, naturezas, meses, total } = dados;
  return (
    <>
      {naturezas.map((soma) => (
        <Quadro
          key={soma.nome}
          titulo={`Dívida ativa ${soma.nome.toLowerCase()}`}
          rotulo="Receita"
          linhas={receitas.filter(({ natureza }) => natureza === soma.natureza)}
          total={soma}
          parte={parte}
        />
      ))}
      <Quadro titulo="Mês a mês" rotulo="Mês" linhas={meses} total={total} parte={parte} />
      <Causas dados={dados} />
    </>
  );
}

const ehMes = (dado: string) => dado === '' || lerMes(dado) === dado;

function DoPeriodo({ mes }: Apuracao) {
  // In January, the year to account for is the one that has just ended.
  const ano = Number(mes.slice(0, 4)) - (mes.endsWith('-01') ? 1 : 0);
  const [de, setDe] = useParam('de', `${ano}-01`, ehMes);
  const [ate, setAte] = useParam('ate', mes, ehMes);
  const [parte, porParte] = useChoice<Parte>(
    'parte',
    'Mostrar',
    { principal: 'Só o principal', acrescimos: 'Só os acréscimos' },
    'Principal e acréscimos',
  );
  const query = useQuery(VerDemonstrativoDoEstoque, { de, ate }, { enabled: Boolean(de && ate), keep: true });
  const dados = query.error ? undefined : query.data?.demonstrativoDoEstoque;
  return (
    <>
      <Group gap="xs" align="flex-end">
        <MonthInput label="De" w="7rem" value={de} onChange={setDe} />
        <MonthInput label="Até" w="7rem" value={ate} onChange={setAte} />
        {porParte}
        {dados && (
          <Group gap="xs" ml="auto">
            <Status of={dados.fechado ? ['Fechado', 'green'] : [`Provisório, até ${date(dados.dia)}`, 'yellow']} />
            <AbrirPdf href={dados.pdf}>Abrir o PDF</AbrirPdf>
            <Button
              component="a"
              href={dados.csv}
              variant="default"
              leftSection={<IconDownload size={16} aria-hidden />}
            >
              Baixar a planilha
            </Button>
          </Group>
        )}
      </Group>
      {de && ate && (
        <Loaded query={query}>
          {() =>
            dados ? (
              <Quadros dados={dados} parte={parte ?? 'total'} />
            ) : (
              <Empty title="Nenhum mês desse período foi apurado">
                Ele é anterior à primeira inscrição, ou posterior à última apuração.
              </Empty>
            )
          }
        </Loaded>
      )}
    </>
  );
}

export default function Demonstrativo() {
  return (
    <PaginaDoEstoque title="Demonstrativo da dívida ativa" help={AJUDA}>
      {(apuracao) => <DoPeriodo {...apuracao} />}
    </PaginaDoEstoque>
  );
}
