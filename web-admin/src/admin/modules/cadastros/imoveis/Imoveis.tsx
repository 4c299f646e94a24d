import { Badge, Button } from '@mantine/core';
import { IconBuildingCommunity } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useList, useQuery } from '@/shared/api';
import { USOS } from '@/shared/imovel';
import { useCan } from '@/shared/session';
import { DataTable, Empty, Page, SearchInput, Section, useParam, type Column } from '@/shared/ui';
import { Filter, PLUS } from '../partes';
import { ListaDeImoveis, ZonasEmUso, type FiltroDeImoveis, type ListaDeImoveisQuery } from './imoveis.generated';

type Imovel = ListaDeImoveisQuery['imoveis']['nodes'][number];

const ORDENS = { INSCRICAO: 'Por inscrição', ENDERECO: 'Por endereço', RECENTES: 'Mais novos primeiro' };

const GRUPOS: Record<string, { label: string; filtro: FiltroDeImoveis }> = {
  '': { label: 'Todos os imóveis', filtro: {} },
  ativos: { label: 'Ativos', filtro: { ativo: true } },
  edificados: { label: 'Edificados', filtro: { edificado: true } },
  vagos: { label: 'Terrenos vagos', filtro: { edificado: false } },
  'sem-titular': { label: 'Sem titular', filtro: { comTitular: false } },
  inativos: { label: 'Inativos', filtro: { ativo: false } },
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
  { label: 'Construído (m²)', kind: 'number', value: ({ areaConstruida }) => areaConstruida },
  {
    label: 'Uso',
    value: (imovel) => (imovel.ativo ? usoDe(imovel) : 'Inativo'),
    render: (imovel) => (imovel.ativo ? usoDe(imovel) : <Badge color="gray">Inativo</Badge>),
  },
];

export default function Imoveis() {
  const [busca, setBusca] = useParam('busca', '');
  const [zona, setZona] = useParam('zona', '');
  const [grupo, setGrupo] = useParam('grupo', '');
  const [ordem, setOrdem] = useParam<keyof typeof ORDENS>('ordem', 'INSCRICAO');
  const can = useCan();
  const comTitulares = can('contribuintes.ler');
  const filtro = { busca: busca || null, zona: zona || null, ...GRUPOS[grupo]?.filtro };
  const list = useList(ListaDeImoveis, { filtro, ordem, comTitulares }, ({ imoveis }) => imoveis);
  const zonas = (useQuery(ZonasEmUso, {}).data?.zonasFiscais ?? []).map((value) => ({ value, label: `Zona ${value}` }));
  const grupos = Object.entries(GRUPOS).map(([value, { label }]) => ({ value, label }));

  return (
    <Page
      title="Imóveis"
      help={[
        'O cadastro imobiliário. Procure por palavras do endereço, em qualquer ordem, ou por parte da inscrição.',
        'Um imóvel sem titular é lançado do mesmo jeito, e o carnê vai para o seu endereço. Um inativo fica fora dos novos lançamentos.',
      ]}
      actions={
        can('imoveis.alterar') && (
          <Button component={Link} to="/imoveis/novo" leftSection={PLUS}>
            Novo imóvel
          </Button>
        )
      }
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
              <Filter
                label="Zona fiscal"
                options={[{ value: '', label: 'Todas as zonas' }, ...zonas]}
                value={zona}
                onChange={setZona}
              />
              <Filter label="Quais imóveis" options={grupos} value={grupo} onChange={setGrupo} />
              <Filter label="Ordem" options={ORDENS} value={ordem} onChange={setOrdem} />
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
