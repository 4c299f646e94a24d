import { Button, Group, Paper, Stack, Tabs } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { number } from '@/shared/format';
import { Empty, Loaded, NewButton, Page, SearchInput, useParam } from '@/shared/ui';
import { ALERTAS } from '../palavras';
import { CAIXAS, quantos, type QualCaixa } from './caixas';
import { CaixasDeProcessos, type AlertaDeProcesso, type CaixasDeProcessosQuery } from './listas.generated';
import { RELER_A_CADA, TabelaDeProcessos } from './TabelaDeProcessos';

const AJUDA = [
  '"Comigo" tem os processos pelos quais você responde, ou de cuja equipe faz parte. "Do meu setor" tem os que ninguém assumiu: abra um e clique em Assumir.',
  'Um processo tem novidade quando chega, ou quando o interessado escreve nele, até que alguém aja.',
  'Nos dias úteis, quem tem e-mail cadastrado recebe um resumo dos prazos vencidos e a vencer, só com as quantidades.',
];

const VAZIAS = {
  MINHA: (
    <Empty title="Nenhum processo com você">Assuma um dos que esperam no seu setor, ou aguarde a distribuição.</Empty>
  ),
  DO_SETOR: (
    <Empty title="Nenhum processo à espera">Os que chegarem ao seu setor ficam aqui até alguém os assumir.</Empty>
  ),
};

const CORES = { ATRASADOS: 'red', VENCENDO: 'yellow', NOVOS: 'green', DESATENDIDOS: 'red' };

function Lista({ caixa, resumos }: { caixa: QualCaixa; resumos: CaixasDeProcessosQuery }) {
  const [busca, setBusca] = useParam('busca', '');
  const [alerta, setAlerta] = useParam<AlertaDeProcesso | ''>('alerta', '', (dado) => Object.hasOwn(ALERTAS, dado));
  return (
    <Stack gap="md">
      <Group gap="xs" role="group" aria-label="Alertas">
        {(Object.keys(ALERTAS) as AlertaDeProcesso[]).map((um) => (
          <Button
            key={um}
            size="xs"
            color={quantos(resumos[caixa], um) > 0 ? CORES[um] : 'gray'}
            variant={um === alerta ? 'filled' : 'light'}
            aria-pressed={um === alerta}
            onClick={() => setAlerta(um === alerta ? null : um)}
          >
            {ALERTAS[um]}: {number(quantos(resumos[caixa], um))}
          </Button>
        ))}
      </Group>
      <TabelaDeProcessos
        filtro={{ caixa, alerta: alerta || null, busca: busca || null }}
        filters={<SearchInput label="Número, assunto ou interessado" value={busca} onChange={setBusca} />}
        empty={alerta || busca ? <Empty title="Nenhum processo com esses filtros" /> : VAZIAS[caixa]}
      />
    </Stack>
  );
}

export default function Caixa() {
  const query = useQuery(CaixasDeProcessos, {}, { every: RELER_A_CADA });
  const soNoSetor = query.data?.MINHA.total === 0 && query.data.DO_SETOR.total > 0;
  const [caixa, setCaixa] = useParam<QualCaixa>('caixa', soNoSetor ? 'DO_SETOR' : 'MINHA', (dada) =>
    Object.hasOwn(CAIXAS, dada),
  );
  const caixas = Object.keys(CAIXAS) as QualCaixa[];
  return (
    <Page title="Caixa de entrada" help={AJUDA} actions={<NewButton to="/processos/novo">Novo processo</NewButton>}>
      <Loaded query={query}>
        {(resumos) => (
          <Paper miw={0}>
            <Tabs value={caixa} onChange={setCaixa}>
              <Tabs.List aria-label="Caixas" px="xs" pt={4}>
                {caixas.map((uma) => (
                  <Tabs.Tab key={uma} value={uma}>
                    {CAIXAS[uma]} ({number(resumos[uma].total)})
                  </Tabs.Tab>
                ))}
              </Tabs.List>
              {caixas.map((uma) => (
                <Tabs.Panel key={uma} value={uma} p="md">
                  {uma === caixa && <Lista caixa={uma} resumos={resumos} />}
                </Tabs.Panel>
              ))}
            </Tabs>
          </Paper>
        )}
      </Loaded>
    </Page>
  );
}
