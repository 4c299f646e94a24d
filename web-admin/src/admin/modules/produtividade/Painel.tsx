import { Group } from '@mantine/core';
import { deslocarMes, lerData, mesDe } from '@core/kernel';
import { Grafico } from '@/admin/Grafico';
import { useQuery } from '@/shared/api';
import { count, date, money, number, sumMoney } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import { DataTable, DateInput, Figures, Loaded, Page, Section } from '@/shared/ui';
import { ResumoDoPainel, type AutosNoPainelFragment as Mes, type TrabalhoFragment } from './painel.generated';
import { Prazos } from './Prazos';
import { Trabalho } from './Trabalho';
import { useObrigatorio } from './use-obrigatorio';

const AJUDA = [
  'O painel só conta os processos que você pode ver, e os autos deles. Um processo suspenso, ou à espera do interessado, não tem prazo correndo.',
  'Os valores vêm do razão, pelo dia contábil. Um auto é lançado na ciência, e o que se arrecada no período pode ser de autos anteriores.',
];

function Andamento({ total }: { total: TrabalhoFragment }) {
  const { emCurso, vencidos, aVencer, abertos, concluidos, diasParaDecidir, nota, avaliacoes } = total;
  return (
    <Figures
      items={[
        { label: 'Em curso hoje', value: number(emCurso) },
        {
          label: 'Vencidos',
          value: number(vencidos),
          note: `${number(aVencer)} a vencer em 7 dias`,
          color: vencidos > 0 ? 'red' : undefined,
        },
        { label: 'Concluídos', value: number(concluidos), note: `${count(abertos, 'aberto', 'abertos')} no período` },
        { label: 'Dias para decidir', value: diasParaDecidir ? number(diasParaDecidir) : '–', note: 'em média' },
        {
          label: 'Nota, de 1 a 5',
          value: nota ? number(nota) : '–',
          note: count(avaliacoes, 'avaliação', 'avaliações'),
        },
      ]}
    />
  );
}

function Autos({ meses, arquivo }: { meses: readonly Mes[]; arquivo: string }) {
  const soma = (campo: Exclude<keyof Mes, 'mes' | 'autos'>) => money(sumMoney(meses.map((mes) => mes[campo])));
  const houve = meses.some(
    ({ mes, autos, ...valores }) => autos > 0 || Object.values(valores).some((um) => um !== '0.00'),
  );
  return (
    <>
      <Figures
        items={[
          { label: 'Autos lavrados', value: number(meses.reduce((total, { autos }) => total + autos, 0)) },
          { label: 'Lançado em autos', value: soma('lancado') },
          { label: 'Cancelado por decisão', value: soma('canceladoPorDecisao') },
          {
            label: 'Arrecadado de autos',
            value: soma('arrecadado'),
            note: `${soma('acrescimos')} de acréscimos fixados`,
          },
        ]}
      />
      {houve && (
        <Grafico
          title="Autos de infração, mês a mês"
          rows={meses}
          eixo={{ label: 'Mês', value: ({ mes }) => date(mes) }}
          series={[
            { label: 'Lançado', color: 'blue.6', value: ({ lancado }) => lancado },
            {
              label: 'Cancelado por decisão',
              color: 'gray.6',
              value: ({ canceladoPorDecisao }) => canceladoPorDecisao,
            },
            { label: 'Arrecadado', color: 'green.6', value: ({ arrecadado }) => arrecadado },
          ]}
          columns={[
            { label: 'Acréscimos', kind: 'money', value: ({ acrescimos }) => acrescimos },
            { label: 'Outras baixas', kind: 'money', value: ({ outrasBaixas }) => outrasBaixas },
            { label: 'Em aberto', kind: 'money', value: ({ saldo }) => saldo },
            { label: 'Autos', kind: 'number', value: ({ autos }) => autos },
          ]}
          exportAs={arquivo}
        />
      )}
    </>
  );
}

export default function Painel() {
  const [hoje, can] = [useToday(), useCan()];
  const haSeisMeses = `${deslocarMes(mesDe(hoje), -5)}-01`;
  const [[de, campoDe], [ate, campoAte]] = [
    useObrigatorio('de', haSeisMeses, lerData),
    useObrigatorio('ate', hoje, lerData),
  ];
  const query = useQuery(ResumoDoPainel, { de, ate, pontos: can('produtividade.gerir') });
  return (
    <Page title="Painel de gestão" subtitle="Só os processos que você pode ver" help={AJUDA}>
      <Group gap="xs">
        <DateInput label="De" w="8.75rem" {...campoDe} />
        <DateInput label="Até" w="8.75rem" {...campoAte} />
      </Group>
      <Loaded query={query}>
        {({ painelDeGestao: { total, autos, pontos = [] } }) => (
          <>
            <Andamento total={total} />
            <Trabalho de={de} ate={ate} />
            <Prazos />
            <Autos meses={autos} arquivo={`autos-${de}-${ate}`} />
            {pontos.length > 0 && (
              <Section
                title="Pontos de produtividade"
                description={pontos.some(({ exemplo }) => exemplo) && 'Calculados com valores de exemplo.'}
              >
                <DataTable
                  label="Pontos de produtividade"
                  rows={pontos}
                  empty={null}
                  exportAs={`pontos-${de}-${ate}`}
                  columns={[
                    { label: 'Servidor', value: ({ nome }) => nome, footer: 'Total' },
                    {
                      label: 'Pontos',
                      kind: 'number',
                      value: (um) => um.pontos,
                      footer: number(sumMoney(pontos.map((um) => um.pontos))),
                    },
                  ]}
                />
              </Section>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
