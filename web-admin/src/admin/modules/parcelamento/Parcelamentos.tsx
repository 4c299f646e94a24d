import { IconCalendarDollar } from '@tabler/icons-react';
import { useList, useQuery } from '@/shared/api';
import { colunasDoParcelamento, SITUACOES } from '@/shared/parcelamento';
import { DataTable, Empty, NewButton, Page, SearchInput, Section, useChoice, useParam, usePeriod } from '@/shared/ui';
import { ListaDeParcelamentos, NomesDosProgramas } from './parcelamentos.generated';

const AJUDA = [
  'Um parcelamento não cria dívida nova: cada prestação paga uma parte dos débitos confessados, que ficam bloqueados enquanto ele vale.',
  'Quem descumpre o acordo recebe um aviso, no portal e por e-mail, e ele é rescindido sozinho ao fim do prazo. Sem e-mail, o prazo espera por você: filtre por “Aviso a entregar”, poste o PDF de cada um e registre a entrega.',
];

const PENDENCIAS = { A_ENTREGAR: { avisoAEntregar: true }, A_REVER: { rescisaoARever: true } };

type Mostrar = keyof typeof SITUACOES | keyof typeof PENDENCIAS;

const MOSTRAR = {
  ...Object.fromEntries(Object.entries(SITUACOES).map(([situacao, [rotulo]]) => [situacao, rotulo])),
  A_ENTREGAR: 'Aviso a entregar',
  A_REVER: 'Rescisão a rever',
};

const COLUNAS = colunasDoParcelamento();

export default function Parcelamentos() {
  const programas = useQuery(NomesDosProgramas, {}).data?.programasDeParcelamento ?? [];
  const [busca, setBusca] = useParam('busca', '');
  const [mostrar, porSituacao] = useChoice<Mostrar>('situacao', 'Situação', MOSTRAR, 'Todas');
  const [programaId, porPrograma] = useChoice(
    'programa',
    'Programa',
    Object.fromEntries(programas.map(({ id, nome }) => [id, nome])),
  );
  const [periodo, porPeriodo] = usePeriod('Firmados de');
  const situacao =
    mostrar === 'A_ENTREGAR' || mostrar === 'A_REVER' ? PENDENCIAS[mostrar] : { situacoes: mostrar && [mostrar] };
  const filtro = { busca: busca || undefined, programaId, ...situacao, ...periodo };
  const lista = useList(ListaDeParcelamentos, { filtro }, ({ parcelamentos }) => parcelamentos);
  return (
    <Page
      title="Parcelamentos"
      help={AJUDA}
      actions={<NewButton to="/parcelamentos/novo">Novo parcelamento</NewButton>}
    >
      <Section>
        <DataTable
          label="Parcelamentos"
          rows={lista}
          exportAs="parcelamentos"
          columns={[
            ...COLUNAS.slice(0, 1),
            {
              label: 'Contribuinte',
              value: ({ contribuinte }) => contribuinte.nome,
              link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
            },
            ...COLUNAS.slice(1),
          ]}
          filters={
            <>
              <SearchInput label="Número, nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porSituacao}
              {porPrograma}
              {porPeriodo}
            </>
          }
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty title="Nenhum parcelamento com esses filtros" />
            ) : (
              <Empty icon={IconCalendarDollar} title="Nenhum parcelamento ainda">
                Na página de um contribuinte, marque os débitos e escolha “Parcelar”.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
