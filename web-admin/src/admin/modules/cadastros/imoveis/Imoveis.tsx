import { Badge } from '@mantine/core';
import { IconBuildingCommunity } from '@tabler/icons-react';
import { useList, useQuery } from '@/shared/api';
import { USOS } from '@/shared/imovel';
import { useCan } from '@/shared/session';
import { DataTable, Empty, NewButton, Page, SearchInput, Section, useChoice, useParam, type Column } from '@/shared/ui';
import { ListaDeImoveis, ZonasEmUso, type FiltroDeImoveis, type ListaDeImoveisQuery } from './imoveis.generated';

type Imovel = ListaDeImoveisQuery['imoveis']['nodes'][number];

const ORDENS = { ENDERECO: 'Por endereço', RECENTES: 'Mais novos primeiro' };

const GRUPOS = {
  ativos: 'Ativos',
  edificados: 'Edificados',
  vagos: 'Terrenos vagos',
  'sem-titular': 'Sem titular',
  inativos: 'Inativos',
};
const FILTROS: Record<keyof typeof GRUPOS, FiltroDeImoveis> = {
  ativos: { ativo: true },
  edificados: { edificado: true },
  vagos: { edificado: false },
  'sem-titular': { comTitular: false },
  inativos: { ativo: false },
};

const usoDe = ({ uso, areaConstruida }: Imovel) => (uso && areaConstruida !== '0' ? USOS[uso] : 'Terreno vago');

const TITULARES: Column<Imovel> = {
  label: 'Titulares',
  value: ({ titulares = [] }) =>
    [...new Set(titulares.map(({ contribuinte }) => contribuinte.nome))].join(', ') || 'Desconhecido',
};

const COLUMNS: Column<Imovel>[] = [
  {
    label: 'Inscrição',
    kind: 'code',
    value: ({ inscricao }) => inscricao,
    link: ({ id }) => `/imoveis/${id}`,
    order: 'INSCRICAO',
  },
  { label: 'Endereço', value: ({ endereco }) => endereco, order: 'ENDERECO' },
  TITULARES,
  { label: 'Zona', kind: 'code', value: ({ zona }) => zona },
  { label: 'Terreno (m²)', kind: 'number', value: ({ areaTerreno }) => areaTerreno },
  { label: 'Construção (m²)', kind: 'number', value: ({ areaConstruida }) => areaConstruida },
  {
    label: 'Uso',
    value: (imovel) => (imovel.ativo ? usoDe(imovel) : 'Inativo'),
    render: (imovel) => (imovel.ativo ? usoDe(imovel) : <Badge color="gray">Inativo</Badge>),
  },
];

export default function Imoveis() {
  const [busca, setBusca] = useParam('busca', '');
  const zonas = useQuery(ZonasEmUso, {}).data?.zonasFiscais ?? [];
  const [zona, porZona] = useChoice('zona', 'Zona fiscal', Object.fromEntries(zonas.map((uma) => [uma, uma])), 'Todas');
  const [grupo, porGrupo] = useChoice('grupo', 'Mostrar', GRUPOS);
  const [ordem = 'INSCRICAO', porOrdem, setOrdem] = useChoice('ordem', 'Ordem', ORDENS, 'Por inscrição');
  const can = useCan();
  const comTitulares = can('contribuintes.ler');
  const filtro = { busca: busca || null, zona, ...(grupo && FILTROS[grupo]) };
  const list = useList(ListaDeImoveis, { filtro, ordem, comTitulares }, ({ imoveis }) => imoveis);

  return (
    <Page
      title="Imóveis"
      help={[
        'O cadastro imobiliário. Procure por palavras do endereço, em qualquer ordem, ou por parte da inscrição.',
        'Um imóvel sem titular é lançado do mesmo jeito, e o carnê vai para o seu endereço. Um inativo fica fora dos novos lançamentos.',
      ]}
      actions={can('imoveis.alterar') && <NewButton to="/imoveis/novo">Novo imóvel</NewButton>}
    >
      <Section>
        <DataTable
          label="Imóveis"
          rows={list}
          rowKey={({ id }) => id}
          columns={COLUMNS.filter((column) => comTitulares || column !== TITULARES)}
          order={{ value: ordem, onChange: setOrdem }}
          exportAs="imoveis"
          filters={
            <>
              <SearchInput label="Endereço ou inscrição" value={busca} onChange={setBusca} />
              {porZona}
              {porGrupo}
              {porOrdem}
            </>
          }
          empty={
            busca || zona || grupo ? (
              <Empty icon={IconBuildingCommunity} title="Nenhum imóvel encontrado">
                Tente só uma parte do endereço, ou tire os filtros.
              </Empty>
            ) : (
              <Empty icon={IconBuildingCommunity} title="Ainda não há imóveis">
                Importe o cadastro de uma planilha, ou cadastre-os um a um.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
