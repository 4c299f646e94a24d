import { Alert, Button, Select, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconHome, IconInfoCircle, IconSearch } from '@tabler/icons-react';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { count, date, money } from '@/shared/format';
import { DataTable, Empty, Loaded, Section, type Column } from '@/shared/ui';
import { ContaDoImovel } from './ContaDoImovel';
import { Diferenca } from './Diferenca';
import {
  EfeitoNosImoveis,
  ImoveisParaComparar,
  type EfeitoNoImovelFragment as Linha,
  type IptuResumidoFragment,
  type SimularParametroInput,
} from './efeito.generated';
import type { ParametroFragment } from './parametros.generated';

/** The API's limit. The oldest choice gives way. */
const MAXIMO_DE_ESCOLHIDOS = 20;

function tipoDe({ imovel: { zona, uso, areaConstruida } }: Linha): string {
  const edificado = uso === 'RESIDENCIAL' ? 'residencial' : 'não residencial';
  return `Zona ${zona}, ${areaConstruida === '0' ? 'terreno vago' : edificado}`;
}

function comoSePaga({ parcelas, primeiroVencimento, cotaUnica }: IptuResumidoFragment): string {
  if (!primeiroVencimento) return 'nada a pagar';
  return `${parcelas}× desde ${date(primeiroVencimento)}${cotaUnica ? `, ou ${money(cotaUnica)}` : ''}`;
}

function colunasDe(dePagamento: boolean, abrir: (linha: Linha) => void): Column<Linha>[] {
  const total = (label: string, lado: 'antes' | 'depois'): Column<Linha> => ({
    label,
    kind: 'money',
    value: (linha) => linha[lado]?.total,
    render: ({ [lado]: iptu }) => (
      <div>
        {iptu ? money(iptu.total) : 'recusado'}
        {iptu && (
          <Text size="xs" c="dimmed">
            {dePagamento ? comoSePaga(iptu) : `venal ${money(iptu.valorVenal)}`}
          </Text>
        )}
      </div>
    ),
  });
  return [
    {
      label: 'Imóvel',
      value: ({ imovel }) => imovel.inscricao,
      render: ({ imovel }) => (
        <div>
          {imovel.inscricao}
          <Text size="xs" c="dimmed" lineClamp={1}>
            {imovel.endereco}
          </Text>
        </div>
      ),
    },
    { label: 'Tipo', value: tipoDe },
    total('Sem a mudança', 'antes'),
    total('Com a mudança', 'depois'),
    {
      label: 'Diferença',
      kind: 'money',
      value: ({ diferenca }) => diferenca,
      render: ({ diferenca, antes }) => diferenca && antes && <Diferenca valor={diferenca} sobre={antes.total} />,
    },
    {
      label: '',
      render: (linha) => (
        <Button variant="subtle" size="compact-sm" onClick={() => abrir(linha)}>
          Ver a conta
        </Button>
      ),
    },
  ];
}

function EscolherImovel({ onChoose }: { onChoose: (id: string) => void }) {
  const [texto, setTexto] = useState('');
  const [busca] = useDebouncedValue(texto.trim(), 250);
  const { data, isFetching, error } = useQuery(ImoveisParaComparar, { busca }, { enabled: busca !== '' });
  const semResultado = busca === '' || isFetching ? 'Digite a inscrição ou o endereço' : 'Nenhum imóvel encontrado';
  return (
    <Select
      aria-label="Incluir um imóvel na comparação"
      placeholder="Incluir um imóvel na comparação"
      leftSection={<IconSearch size={16} aria-hidden />}
      flex="1 1 14rem"
      maw={400}
      searchable
      value={null}
      searchValue={texto}
      onSearchChange={setTexto}
      data={
        data?.imoveis.nodes.map(({ id, inscricao, endereco }) => ({
          value: id,
          label: `${inscricao} · ${endereco}`,
        })) ?? []
      }
      filter={({ options }) => options}
      nothingFoundMessage={error?.message ?? semResultado}
      onChange={(id) => {
        if (id) onChoose(id);
        setTexto('');
      }}
    />
  );
}

interface EfeitoNoIptuProps {
  input: SimularParametroInput;
  papel: ParametroFragment['papel'];
}

export function EfeitoNoIptu({ input, papel }: EfeitoNoIptuProps) {
  const dePagamento = papel === 'PAGAMENTO';
  const [imovelIds, setImovelIds] = useState<string[]>([]);
  const [aberta, setAberta] = useState<Linha>();
  const query = useQuery(EfeitoNosImoveis, { input, imovelIds }, { keep: true });
  const efeito = query.data?.simularParametro.iptu;
  const escolher = (id: string) =>
    setImovelIds([id, ...imovelIds.filter((outro) => outro !== id)].slice(0, MAXIMO_DE_ESCOLHIDOS));

  // Such as a certidão's term, which has nothing to do with the IPTU.
  if ((!papel || dePagamento) && efeito?.usaOValor === false) return null;
  return (
    <Section
      title={efeito ? `Efeito no IPTU de ${efeito.exercicio}` : 'Efeito no IPTU'}
      description={
        efeito &&
        efeito.calculados > 0 &&
        `Imposto e taxas. De ${count(efeito.calculados, 'imóvel típico', 'imóveis típicos')} do cadastro, aparece o que mais muda em cada zona e uso.`
      }
    >
      <Loaded query={query}>
        {({ simularParametro: { iptu } }) => {
          const linhas = [...iptu.escolhidos, ...iptu.amostra.filter(({ imovel }) => !imovelIds.includes(imovel.id))];
          const recusada = linhas.find(({ antes, recusa }) => antes && recusa);
          return (
            <>
              {iptu.jaLancados.length > 0 && (
                <Alert color="yellow" icon={<IconInfoCircle aria-hidden />}>
                  Já foi lançado o IPTU de{' '}
                  {iptu.jaLancados
                    .map(({ exercicio, lancamentos }) => `${exercicio} (${count(lancamentos, 'imóvel', 'imóveis')})`)
                    .join(', ')}
                  . Esses lançamentos não mudam sozinhos: o novo valor só entra nos que forem revistos ou refeitos.
                </Alert>
              )}
              {iptu.jaLancados.length === 0 && iptu.usaOValor && (
                <Text size="sm">O IPTU de {iptu.exercicio} ainda não foi lançado, e usará o novo valor.</Text>
              )}
              {recusada && (
                <Alert color="red" title="Há imóveis que deixariam de ser calculados">
                  {recusada.recusa}
                </Alert>
              )}
              <DataTable
                label="Imóveis comparados"
                rows={linhas}
                rowKey={({ imovel }) => imovel.id}
                columns={colunasDe(dePagamento, setAberta)}
                filters={iptu.calculados > 0 && <EscolherImovel onChoose={escolher} />}
                exportAs="efeito-no-iptu"
                empty={
                  <Empty title="O cadastro ainda não tem imóveis" icon={IconHome}>
                    Quando tiver, o efeito em cada zona e uso aparece aqui.
                  </Empty>
                }
              />
            </>
          );
        }}
      </Loaded>
      {aberta && <ContaDoImovel linha={aberta} onClose={() => setAberta(undefined)} />}
    </Section>
  );
}
