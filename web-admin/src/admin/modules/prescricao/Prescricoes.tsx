import { Text } from '@mantine/core';
import { IconHourglassLow } from '@tabler/icons-react';
import { useState } from 'react';
import { lerDinheiro } from '@core/kernel';
import { useContribuinte, useExercicio, useTributo } from '@/admin/filtros';
import { useList, useMutation, useQuery } from '@/shared/api';
import { FASES } from '@/shared/fases';
import { count, date, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DialogButton,
  Empty,
  Figures,
  MoneyInput,
  Page,
  Section,
  statusColumn,
  useChoice,
  useParam,
  type Column,
} from '@/shared/ui';
import { useRefreshTask } from '@/shared/use-refresh-task';
import { Baixa } from './Baixa';
import {
  ApurarPrescricoes,
  ListarPrescricoes,
  ResumoDaPrescricao,
  SomarPrescricoes,
  type Fase,
  type OrdemDePrescricoes,
  type PrazoListadoFragment as Prazo,
  type TotalDaListaFragment,
} from './prescricao.generated';
import { DIAS_DO_AVISO, SITUACOES } from './situacoes';

const AJUDA = [
  'Aqui estão os débitos em aberto que já prescreveram ou prescrevem em até um ano. Abra um deles para ver como o prazo foi contado, ou para registrar um fato que o sistema não conhece.',
  'Onde a lei admite duas leituras, a lista usa a data mais próxima. A cobrança automática deixa de lado o que passou dela.',
  'Nada é baixado sozinho. A baixa exige um processo e a aprovação de outra pessoa, e o prazo de cada débito é conferido de novo nessa hora.',
];

const PRAZOS = {
  mes: ['Prescrevem em 30 dias', { emAteDias: 30 }],
  breve: [`Prescrevem em ${DIAS_DO_AVISO} dias`, { emAteDias: DIAS_DO_AVISO }],
  ano: ['Prescrevem em um ano', { situacao: 'CORRENDO' }],
  duvida: ['Podem ter prescrito', { situacao: 'EM_DUVIDA' }],
  prescritos: ['Prescritos', { situacao: 'CONSUMADA' }],
} as const;

const nomesDe = (opcoes: Record<string, readonly [string, unknown]>) =>
  Object.fromEntries(Object.entries(opcoes).map(([chave, [nome]]) => [chave, nome]));

const devedorDe = ({ debito }: Prazo) => debito.responsaveis.find(({ encerradaEm }) => !encerradaEm)?.contribuinte;

const COLUNAS: Column<Prazo>[] = [
  { label: 'Débito', value: ({ debito }) => debito.descricao, link: ({ id }) => `/debitos/${id}` },
  { label: 'Cadastro', kind: 'code', value: ({ debito }) => debito.origem.numero },
  { label: 'Contribuinte', value: (prazo) => devedorDe(prazo)?.nome },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: (prazo) => devedorDe(prazo)?.cpfCnpj },
  { label: 'Fase', value: ({ debito }) => FASES[debito.fase][0] },
  { label: 'Último dia', kind: 'date', order: 'ULTIMO_DIA', value: ({ ultimoDia }) => ultimoDia },
  statusColumn('Situação', ({ situacao }: Prazo) => SITUACOES[situacao]),
  { label: 'Valor', kind: 'money', order: 'VALOR', value: ({ valor }) => valor },
];

const debitos = (quantos: number) => count(quantos, 'débito', 'débitos');

function Resumo() {
  const { data } = useQuery(ResumoDaPrescricao, { dias: DIAS_DO_AVISO });
  if (!data) return null;
  const figura = (prazo: keyof typeof PRAZOS, total: TotalDaListaFragment | null, color?: 'yellow' | 'red') => ({
    label: PRAZOS[prazo][0],
    value: money(total?.valor ?? '0.00'),
    note: debitos(total?.quantidade ?? 0),
    color: total ? color : undefined,
  });
  return (
    <Figures
      items={[
        figura('breve', data.breve, 'yellow'),
        figura('ano', data.correndo),
        figura('duvida', data.emDuvida),
        figura('prescritos', data.consumada, 'red'),
      ]}
    />
  );
}

