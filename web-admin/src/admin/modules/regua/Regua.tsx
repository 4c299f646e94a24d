import { Alert, Button, Stack, Text } from '@mantine/core';
import { IconMoon } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useList, useQuery } from '@/shared/api';
import { count, date } from '@/shared/format';
import { useCan } from '@/shared/session';
import {
  DataTable,
  Empty,
  Facts,
  Loaded,
  Page,
  PageLink,
  Section,
  Status,
  statusColumn,
  usePeriod,
  type Column,
} from '@/shared/ui';
import { ENTREGAS, useTributos } from '../cobranca-amigavel/palavras';
import { Acoes } from './Acoes';
import { EM_ORDEM, ETAPAS, situacaoDa } from './palavras';
import { ListarPassagens, VerRegua, type PassagemResumidaFragment, type VerReguaQuery } from './regua.generated';
import { TrilhoDaPassagem, TrilhoDosPrazos } from './Trilho';

const AJUDA = [
  'Ligada, a régua passa toda noite pelos débitos vencidos e dá o próximo passo de cada um cujo dia chegou. Ficam de fora os pagos, suspensos, parcelados, prescritos e os de quem deve menos que o piso.',
  'Simule antes de ligar ou de mudar um prazo: a simulação faz o mesmo trabalho e o desfaz, sem gastar números nem enviar nada. A primeira noite alcança também os débitos antigos.',
  'A notificação impressa só conta depois de registrada a postagem. A petição é preparada e assinada aqui; quem a protocola é a procuradoria.',
];

function Prazos({ termos }: VerReguaQuery['reguaDeCobranca']) {
  const tributos = useTributos();
  const editar = useCan()('regua.gerir') && (
    <Button component={Link} to="/regua/prazos" variant="default">
      Alterar os prazos
    </Button>
  );
  return (
    <Section title="Etapas" actions={editar}>
      {termos.linhas.map((linha) => (
        <Stack key={linha.tributo ?? ''} gap="xs">
          <Text size="sm" fw={600} c="dimmed">
            {linha.tributo
              ? (tributos[linha.tributo] ?? linha.tributo)
              : termos.linhas.length > 1
                ? 'Em geral'
                : 'Todos os tributos'}
          </Text>
          <TrilhoDosPrazos linha={linha} />
        </Stack>
      ))}
      <Facts
        items={[
          { label: 'Parcelas', value: termos.esperarAUltimaParcela ? 'Esperam a última' : 'Andam uma a uma' },
          { label: 'Prazo da notificação', value: count(termos.prazoDaNotificacao, 'dia', 'dias') },
          { label: 'Entrega da notificação', value: ENTREGAS[termos.entregaDaNotificacao], wide: true },
          { label: 'Débito devolvido', value: `É revisto em ${count(termos.diasParaRever, 'dia', 'dias')}` },
        ]}
      />
    </Section>
  );
}

function Passagens() {
  const [periodo, porPeriodo] = usePeriod();
  const filtro = { simulada: false, ...periodo };
  return (
    <Section title="Passagens" description="Quantos débitos deram cada passo.">
      <DataTable
        label="Passagens"
        rows={useList(ListarPassagens, { filtro }, ({ passagensDaRegua }) => passagensDaRegua, 10)}
        rowKey={({ id }) => id}
        exportAs="passagens"
        filters={porPeriodo}
        columns={[
          { label: 'Dia', kind: 'date', value: ({ dia }) => dia, link: ({ id }) => `/regua/passagens/${id}` },
          { label: 'Como', value: ({ noite }) => (noite ? 'Automática' : 'A pedido') },
          ...EM_ORDEM.map(({ nome }, indice): Column<PassagemResumidaFragment> => ({
            label: nome,
            kind: 'number',
            value: ({ etapas }) => etapas[indice]?.feito.debitos,
          })),
          statusColumn('Situação', situacaoDa),
        ]}
        empty={<Empty icon={IconMoon} title="Nenhuma passagem" />}
      />
    </Section>
  );
}

function Corpo({
  reguaDeCobranca: regua,
  simulacao: {
    nodes: [simulacao],
  },
}: VerReguaQuery) {
  return (
    <>
      {regua.impedimentos.map(({ etapa, motivo }) => (
        <Alert key={etapa} color="yellow" title={`${ETAPAS[etapa]}: a etapa está parada`}>
          {motivo}
        </Alert>
      ))}
      <Prazos {...regua} />
      {simulacao && (
        <Section
          title="Última simulação"
          description={`Com os débitos e os prazos de quando foi feita, em ${date(simulacao.dia)}.`}
          actions={<PageLink to={`/regua/passagens/${simulacao.id}`}>Ver devedor a devedor</PageLink>}
        >
          <TrilhoDaPassagem etapas={simulacao.etapas} />
        </Section>
      )}
      <Passagens />
    </>
  );
}

export default function Regua() {
  const query = useQuery(VerRegua, {});
  const regua = query.data?.reguaDeCobranca;
  const gere = useCan()('regua.gerir');
  const estado = regua && (
    <>
      <Status of={regua.ligada ? ['Ligada', 'green'] : ['Desligada', 'gray']} />{' '}
      {regua.proximaNoite
        ? `Próxima passagem em ${date(regua.proximaNoite)}, às ${regua.hora}h`
        : 'Nenhum débito anda sozinho'}
    </>
  );
  return (
    <Page title="Régua de cobrança" subtitle={estado} help={AJUDA} actions={regua && gere && <Acoes {...regua} />}>
      <Loaded query={query}>{(dados) => <Corpo {...dados} />}</Loaded>
    </Page>
  );
}
