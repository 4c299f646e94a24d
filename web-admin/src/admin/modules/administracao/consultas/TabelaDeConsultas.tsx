import { IconEye } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { List } from '@/shared/api/use-list';
import { count } from '@/shared/format';
import { DataTable, Empty, useChoice, usePeriod } from '@/shared/ui';
import { TwoLines } from '../Cells';
import { useAuthor } from '../filters';
import { TIPOS_DE_AUTOR, withKind } from '../words';
import type { DadoConsultado, PaginaDeConsultasFragment } from './consultas.generated';

type Consulta = PaginaDeConsultasFragment['nodes'][number];
type Sujeito = Consulta['sujeitos'][number];

const NAMES_SHOWN = 3;

const DADOS: Record<DadoConsultado, string> = {
  CADASTRO: 'Cadastro',
  HISTORICO: 'Histórico',
  ANOTACOES: 'Anotações',
  REPRESENTACAO: 'Vínculos e procurações',
  LANCAMENTOS: 'Lançamentos',
  DEBITOS: 'Débitos',
  GUIAS: 'Guias',
  PAGAMENTOS: 'Pagamentos',
  CERTIDOES: 'Certidões',
  DOCUMENTOS: 'Documentos emitidos',
  COMUNICACOES: 'Mensagens do DT-e',
  PROCESSOS: 'Processos',
  NOTAS: 'Notas fiscais',
  LISTA: 'Lista ou busca',
  RELATORIO: 'Relatório na tela',
  ARQUIVO: 'Arquivo baixado',
};

const nameOf = ({ tipo, nome }: Sujeito) => (tipo === 'Imovel' ? `Imóvel ${nome}` : nome);

function inShort({ sujeitos }: Consulta): string {
  const others = sujeitos.length - NAMES_SHOWN;
  return (
    sujeitos.slice(0, NAMES_SHOWN).map(nameOf).join(', ') +
    (others > 0 ? ` e mais ${count(others, 'cadastro', 'cadastros')}` : '')
  );
}

function pageOf({ sujeitos: [sujeito, other] }: Consulta): string | null {
  if (!sujeito || other) return null;
  return `/${sujeito.tipo === 'Imovel' ? 'imoveis' : 'contribuintes'}/${sujeito.sujeitoId}`;
}

const kindsOf = ({ dados }: Consulta) => dados.map((dado) => DADOS[dado]).join(', ');
const detailOf = ({ arquivo, relatorio }: Consulta) => arquivo ?? relatorio;

export function useLookFilters() {
  const [autorId, autorInput] = useAuthor();
  const [dado, dadoInput] = useChoice('dado', 'O que viu', DADOS, 'Tudo');
  const [period, periodInputs] = usePeriod();
  return [
    { autorId, dado, ...period },
    <>
      {autorInput}
      {dadoInput}
      {periodInputs}
    </>,
  ] as const;
}

export function TabelaDeConsultas({ list, filters }: { list: List<Consulta>; filters: ReactNode }) {
  return (
    <DataTable
      label="Consultas a dados"
      rows={list}
      rowKey={({ id }) => id}
      exportAs="consultas"
      filters={filters}
      columns={[
        { label: 'Quando', kind: 'instant', value: ({ feitaEm }) => feitaEm },
        {
          label: 'Quem',
          value: ({ autor, autorTipo }) => withKind(autor, autorTipo),
          render: ({ autor, autorTipo }) => <TwoLines note={TIPOS_DE_AUTOR[autorTipo]}>{autor}</TwoLines>,
        },
        { label: 'Dados de', value: ({ sujeitos }) => sujeitos.map(nameOf).join(', '), render: inShort, link: pageOf },
        {
          label: 'O que viu',
          value: (consulta) => [kindsOf(consulta), detailOf(consulta)].filter(Boolean).join(': '),
          render: (consulta) => <TwoLines note={detailOf(consulta)}>{kindsOf(consulta)}</TwoLines>,
        },
        { label: 'Endereço IP', value: ({ ip }) => ip },
      ]}
      empty={<Empty icon={IconEye} title="Nenhuma consulta com esses filtros" />}
    />
  );
}
