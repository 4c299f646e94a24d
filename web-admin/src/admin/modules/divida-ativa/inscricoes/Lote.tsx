import { Text } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { isId, Section, useParam } from '@/shared/ui';
import { Ocorrencias } from '../../tarefas/Ocorrencias';
import { VerLoteDeInscricoes } from './inscricoes.generated';

const FEITOS: Partial<Record<string, readonly [um: string, varios: string]>> = {
  emitirCdas: ['CDA emitida', 'CDAs emitidas'],
  emitirTermosDeInscricao: ['termo emitido', 'termos emitidos'],
  estornarRemessa: ['inscrição estornada', 'inscrições estornadas'],
  revisarInscricoes: ['inscrição regular', 'inscrições regulares'],
};

const COM_DEFEITO = {
  title: 'Inscrições com defeito',
  description: 'Corrija o cadastro, substitua a CDA ou estorne a inscrição.',
};
const DE_FORA = { title: 'Ficaram de fora', description: 'As outras foram tratadas.' };

function Lote({ id }: { id: string }) {
  const tarefa = useQuery(VerLoteDeInscricoes, { id }).data?.tarefa;
  const [resumo, palavras] = [tarefa?.loteDeInscricoes, FEITOS[tarefa?.tipo ?? '']];
  if (!tarefa || !resumo || !palavras) return null;
  return (
    <>
      <Section title={tarefa.titulo}>
        <TarefaProgress id={id} label="Andamento">
          <Text role="status">{count(resumo.feitos, ...palavras)}.</Text>
        </TarefaProgress>
      </Section>
      {resumo.recusadas > 0 && (
        <Ocorrencias tarefaId={id} erros={tarefa.tipo === 'revisarInscricoes' ? COM_DEFEITO : DE_FORA} />
      )}
    </>
  );
}

/** The progress and the outcome of the screen's last batch, which survive reloading, and the way to start following one. */
export function useLote() {
  const [id, seguir] = useParam('lote', '', isId);
  return [id && <Lote key={id} id={id} />, seguir] as const;
}
