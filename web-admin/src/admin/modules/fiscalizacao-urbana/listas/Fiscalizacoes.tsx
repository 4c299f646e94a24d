import { Text } from '@mantine/core';
import { IconMapPinSearch } from '@tabler/icons-react';
import { somarDias } from '@core/kernel';
import { useList } from '@/shared/api';
import { SITUACOES_DA_MEDIDA } from '@/shared/fiscalizacao-urbana';
import { date } from '@/shared/format';
import { comoEstaOProcesso } from '@/shared/processos';
import { useCan, useToday } from '@/shared/session';
import { DataTable, Empty, NewButton, Page, Section, Status, useChoice, type Column } from '@/shared/ui';
import { FISCALIZAR, MATERIAS } from '../palavras';
import { FiscalizacoesUrbanas, type FiscalizacoesUrbanasQuery } from './listas.generated';
import { useLugar } from './use-lugar';

type Linha = FiscalizacoesUrbanasQuery['fiscalizacoesUrbanas']['nodes'][number];

const AJUDA = [
  'Uma fiscalização pede visita no dia que o fiscal marcou, e no dia seguinte ao fim do prazo de uma notificação. Ela segue na lista até a notificação ser atendida, prorrogada, cancelada ou virar multa.',
  'O prazo de uma notificação só corre depois da ciência. As que ainda não a tiveram estão em “Relatórios urbanos”.',
];

const VISTAS = { hoje: 'A visitar até hoje', semana: 'A visitar em 7 dias', concluidas: 'Concluídas' };

function emAberto({ medidas, processo }: Linha): string {
  const abertas = medidas.filter(({ encerradaEm }) => !encerradaEm);
  const nomes = abertas.map(({ titulo, situacao }) => `${titulo} (${SITUACOES_DA_MEDIDA[situacao][0].toLowerCase()})`);
  return nomes.join('; ') || comoEstaOProcesso(processo)[0];
}

const colunas = (hoje: string): Column<Linha>[] => [
  { label: 'Local', value: ({ local }) => local, link: ({ processo }) => `/processos/${processo.id}` },
  { label: 'Bairro', value: ({ bairro }) => bairro },
  {
    label: 'Visita',
    kind: 'date',
    value: ({ retornoEm }) => retornoEm,
    render: ({ retornoEm }) =>
      retornoEm && (
        <Text span inherit>
          {date(retornoEm)} {retornoEm < hoje && <Status of={['Atrasada', 'red']} />}
        </Text>
      ),
  },
  { label: 'Matéria', value: ({ materia }) => MATERIAS[materia] },
  { label: 'Situação', value: emAberto },
  { label: 'Responsável', value: ({ processo }) => processo.contribuinte?.nome ?? 'Não identificado' },
  { label: 'Fiscal', value: ({ processo }) => processo.responsavel?.nome },
];

export default function Fiscalizacoes() {
  const hoje = useToday();
  const [lugar, porLugar] = useLugar();
  const [vista, porVista] = useChoice('ver', 'Mostrar', VISTAS, 'Em curso');
  const [de, porFiscal] = useChoice('fiscal', 'Fiscal', { eu: 'Só as minhas' });
  const retornoAte = { hoje, semana: somarDias(hoje, 7), concluidas: null }[vista ?? 'concluidas'];
  const filtro = { ...lugar, retornoAte, emCurso: vista !== 'concluidas', minhas: de === 'eu' };
  const lista = useList(FiscalizacoesUrbanas, { filtro }, (dados) => dados.fiscalizacoesUrbanas);
  const nova = useCan()(FISCALIZAR) && <NewButton to="/fiscalizacao-urbana/nova">Nova fiscalização</NewButton>;

  return (
    <Page title="Fiscalização urbana" help={AJUDA} actions={nova}>
      <Section>
        <DataTable
          label="Fiscalizações urbanas"
          rows={lista}
          columns={colunas(hoje)}
          exportAs="fiscalizacoes-urbanas"
          filters={
            <>
              {porLugar}
              {porVista}
              {porFiscal}
            </>
          }
          empty={
            <Empty icon={IconMapPinSearch} title={retornoAte ? 'Nenhuma visita a fazer' : 'Nenhuma fiscalização aqui'}>
              Uma fiscalização começa no local, pelo celular, ou em uma denúncia da ouvidoria.
            </Empty>
          }
        />
      </Section>
    </Page>
  );
}
