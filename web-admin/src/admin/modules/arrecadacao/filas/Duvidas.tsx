import { Mark, Stack, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { date, money } from '@/shared/format';
import { DataTable, Empty, Page, PageLink, Section, useChoice, type Column } from '@/shared/ui';
import { ORIGENS } from '../desfecho';
import { DecisoesDoPar } from '../Par';
import { ListarDuvidas, type LadoDaDuvidaFragment as Lado, type ListarDuvidasQuery } from './filas.generated';

type Linha = ListarDuvidasQuery['pagamentos']['nodes'][number];

const AJUDA = [
  'O mesmo dinheiro pode ser informado mais de uma vez: por um servidor, pela API do banco e no arquivo de retorno. Quando dois informes se parecem mas não há certeza, o segundo espera aqui, sem abater nada. O que difere entre eles aparece destacado.',
  'Confira no extrato do banco se o dinheiro entrou uma ou duas vezes. Toda decisão pode ser desfeita, entre as já decididas.',
];

const primeiroDe = ({ pareadoCom, decididoCom }: Linha) => decididoCom ?? pareadoCom;

const fatosDe = ({ valor, pagoEm, convenio, canal, guia, autenticacao }: Lado) => [
  money(valor),
  `Pago em ${date(pagoEm)}`,
  convenio?.nome ?? 'Fora de convênio',
  `Canal: ${canal}`,
  `Guia ${guia?.numero ?? 'nenhuma'}`,
  `Autenticação: ${autenticacao || 'nenhuma'}`,
];

function Informe({ lado, outro }: { lado: Lado | null; outro: Lado | null }) {
  if (!lado || !outro) return null;
  const doOutro = fatosDe(outro);
  return (
    <Stack gap={2} align="flex-start">
      <PageLink to={`/pagamentos/${lado.id}`}>
        {ORIGENS[lado.origem]}
        {lado.estornado && ' (estornado)'}
      </PageLink>
      {fatosDe(lado).map((fato, indice) => (
        <Text key={indice} size="sm" fw={indice === 0 ? 600 : undefined} style={{ overflowWrap: 'anywhere' }}>
          {fato === doOutro[indice] ? fato : <Mark>{fato}</Mark>}
        </Text>
      ))}
    </Stack>
  );
}

const resumo = (lado: Lado | null) => lado && [ORIGENS[lado.origem], ...fatosDe(lado)].join('; ');

const COLUNAS: Column<Linha>[] = [
  {
    label: 'De quem',
    value: ({ guia }) =>
      [guia?.contribuinte?.nome, guia?.imovel && `imóvel ${guia.imovel.inscricao}`].filter(Boolean).join(', '),
    link: ({ guia }) => guia && `/guias/${guia.id}`,
  },
  {
    label: 'Primeiro informe',
    value: (linha) => resumo(primeiroDe(linha)),
    render: (linha) => <Informe lado={primeiroDe(linha)} outro={linha} />,
  },
  { label: 'Segundo informe', value: resumo, render: (linha) => <Informe lado={linha} outro={primeiroDe(linha)} /> },
  { label: '', render: (linha) => <DecisoesDoPar pagamento={linha} /> },
];

export default function Duvidas() {
  const [decididas, porSituacao] = useChoice('situacao', 'Mostrar', { decididas: 'Já decididas' }, 'A decidir');
  const lista = useList(
    ListarDuvidas,
    decididas ? { filtro: { decidido: true }, ordem: 'RECENTES' } : { filtro: { duvidoso: true }, ordem: 'PAGO_EM' },
    ({ pagamentos }) => pagamentos,
  );
  return (
    <Page title="Talvez repetidos" subtitle="Dois informes que podem ser do mesmo dinheiro" help={AJUDA}>
      <Section>
        <DataTable
          label="Dúvidas"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          filters={porSituacao}
          exportAs="talvez-repetidos"
          empty={
            <Empty
              icon={IconCircleCheck}
              title={decididas ? 'Nenhuma dúvida foi decidida' : 'Nenhuma dúvida a decidir'}
            />
          }
        />
      </Section>
    </Page>
  );
}
