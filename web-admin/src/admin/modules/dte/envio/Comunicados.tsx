import { IconSpeakerphone } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, Empty, NewButton, Page, SearchInput, Section, useParam } from '@/shared/ui';
import { ListarComunicados } from './envio.generated';

export default function Comunicados() {
  const [busca, setBusca] = useParam('busca', '');
  const list = useList(ListarComunicados, { busca: busca || undefined }, ({ comunicados }) => comunicados);
  return (
    <Page
      title="Comunicados"
      help="Um comunicado é a mesma mensagem, enviada a muitos de uma vez. Cada pessoa o recebe uma só vez, com o seu protocolo e o seu prazo."
      actions={useCan()('dte.enviar') && <NewButton to="/dte/nova?para=grupo">Novo comunicado</NewButton>}
    >
      <Section>
        <DataTable
          label="Comunicados"
          rows={list}
          rowKey={({ id }) => id}
          exportAs="comunicados"
          filters={<SearchInput label="Buscar pelo assunto" value={busca} onChange={setBusca} />}
          columns={[
            { label: 'Assunto', value: ({ assunto }) => assunto, link: ({ id }) => `/comunicados/${id}` },
            { label: 'Tipo', value: ({ nomeDoTipo }) => nomeDoTipo },
            { label: 'Para', value: ({ nomeDoGrupo }) => nomeDoGrupo ?? 'Uma lista' },
            { label: 'Enviado em', kind: 'instant', value: ({ criadoEm }) => criadoEm },
            { label: 'Enviadas', kind: 'number', value: ({ alcance }) => alcance.enviadas },
            { label: 'Lidas', kind: 'number', value: ({ alcance }) => alcance.lidas },
            { label: 'Por decurso', kind: 'number', value: ({ alcance }) => alcance.porDecurso },
            { label: 'Pendentes', kind: 'number', value: ({ alcance }) => alcance.pendentes },
          ]}
          empty={<Empty icon={IconSpeakerphone} title="Nenhum comunicado" />}
        />
      </Section>
    </Page>
  );
}
