import { Group } from '@mantine/core';
import { IconBuildingStore } from '@tabler/icons-react';
import { lerMes } from '@core/kernel';
import { useList, useQuery } from '@/shared/api';
import { count, money, sumMoney } from '@/shared/format';
import {
  DataTable,
  Empty,
  Figures,
  Loaded,
  MonthInput,
  Page,
  SearchInput,
  Section,
  useParam,
  type Column,
} from '@/shared/ui';
import { ListarPagamentosDoSimples, TotaisDoSimples, type TotaisDoSimplesQuery } from './simples-nacional.generated';

const AJUDA = [
  'O Banco do Brasil repassa ao município o ISS de cada DAS pago, e o informa no arquivo DAF607. Envie-o em Retornos bancários, como qualquer outro retorno.',
  'Esse dinheiro entra como receita de ISS: não quita débito nem vira crédito. Os valores são só a parte do município, sem os pagamentos estornados.',
];

type Totais = TotaisDoSimplesQuery['totaisDoSimples'];
type Parte = 'principal' | 'multa' | 'juros' | 'total';

const PARTES: [Parte, string][] = [
  ['principal', 'Principal'],
  ['multa', 'Multa'],
  ['juros', 'Juros'],
  ['total', 'Total'],
];
const VALORES = PARTES.map(([parte, label]): Column<Record<Parte, string>> => ({
  label,
  kind: 'money',
  value: (linha) => linha[parte],
}));

function Numeros({ totais }: { totais: Totais }) {
  const pagamentos = totais.reduce((soma, mes) => soma + mes.pagamentos, 0);
  const numeros = PARTES.map(([parte, label]) => ({
    label,
    value: money(sumMoney(totais.map((mes) => mes[parte]))),
    note: parte === 'total' && count(pagamentos, 'DAS pago', 'DAS pagos'),
  }));
  return <Figures items={numeros} />;
}

const PorCompetencia = ({ totais }: { totais: Totais }) => (
  <Section title="Por competência">
    <DataTable
      label="Totais por competência"
      rows={totais}
      rowKey={({ competencia }) => competencia}
      exportAs="simples-por-competencia"
      columns={[
        { label: 'Competência', kind: 'date', value: ({ competencia }) => competencia },
        { label: 'Empresas', kind: 'number', value: ({ empresas }) => empresas },
        { label: 'DAS pagos', kind: 'number', value: ({ pagamentos }) => pagamentos },
        ...VALORES,
      ]}
      empty={null}
    />
  </Section>
);

export default function SimplesNacional() {
  const [cnpj, setCnpj] = useParam('cnpj', '');
  const [de, setDe] = useParam('de', '', lerMes);
  const [ate, setAte] = useParam('ate', '', lerMes);
  const filtro = { cnpj, de: de || undefined, ate: ate || undefined };
  const totais = useQuery(TotaisDoSimples, { filtro }, { keep: true });
  const lista = useList(ListarPagamentosDoSimples, { filtro }, ({ pagamentosDoSimples }) => pagamentosDoSimples);
  const meses = totais.data?.totaisDoSimples ?? [];
  return (
    <Page title="Simples Nacional" subtitle="O ISS que as empresas pagaram no DAS" help={AJUDA}>
      <Section>
        <Group align="end" gap="xs">
          <SearchInput label="CNPJ, ou o seu começo" value={cnpj} onChange={setCnpj} />
          <MonthInput label="Competência de" w="8.75rem" value={de} onChange={setDe} />
          <MonthInput label="Até" w="8.75rem" value={ate} onChange={setAte} />
        </Group>
        <Loaded query={totais}>{({ totaisDoSimples }) => <Numeros totais={totaisDoSimples} />}</Loaded>
      </Section>
      <Section title="DAS pagos">
        <DataTable
          label="DAS pagos"
          rows={lista}
          rowKey={({ id }) => id}
          exportAs="simples-nacional"
          columns={[
            { label: 'CNPJ', kind: 'cpfCnpj', value: (das) => das.cnpj },
            {
              label: 'Empresa',
              value: ({ contribuinte }) => contribuinte?.nome ?? 'Sem cadastro',
              link: ({ contribuinte }) => contribuinte && `/contribuintes/${contribuinte.id}`,
            },
            { label: 'Competência', kind: 'date', value: ({ competencia }) => competencia },
            { label: 'Pago em', kind: 'date', value: ({ pagoEm }) => pagoEm },
            { label: 'DAS', kind: 'code', value: ({ numero }) => numero },
            ...VALORES,
          ]}
          empty={
            <Empty icon={IconBuildingStore} title="Nenhum pagamento">
              Eles aparecem aqui depois que o DAF607 é enviado em Retornos bancários.
            </Empty>
          }
        />
      </Section>
      {meses.length > 0 && <PorCompetencia totais={meses} />}
    </Page>
  );
}
