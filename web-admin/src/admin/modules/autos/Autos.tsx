import { IconFileAlert } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { SITUACOES_DO_AUTO } from '@/shared/autos';
import {
  DataTable,
  Empty,
  Page,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
  usePeriod,
  type Column,
} from '@/shared/ui';
import { ListarAutosDeInfracao, type ListarAutosDeInfracaoQuery } from './autos.generated';
import { ESPECIES } from './especies';

type Linha = ListarAutosDeInfracaoQuery['autosDeInfracao']['nodes'][number];

const AJUDA = [
  'Os autos dos processos que você pode ver. Um auto se lavra na página de uma fiscalização.',
  'O tributo e a multa são os lavrados. O saldo é o que resta deles, sem acréscimos nem redução.',
];

const COLUNAS: Column<Linha>[] = [
  { label: 'Número', kind: 'code', value: ({ numero }) => numero, link: ({ id }) => `/autos/${id}` },
  { label: 'Autuado', value: ({ contribuinte }) => contribuinte.nome },
  { label: 'Lavrado em', kind: 'date', value: ({ lavradoEm }) => lavradoEm },
  { label: 'Defesa até', kind: 'date', value: ({ prazoAte }) => prazoAte },
  statusColumn('Situação', ({ situacao }: Linha) => SITUACOES_DO_AUTO[situacao]),
  { label: 'Tributo', kind: 'money', value: ({ tributo }) => tributo },
  { label: 'Multa', kind: 'money', value: ({ multa }) => multa },
  { label: 'Saldo', kind: 'money', value: ({ saldo }) => saldo },
];

const SITUACOES = Object.fromEntries(Object.entries(SITUACOES_DO_AUTO).map(([situacao, [nome]]) => [situacao, nome]));

export default function Autos() {
  const [busca, setBusca] = useParam('busca', '');
  const [situacao, porSituacao] = useChoice<Linha['situacao']>('situacao', 'Situação', SITUACOES, 'Todas');
  const [especie, porEspecie] = useChoice('especie', 'Infração', ESPECIES, 'Todas');
  const [periodo, porPeriodo] = usePeriod('Lavrados de');
  const filtro = { busca: busca || undefined, situacao, especie, ...periodo };
  const autos = useList(ListarAutosDeInfracao, { filtro }, ({ autosDeInfracao }) => autosDeInfracao);
  const filtrada = Object.values(filtro).some(Boolean);
  return (
    <Page title="Autos de infração" help={AJUDA}>
      <Section>
        <DataTable
          label="Autos de infração"
          rows={autos}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          exportAs="autos-de-infracao"
          filters={
            <>
              <SearchInput label="Número, nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porSituacao}
              {porEspecie}
              {porPeriodo}
            </>
          }
          empty={
            <Empty icon={IconFileAlert} title={filtrada ? 'Nenhum auto com esses filtros' : 'Nenhum auto foi lavrado'}>
              {filtrada
                ? 'Mude a busca ou os filtros.'
                : 'Os autos das fiscalizações tributária e urbana aparecem aqui.'}
            </Empty>
          }
        />
      </Section>
    </Page>
  );
}
