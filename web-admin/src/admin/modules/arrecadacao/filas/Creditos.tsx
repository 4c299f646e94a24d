import { Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { mesesEntre, type Data } from '@core/kernel';
import { useList } from '@/shared/api';
import { count, date, money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DataTable, Empty, Page, SearchInput, Section, useChoice, useParam, type Column } from '@/shared/ui';
import { AcoesDoCredito } from '../atos/botoes';
import { enderecoDe, titularDe } from '../atos/titular';
import {
  ListarCreditos,
  ListarSemLastro,
  type ListarCreditosQuery,
  type ListarSemLastroQuery,
} from './filas.generated';

type Credito = ListarCreditosQuery['creditos']['nodes'][number];
type Uso = ListarSemLastroQuery['usosSemLastro']['nodes'][number];

const AJUDA = [
  'O que se paga a mais, em dobro ou sobre um débito cancelado vira crédito. Ele pode pagar débitos do mesmo titular, se a lei do município autorizar, ou ser restituído a quem o requerer em cinco anos.',
  'Um crédito pode deixar de existir depois de usado, como quando o pagamento é estornado. A compensação então cai, e os débitos voltam a ser cobrados. Já o que foi restituído precisa ser reavido; quando for, desfaça a restituição.',
];
const ORDENS = ['ANTIGOS', 'MAIOR_VALOR'] as const;

const TITULAR: Column<Credito | Uso> = {
  label: 'Titular',
  value: (linha) => titularDe(linha)?.nome ?? 'Não identificado',
  link: (linha) => enderecoDe(titularDe(linha)),
};

function idade(desde: string, hoje: string): string {
  const meses = mesesEntre(desde as Data, hoje as Data) - Number(hoje.slice(8) < desde.slice(8));
  if (meses < 1) return 'há menos de um mês';
  return `há ${meses < 12 ? count(meses, 'mês', 'meses') : count(Math.floor(meses / 12), 'ano', 'anos')}`;
}

const colunas = (hoje: string): Column<Credito>[] => [
  TITULAR,
  { label: 'Crédito', kind: 'money', order: 'MAIOR_VALOR', value: ({ valor }) => valor },
  {
    label: 'Desde',
    kind: 'date',
    order: 'ANTIGOS',
    value: ({ desde }) => desde,
    render: ({ desde }) => `${date(desde)}, ${idade(desde, hoje)}`,
  },
  {
    label: 'Deve, sem acréscimos',
    kind: 'money',
    value: ({ emAberto }) => emAberto.total,
    render: ({ emAberto: { quantidade, total } }) =>
      quantidade > 0 ? `${money(total)} em ${count(quantidade, 'débito', 'débitos')}` : 'Nada',
  },
  {
    label: '',
    render: (credito) => {
      const titular = titularDe(credito);
      return (
        titular && (
          <AcoesDoCredito
            titular={titular}
            valor={credito.valor}
            temDebitos={credito.emAberto.quantidade > 0}
            naLinha
          />
        )
      );
    },
  },
];

const SEM_LASTRO: Column<Uso>[] = [
  TITULAR,
  {
    label: 'Ajuste',
    value: ({ ajuste }) => `${ajuste.nome} nº ${ajuste.numero}`,
    link: ({ ajuste }) => `/ajustes/${ajuste.id}`,
  },
  { label: 'Dia', kind: 'date', value: ({ dia }) => dia },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  {
    label: 'O que aconteceu',
    value: ({ tipo, emVigor }) =>
      tipo === 'COMPENSACAO'
        ? `Passou a valer ${money(emVigor)}, e há débitos em aberto de novo.`
        : 'O pagamento devolvido foi depois estornado. Há dinheiro a reaver.',
  },
];

function SemLastro() {
  const lista = useList(ListarSemLastro, {}, ({ usosSemLastro }) => usosSemLastro);
  if (!lista.total) return null;
  return (
    <Section title="Créditos usados que deixaram de existir">
      <Text size="sm">Avise o contribuinte. Cada caso sai daqui quando é pago, ou quando o seu ajuste é desfeito.</Text>
      <DataTable label="Casos a cobrar" rows={lista} rowKey={({ id }) => id} columns={SEM_LASTRO} empty={null} />
    </Section>
  );
}

export default function Creditos() {
  const [busca, setBusca] = useParam('busca', '');
  const [debitos, porDebitos] = useChoice('debitos', 'Mostrar', {
    com: 'De quem tem débitos',
    sem: 'De quem nada deve',
  });
  const [ordem, setOrdem] = useParam<(typeof ORDENS)[number]>('ordem', 'ANTIGOS', (dada) =>
    ORDENS.some((uma) => uma === dada),
  );
  const lista = useList(
    ListarCreditos,
    { busca, ordem, comDebitos: debitos ? debitos === 'com' : null },
    ({ creditos }) => creditos,
  );
  return (
    <Page title="Créditos" subtitle="O que o município recebeu a mais, e de quem" help={AJUDA}>
      <SemLastro />
      <Section>
        <DataTable
          label="Créditos"
          rows={lista}
          rowKey={({ id }) => id}
          columns={colunas(useToday())}
          order={{ value: ordem, onChange: setOrdem }}
          exportAs="creditos"
          filters={
            <>
              <SearchInput label="Nome, CPF, CNPJ ou inscrição" value={busca} onChange={setBusca} />
              {porDebitos}
            </>
          }
          empty={
            <Empty
              icon={IconCircleCheck}
              title={busca || debitos ? 'Nenhum crédito com esses filtros' : 'Ninguém tem crédito'}
            />
          }
        />
      </Section>
    </Page>
  );
}
