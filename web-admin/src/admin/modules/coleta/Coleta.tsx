import { Group, Text } from '@mantine/core';
import { IconCloudDownload, IconFileSearch } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation, useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import {
  ActionButton,
  DataTable,
  DialogButton,
  Empty,
  Loaded,
  NewButton,
  notify,
  Page,
  Section,
  statusColumn,
  type Standing,
} from '@/shared/ui';
import {
  ListarColetados,
  ListarFontes,
  VisitarFonteDeRetornos,
  type FonteFragment,
  type ListarColetadosQuery,
} from './coleta.generated';
import { FormularioDeFonte, intervaloDe } from './FormularioDeFonte';
import { Lacunas } from './Lacunas';

type Coletado = ListarColetadosQuery['arquivosColetados']['nodes'][number];

const AJUDA = [
  'O Erário visita cada fonte sozinho e baixa os retornos novos, em qualquer leiaute que conheça. Ele só lê: os arquivos ficam onde estão, e nenhum é baixado duas vezes.',
  'Um arquivo só é lido depois de passar um minuto sem mudar, para que não venha pela metade. Se for recusado, nada dele é baixado, e ele é lido de novo quando mudar.',
];
const SEGUNDOS_ENTRE_LEITURAS = 5;

function situacaoDa({ ativa, erro, visitadaEm }: FonteFragment): Standing {
  if (!ativa) return ['Parada', 'gray'];
  if (erro) return ['Com falha', 'red'];
  return visitadaEm ? ['Em dia', 'green'] : ['Visitando', 'blue'];
}

function situacaoDo({ tarefa }: Coletado): Standing {
  if (!tarefa) return ['Esperando que termine', 'gray'];
  if (tarefa.estado === 'CONCLUIDA') return tarefa.baixa?.pagamentos ? ['Baixado', 'green'] : ['Lido', 'gray'];
  if (tarefa.estado === 'FALHOU') return ['Recusado', 'red'];
  return tarefa.estado === 'CANCELADA' ? ['Interrompido', 'yellow'] : ['Baixando', 'blue'];
}

const Nome = ({ nome, endereco, erro }: FonteFragment) => (
  <>
    {nome}
    <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
      {endereco}
    </Text>
    {erro && (
      <Text size="sm" c="red" style={{ overflowWrap: 'anywhere' }}>
        {erro}
      </Text>
    )}
  </>
);

function Fontes({ fontes, altera }: { fontes: readonly FonteFragment[]; altera: boolean }) {
  const visitar = useMutation(VisitarFonteDeRetornos);
  const pequeno = { size: 'compact-sm', variant: 'subtle' } as const;
  const acoes = (fonte: FonteFragment) => (
    <Group gap={4} justify="end" wrap="nowrap">
      {fonte.ativa && (
        <ActionButton
          {...pequeno}
          action={() => visitar({ input: { id: fonte.id } }).then(() => notify('Visita pedida.'))}
        >
          Visitar agora
        </ActionButton>
      )}
      {altera && (
        <DialogButton {...pequeno} dialog={(fechar) => <FormularioDeFonte fonte={fonte} onClose={fechar} />}>
          Editar
        </DialogButton>
      )}
    </Group>
  );
  return (
    <DataTable
      label="Fontes"
      rows={fontes}
      rowKey={({ id }) => id}
      columns={[
        { label: 'Fonte', value: ({ nome }) => nome, render: Nome },
        { label: 'A cada', value: ({ intervaloEmMinutos }) => intervaloDe(intervaloEmMinutos) },
        { label: 'Última visita', kind: 'instant', value: ({ visitadaEm }) => visitadaEm },
        statusColumn('Situação', situacaoDa),
        { label: '', render: acoes },
      ]}
      empty={
        <Empty icon={IconCloudDownload} title="Nenhuma fonte">
          Com uma pasta ou o SFTP do banco, os retornos são baixados sem que ninguém os envie.
          {!altera && ' Peça a um administrador que cadastre uma.'}
        </Empty>
      }
    />
  );
}

export default function Coleta() {
  const altera = useCan()('fontes.alterar');
  const [criando, setCriando] = useState(false);
  const vivo = { every: SEGUNDOS_ENTRE_LEITURAS };
  const fontes = useQuery(ListarFontes, {}, vivo);
  const coletados = useList(ListarColetados, {}, ({ arquivosColetados }) => arquivosColetados, undefined, vivo.every);
  return (
    <Page
      title="Coleta de retornos"
      subtitle="Onde o Erário busca sozinho os arquivos dos bancos"
      help={AJUDA}
      actions={altera && <NewButton onClick={() => setCriando(true)}>Nova fonte</NewButton>}
    >
      <Lacunas {...vivo} />
      <Section title="Fontes">
        <Loaded query={fontes}>{({ fontesDeRetornos }) => <Fontes fontes={fontesDeRetornos} altera={altera} />}</Loaded>
      </Section>
      {Boolean(fontes.data?.fontesDeRetornos.length) && (
        <Section title="Arquivos encontrados">
          <DataTable
            label="Arquivos encontrados"
            rows={coletados}
            rowKey={({ id }) => id}
            exportAs="arquivos-coletados"
            columns={[
              {
                label: 'Arquivo',
                value: ({ nome }) => nome,
                link: ({ tarefa }) => tarefa && `/retornos?envios=${tarefa.id}`,
              },
              { label: 'Fonte', value: ({ fonte }) => fonte.nome },
              { label: 'Visto em', kind: 'instant', value: ({ vistoEm }) => vistoEm },
              { label: 'Pagamentos', kind: 'number', value: ({ tarefa }) => tarefa?.baixa?.pagamentos },
              { label: 'Total', kind: 'money', value: ({ tarefa }) => tarefa?.baixa?.total },
              statusColumn('Situação', situacaoDo),
            ]}
            empty={<Empty icon={IconFileSearch} title="Nenhum arquivo até agora" />}
          />
        </Section>
      )}
      {criando && <FormularioDeFonte onClose={() => setCriando(false)} />}
    </Page>
  );
}
