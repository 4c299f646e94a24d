import { Alert, Anchor, Group } from '@mantine/core';
import { IconAward, IconPlus } from '@tabler/icons-react';
import { lerMes } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count, date, number, sumMoney } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import {
  DataTable,
  DialogButton,
  Empty,
  isId,
  Loaded,
  MonthInput,
  Page,
  Section,
  Status,
  useParam,
  type Column,
} from '@/shared/ui';
import { Lancar } from './Lancar';
import {
  FecharProdutividade,
  PontosDoMes,
  type AtividadeFragment as Atividade,
  type ExtratoDoServidorFragment as Extrato,
  type PontosDoMesQuery,
} from './produtividade.generated';
import { useObrigatorio } from './use-obrigatorio';

const AJUDA = [
  'Os pontos entram sozinhos quando a atividade é feita no processo. Os de uma equipe se dividem em partes iguais.',
  'Se o processo ou o auto é cancelado, os seus pontos são estornados no mês do cancelamento. Um mês fechado não muda mais: corrija-o com um ajuste em um mês aberto.',
];

function Totais({ mes, extratos, abrir }: { mes: string; extratos: readonly Extrato[]; abrir: (id: string) => void }) {
  const coluna = (label: string, campo: 'ganhos' | 'estornos' | 'lancados' | 'total'): Column<Extrato> => ({
    label,
    kind: 'number',
    value: (extrato) => extrato[campo],
    footer: number(sumMoney(extratos.map((extrato) => extrato[campo]))),
  });
  return (
    <Section title={`Pontos de ${date(mes)}`}>
      <DataTable
        label="Pontos por servidor"
        rows={extratos}
        rowKey={({ servidorId }) => servidorId}
        exportAs={`produtividade-${mes}`}
        empty={<Empty icon={IconAward} title="Nenhum ponto neste mês" />}
        columns={[
          {
            label: 'Servidor',
            value: ({ nome }) => nome,
            render: ({ nome, servidorId }) => (
              <Anchor component="button" fw={550} inherit onClick={() => abrir(servidorId)}>
                {nome}
              </Anchor>
            ),
            footer: 'Total',
          },
          coluna('Em processos', 'ganhos'),
          coluna('Estornos', 'estornos'),
          coluna('Pela chefia', 'lancados'),
          coluna('Total', 'total'),
        ]}
      />
    </Section>
  );
}

function Linhas({ mes, extrato: { nome, linhas, total } }: { mes: string; extrato: Extrato }) {
  return (
    <Section title={`Extrato de ${nome}`}>
      <DataTable
        label={`Extrato de ${nome}`}
        rows={linhas}
        exportAs={`pontos-${mes}-${nome}`}
        empty={null}
        columns={[
          { label: 'Dia', kind: 'date', value: ({ dia }) => dia, footer: 'Total' },
          { label: 'Atividade', value: ({ descricao, estorno }) => (estorno ? `Estorno: ${descricao}` : descricao) },
          {
            label: 'Origem',
            value: ({ processo, justificativa }) =>
              processo ? `Processo ${processo.numero}` : (justificativa ?? 'Processo restrito'),
            link: ({ processo }) => processo && `/processos/${processo.id}`,
          },
          { label: 'Da equipe', kind: 'number', value: ({ daEquipe }) => daEquipe },
          { label: 'Pontos', kind: 'number', value: ({ pontos }) => pontos, footer: number(total) },
        ]}
      />
    </Section>
  );
}

const comoConta = ({ manual, emEquipe, umaVez }: Atividade) =>
  manual
    ? 'Lançada pela chefia'
    : `${emEquipe ? 'Dividida pela equipe' : 'De quem a faz'}${umaVez ? ', uma vez por processo' : ''}`;

function Tabela({ atividades }: { atividades: readonly Atividade[] }) {
  return (
    <Section title="O que vale pontos hoje">
      <DataTable
        label="Atividades"
        rows={atividades}
        empty={
          <Empty icon={IconAward} title="O município não pontua atividades">
            A tabela de pontos vem do plugin do município.
          </Empty>
        }
        columns={[
          { label: 'Atividade', value: ({ nome }) => nome },
          { label: 'Como conta', value: comoConta },
          { label: 'Fundamento', value: ({ fundamento }) => fundamento },
          { label: 'Pontos', kind: 'number', value: ({ pontos }) => pontos },
        ]}
      />
    </Section>
  );
}

function Acoes({ produtividade: { mes, extratos }, atividadesPontuadas }: PontosDoMesQuery) {
  const [hoje, fechar] = [useToday(), useMutation(FecharProdutividade)];
  const terminou = mes < hoje.slice(0, 7);
  return (
    <>
      <DialogButton
        icon={IconPlus}
        dialog={(close) => (
          <Lancar atividades={atividadesPontuadas} dia={terminou ? `${mes}-01` : hoje} onClose={close} />
        )}
      >
        Lançar pontos
      </DialogButton>
      {terminou && (
        <Confirm
          size="sm"
          variant="filled"
          label="Fechar o mês"
          title={`Fechar ${date(mes)}?`}
          done="Mês fechado."
          action={() => fechar({ input: { mes } })}
        >
          O mês fica com {number(sumMoney(extratos.map(({ total }) => total)))} pontos, de{' '}
          {count(extratos.length, 'servidor', 'servidores')}. Ele não pode ser reaberto, nem receber lançamentos.
        </Confirm>
      )}
    </>
  );
}

export default function Produtividade() {
  const [hoje, can] = [useToday(), useCan()];
  const [mes, campoDoMes] = useObrigatorio('mes', hoje.slice(0, 7), lerMes);
  const [servidorId, setServidor] = useParam('servidor', '', isId);
  const query = useQuery(PontosDoMes, { mes });
  const { fechadoEm, fechadoPor } = query.data?.produtividade ?? {};
  const gere = can('produtividade.gerir') && query.data && !fechadoEm && query.data.atividadesPontuadas.length > 0;
  return (
    <Page title="Produtividade" help={AJUDA} actions={gere && <Acoes {...query.data} />}>
      <Group align="flex-end">
        <MonthInput label="Mês" w="7rem" {...campoDoMes} />
        {fechadoEm && <Status of={[`Fechado em ${date(fechadoEm)}, por ${fechadoPor}`, 'green']} />}
      </Group>
      <Loaded query={query}>
        {({ atividadesPontuadas: atividades, produtividade: { extratos, exemplo } }) => {
          const aberto = extratos.length === 1 ? extratos[0] : extratos.find((um) => um.servidorId === servidorId);
          return (
            <>
              {(exemplo || atividades.some((uma) => uma.exemplo)) && (
                <Alert color="yellow" role="note">
                  Estes pontos usam valores de exemplo, que não são os do regimento do município.
                </Alert>
              )}
              {atividades.length + extratos.length > 0 && <Totais mes={mes} extratos={extratos} abrir={setServidor} />}
              {aberto && <Linhas mes={mes} extrato={aberto} />}
              <Tabela atividades={atividades} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
