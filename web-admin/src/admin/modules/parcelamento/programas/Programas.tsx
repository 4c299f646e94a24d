import { IconDiscount } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { useCan, useToday } from '@/shared/session';
import { DataTable, Empty, Loaded, NewButton, Page, Section, statusColumn, type Standing } from '@/shared/ui';
import { Limites } from './Limites';
import { ProgramasDeParcelamento, type ProgramaEditavelFragment as Programa } from './programas.generated';

const AJUDA = [
  'Só se parcela nos termos de uma lei (CTN, art. 155-A). Cadastre um programa para o parcelamento ordinário, e um para cada REFIS.',
  'Mudar um programa não muda os acordos já firmados. Para encerrar um, informe o último dia de adesão. Os de exemplo não têm lei: corrija-os ou encerre-os antes de atender.',
];

function situacaoDe({ aberto, exemplo, inicio }: Programa, hoje: string): Standing {
  if (!aberto) return inicio > hoje ? ['Ainda não abriu', 'blue'] : ['Encerrado', 'gray'];
  return exemplo ? ['Aberto, de exemplo', 'yellow'] : ['Aberto', 'green'];
}

export default function Programas() {
  const [can, hoje] = [useCan(), useToday()];
  const novo = can('parcelamentos.programas') && (
    <NewButton to="/programas-de-parcelamento/novo">Novo programa</NewButton>
  );
  return (
    <Page title="Parcelamento e REFIS" help={AJUDA} actions={novo}>
      <Loaded query={useQuery(ProgramasDeParcelamento, {})}>
        {({ programasDeParcelamento, limitesDoParcelamento }) => (
          <>
            <Limites limites={limitesDoParcelamento} />
            <Section>
              <DataTable
                label="Programas de parcelamento"
                rows={programasDeParcelamento}
                exportAs="programas-de-parcelamento"
                columns={[
                  {
                    label: 'Programa',
                    value: ({ nome }) => nome,
                    link: ({ id }) => `/programas-de-parcelamento/${id}`,
                  },
                  statusColumn('Situação', (programa: Programa) => situacaoDe(programa, hoje)),
                  { label: 'Lei', value: ({ fundamento }) => fundamento },
                  { label: 'Adesão de', kind: 'date', value: ({ inicio }) => inicio },
                  { label: 'Até', kind: 'date', value: ({ fim }) => fim },
                  { label: 'Prestações', kind: 'number', value: ({ maximoDePrestacoes }) => maximoDePrestacoes },
                  { label: 'No portal', value: ({ noPortal }) => (noPortal ? 'Sim' : 'Não') },
                ]}
                empty={
                  <Empty icon={IconDiscount} title="Nenhum programa">
                    Sem um programa, nenhum débito pode ser parcelado.
                  </Empty>
                }
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
