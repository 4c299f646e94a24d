import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { Paragrafos } from '@/shared/dte/Teor';
import { instant, number } from '@/shared/format';
import { Pecas } from '@/shared/pecas';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { Figures, Page, SearchInput, Section, useParam } from '@/shared/ui';
import { Ocorrencias } from '../../tarefas/Ocorrencias';
import { TabelaDeMensagens } from '../TabelaDeMensagens';
import { UmComunicado, type UmComunicadoQuery } from './envio.generated';

const DE_FORA = { title: 'Ficaram de fora', description: 'Todos os outros números da lista receberam o comunicado.' };

function Pagina({ comunicado }: { comunicado: NonNullable<UmComunicadoQuery['comunicado']> }) {
  const { id, assunto, nomeDoTipo, nomeDoGrupo, criadoEm, reservado, texto, pecas, alcance, tarefa } = comunicado;
  const [busca, setBusca] = useParam('busca', '');
  const daCiencia = { 'Por decurso': alcance.porDecurso, 'Por outro meio': alcance.porOutroMeio };
  const numeros = {
    Enviadas: alcance.enviadas,
    Lidas: alcance.lidas,
    ...(comunicado.exigeCiencia && daCiencia),
    Pendentes: alcance.pendentes,
  };
  return (
    <Page
      title={assunto}
      subtitle={[
        nomeDoTipo,
        nomeDoGrupo ?? 'Uma lista',
        instant(criadoEm),
        ...(reservado ? ['Reservado ao setor'] : []),
      ].join(' · ')}
      help="As pendentes são as que ninguém abriu e que ainda não tiveram ciência. Para quem não aderiu ao DT-e, ficam assim até a leitura, ou até que se registre a entrega por outro meio."
      back={{ to: '/comunicados', label: 'Comunicados' }}
    >
      {tarefa && (
        <TarefaProgress id={tarefa.id} label="Pondo nas caixas postais">
          <Ocorrencias tarefaId={tarefa.id} erros={DE_FORA} />
        </TarefaProgress>
      )}
      <Figures items={Object.entries(numeros).map(([label, quantas]) => ({ label, value: number(quantas) }))} />
      <Section title="Texto">
        <Paragrafos>{texto}</Paragrafos>
        <Pecas pecas={pecas} />
      </Section>
      <Section title="Destinatários">
        <TabelaDeMensagens
          filtro={{ comunicadoId: id, busca: busca || undefined }}
          filters={<SearchInput label="Nome, CPF ou CNPJ" value={busca} onChange={setBusca} />}
        />
      </Section>
    </Page>
  );
}

export default function Comunicado() {
  return (
    <Registro
      query={useQuery(UmComunicado, { id: useParams().id ?? '' })}
      pick={({ comunicado }) => comunicado}
      titulos={['Comunicado', 'Comunicado não encontrado']}
    >
      {(comunicado) => <Pagina comunicado={comunicado} />}
    </Registro>
  );
}
