import { useParams } from 'react-router';
import { distintos } from '@core/kernel';
import { useList, useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { DataTable, Empty, Page, PageLink, Section, statusColumn, useChoice } from '@/shared/ui';
import { Registro } from '../../Registro';
import { useTributos } from '../cobranca-amigavel/palavras';
import { desfechos, ETAPAS } from './palavras';
import { ListarItensDaPassagem, VerPassagem, type DesfechoNaRegua, type VerPassagemQuery } from './regua.generated';
import { TrilhoDaPassagem } from './Trilho';

const AJUDA = [
  'Os valores são os daquele dia, com os acréscimos. Um débito pode dar mais de um passo na mesma noite, e então aparece em cada etapa.',
  'O que fica de fora é examinado de novo toda noite. O que uma etapa devolve espera alguns dias, para que alguém corrija a causa. Só a última passagem e a última simulação guardam a lista do que ficou de fora.',
];

type Vista = NonNullable<VerPassagemQuery['passagemDaRegua']>;

function resumir(textos: readonly string[]): string {
  const diferentes = distintos(textos);
  return diferentes.slice(0, 3).join(', ') + (diferentes.length > 3 ? ` e mais ${diferentes.length - 3}` : '');
}

function Itens({ id, simulada }: Vista) {
  const [situacoes, tributos] = [desfechos(simulada), useTributos()];
  const rotulos = Object.fromEntries(Object.entries(situacoes).map(([desfecho, [rotulo]]) => [desfecho, rotulo]));
  const [etapa, porEtapa] = useChoice('etapa', 'Etapa', ETAPAS, 'Todas');
  const [desfecho, porDesfecho] = useChoice<DesfechoNaRegua>('desfecho', 'Desfecho', rotulos);
  const itens = useList(
    ListarItensDaPassagem,
    { id, filtro: { etapa, desfecho } },
    ({ passagemDaRegua }) => passagemDaRegua?.itens,
  );
  type Item = (typeof itens.rows)[number];
  return (
    <Section title="Devedor a devedor">
      <DataTable
        label="Devedor a devedor"
        rows={itens}
        rowKey={(item) => item.id}
        exportAs={simulada ? 'simulacao-da-regua' : 'passagem-da-regua'}
        filters={
          <>
            {porEtapa}
            {porDesfecho}
          </>
        }
        columns={[
          {
            label: 'Devedor',
            value: ({ contribuinte }) => contribuinte?.nome ?? 'Desconhecido',
            link: ({ contribuinte }) => contribuinte && `/contribuintes/${contribuinte.id}`,
          },
          {
            label: 'Cadastro',
            kind: 'code',
            value: ({ debitos }) => resumir(debitos.map(({ origem }) => origem.numero)),
          },
          {
            label: 'De quê',
            value: ({ debitos }) =>
              resumir(debitos.map(({ tributo, exercicio }) => `${tributos[tributo] ?? tributo} ${exercicio}`)),
          },
          { label: 'Etapa', value: (item) => ETAPAS[item.etapa] },
          statusColumn('Desfecho', (item: Item) => situacoes[item.desfecho]),
          { label: 'Motivo', value: ({ motivo }) => motivo },
          { label: 'Débitos', kind: 'number', value: ({ quantidade }) => quantidade },
          { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
        ]}
        empty={<Empty title="Nenhum débito a mostrar" />}
      />
    </Section>
  );
}

function Resumo({ etapas, motivos, simulada, campanha }: Vista) {
  const notificacoes = campanha && (
    <PageLink to={`/campanhas/${campanha.id}`}>Imprimir e acompanhar as notificações</PageLink>
  );
  return (
    <>
      <Section title={simulada ? 'O que seria feito' : 'O que foi feito'} actions={notificacoes}>
        <TrilhoDaPassagem etapas={etapas} />
      </Section>
      {motivos.length > 0 && (
        <Section title="O que não anda, e por quê">
          <DataTable
            label="Motivos"
            rows={motivos}
            empty={null}
            columns={[
              { label: 'Etapa', value: ({ etapa }) => ETAPAS[etapa] },
              statusColumn('Desfecho', ({ desfecho }: Vista['motivos'][number]) => desfechos(simulada)[desfecho]),
              { label: 'Motivo', value: ({ motivo }) => motivo },
              { label: 'Débitos', kind: 'number', value: ({ total }) => total.debitos },
              { label: 'Valor', kind: 'money', value: ({ total }) => total.valor },
            ]}
          />
        </Section>
      )}
    </>
  );
}

export default function Passagem() {
  const { id = '' } = useParams();
  const can = useCan();
  const query = useQuery(VerPassagem, { id, gere: can('regua.gerir'), cobranca: can('cobranca.ler') });
  return (
    <Registro
      query={query}
      pick={({ passagemDaRegua }) => passagemDaRegua}
      titulos={['Passagem da régua', 'Passagem não encontrada']}
    >
      {(passagem) => (
        <Page
          title={`${passagem.simulada ? 'Simulação' : 'Passagem'} de ${date(passagem.dia)}`}
          subtitle={passagem.simulada && 'Nada foi alterado, numerado ou enviado'}
          back={{ to: '/regua', label: 'Régua de cobrança' }}
          help={AJUDA}
        >
          {passagem.tarefa && (
            <TarefaProgress id={passagem.tarefa.id} label={passagem.simulada ? 'Simulando' : 'Passando a régua'} />
          )}
          <Resumo {...passagem} />
          <Itens {...passagem} />
        </Page>
      )}
    </Registro>
  );
}