function useFiltro() {
  const [prazo, porPrazo] = useChoice<keyof typeof PRAZOS>('prazo', 'Prazo', nomesDe(PRAZOS));
  const [fase, porFase] = useChoice<Fase>('fase', 'Fase', nomesDe(FASES), 'Todas');
  const [tributo, porTributo] = useTributo();
  const [exercicio, porExercicio] = useExercicio();
  const [contribuinteId, porContribuinte] = useContribuinte();
  const [minimo, setMinimo] = useParam('minimo', '', (dado) => lerDinheiro(dado) !== undefined);
  const filtro = {
    ...(prazo && PRAZOS[prazo][1]),
    fase,
    tributo,
    exercicio,
    contribuinteId,
    valorMinimo: minimo || undefined,
  };
  const campos = (
    <>
      {porPrazo}
      {porFase}
      {porTributo}
      {porExercicio}
      <MoneyInput label="A partir de" w="8rem" value={minimo} onChange={setMinimo} />
      {porContribuinte}
    </>
  );
  return [filtro, campos] as const;
}

export default function Prescricoes() {
  const [filtro, campos] = useFiltro();
  const [ordem, setOrdem] = useParam<OrdemDePrescricoes>('ordem', 'VALOR', (dada) => dada === 'ULTIMO_DIA');
  const [marcados, setMarcados] = useState<string[]>([]);
  const lista = useList(ListarPrescricoes, { filtro, ordem }, ({ prescricoes }) => prescricoes);
  const total = useQuery(SomarPrescricoes, { filtro }, { keep: true }).data?.totalDePrescricoes;
  const apurar = useMutation(ApurarPrescricoes);
  const [botao, andamento] = useRefreshTask(
    'Recontando os prazos',
    async () => (await apurar({})).apurarPrescricoes.tarefa.id,
  );
  const baixa = useCan()('prescricao.baixar');
  const quais = marcados.length > 0 ? { debitoIds: marcados } : { filtro };
  const selecao = {
    keys: marcados,
    onChange: setMarcados,
    label: ({ debito }: Prazo) => `Marcar ${debito.descricao}, de ${debito.origem.numero}`,
    disabled: ({ situacao }: Prazo) => situacao === 'CORRENDO',
  };

  return (
    <Page
      title="Prescrição"
      subtitle="A lista é apurada todo dia."
      help={AJUDA}
      actions={
        <>
          {botao}
          {baixa && total && (
            <DialogButton dialog={(close) => <Baixa quais={quais} onDone={() => setMarcados([])} onClose={close} />}>
              {marcados.length > 0 ? `Pedir a baixa de ${debitos(marcados.length)}` : 'Pedir a baixa dos prescritos'}
            </DialogButton>
          )}
        </>
      }
    >
      {andamento}
      <Resumo />
      <Section>
        <DataTable
          label="Débitos prescritos ou a prescrever"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          filters={campos}
          order={{ value: ordem, onChange: setOrdem }}
          selection={baixa ? selecao : undefined}
          exportAs="prescricao"
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty icon={IconHourglassLow} title="Nenhum débito com esses filtros" />
            ) : (
              <Empty icon={IconHourglassLow} title="Nenhum débito perto de prescrever">
                Um débito em aberto entra aqui um ano antes do seu último dia.
              </Empty>
            )
          }
        />
        {total && (
          <Text size="sm" ta="right">
            Total de {debitos(total.quantidade)}, com os acréscimos até {date(total.apuradoEm)}:{' '}
            <b>{money(total.valor)}</b>
          </Text>
        )}
      </Section>
    </Page>
  );
}
