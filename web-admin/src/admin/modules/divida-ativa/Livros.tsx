import { Group } from '@mantine/core';
import { IconBook2 } from '@tabler/icons-react';
import { useList, useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DocumentoLink } from '@/shared/documentos';
import { count, money, sumMoney } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Empty, Loaded, Page, Section, statusColumn, usePeriod, type Column } from '@/shared/ui';
import { BotaoDeArquivo } from '../tarefas/BotaoDeArquivo';
import {
  EncerrarLivroDaDivida,
  ImprimirLivroDaDivida,
  ListarLivrosDaDivida,
  ResumoDasInscricoes,
  type LivroListadoFragment,
  type ResumoDasInscricoesQuery,
} from './divida-ativa.generated';
import { NATUREZAS } from './palavras';

const AJUDA =
  'A primeira inscrição de cada ano e natureza abre um livro, e encerra o do ano anterior. Os termos e as folhas são numerados sozinhos. O texto dos termos de abertura e de encerramento se altera em Modelos de documentos.';

function Botoes({ livro: { id: livroId, numero, termos, encerradoEm } }: { livro: LivroListadoFragment }) {
  const [imprimir, encerrar] = [useMutation(ImprimirLivroDaDivida), useMutation(EncerrarLivroDaDivida)];
  const encerra = useCan()('divida_ativa.inscrever') && !encerradoEm;
  return (
    <Group gap="xs" justify="flex-end" wrap="nowrap">
      {encerra && (
        <Confirm
          label="Encerrar"
          title={`Encerrar o livro nº ${numero}`}
          done="Livro encerrado."
          action={() => encerrar({ input: { livroId } })}
        >
          O livro fica com {count(termos, 'termo', 'termos')}, e não pode ser reaberto. A próxima inscrição abre outro.
        </Confirm>
      )}
      <BotaoDeArquivo pedir={async () => (await imprimir({ input: { livroId } })).imprimirLivroDaDivida.tarefa.id}>
        PDF
      </BotaoDeArquivo>
    </Group>
  );
}

const COLUNAS: Column<LivroListadoFragment>[] = [
  {
    label: 'Livro',
    value: ({ numero, ano }) => `nº ${numero}, de ${ano}`,
    link: ({ id }) => `/inscricoes?livro=${id}`,
  },
  { label: 'Natureza', value: ({ natureza }) => NATUREZAS[natureza] },
  { label: 'Termos', kind: 'number', value: ({ termos }) => termos },
  { label: 'Folhas', kind: 'number', value: ({ folhas }) => folhas },
  { label: 'Valor inscrito', kind: 'money', value: ({ valor }) => valor },
  statusColumn('Situação', ({ encerradoEm }) => (encerradoEm ? ['Encerrado', 'gray'] : ['Aberto', 'green'])),
  {
    label: 'Termos de',
    render: ({ abertura, encerramento }) => (
      <>
        <DocumentoLink documento={abertura}>abertura</DocumentoLink>{' '}
        <DocumentoLink documento={encerramento}>encerramento</DocumentoLink>
      </>
    ),
  },
  { label: '', render: (livro) => <Botoes livro={livro} /> },
];

type Linha = ResumoDasInscricoesQuery['resumoDasInscricoes'][number];

const VALORES = [
  ['principal', 'Principal'],
  ['correcao', 'Correção'],
  ['juros', 'Juros'],
  ['multa', 'Multa'],
  ['valor', 'Total'],
] as const;

const colunasDoResumo = (linhas: readonly Linha[]): Column<Linha>[] => [
  { label: 'Livro', value: ({ livro }) => `nº ${livro}`, footer: 'Total' },
  { label: 'Tributo', value: ({ tributo }) => tributo },
  { label: 'Termos', kind: 'number', value: ({ termos }) => termos },
  ...VALORES.map(([campo, label]): Column<Linha> => ({
    label,
    kind: 'money',
    value: (linha) => linha[campo],
    footer: money(sumMoney(linhas.map((linha) => linha[campo]))),
  })),
];

function Resumo() {
  const [periodo, porPeriodo] = usePeriod('Inscritas de');
  const query = useQuery(ResumoDasInscricoes, periodo, { keep: true });
  return (
    <Section title="Inscrito por livro e tributo" description="Sem os estornos.">
      <Loaded query={query}>
        {({ resumoDasInscricoes: linhas }) => (
          <DataTable
            label="Inscrito por livro e tributo"
            rows={linhas}
            columns={colunasDoResumo(linhas)}
            filters={porPeriodo}
            exportAs="inscrito-por-tributo"
            empty={<Empty title="Nada foi inscrito nesse período" />}
          />
        )}
      </Loaded>
    </Section>
  );
}

export default function Livros() {
  const lista = useList(ListarLivrosDaDivida, {}, ({ livrosDaDivida }) => livrosDaDivida);
  return (
    <Page title="Livros da dívida ativa" help={AJUDA}>
      <Section>
        <DataTable
          label="Livros"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          empty={
            <Empty icon={IconBook2} title="Nenhum livro ainda">
              A primeira inscrição abre o primeiro livro.
            </Empty>
          }
        />
      </Section>
      {lista.rows.length > 0 && <Resumo />}
    </Page>
  );
}
