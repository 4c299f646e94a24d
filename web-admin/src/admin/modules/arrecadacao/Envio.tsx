import { Alert, Anchor, Button } from '@mantine/core';
import { IconFileX } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count, date } from '@/shared/format';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { Figures, Loaded, Section } from '@/shared/ui';
import { numerosDe } from '../tarefas/resumo';
import { VerEnvio, type VerEnvioQuery } from './retornos.generated';

type Tarefa = NonNullable<VerEnvioQuery['tarefa']>;

function Avisos({ tarefa: { id, ocorrencias } }: { tarefa: Tarefa }) {
  const { nodes, totalCount } = ocorrencias;
  if (totalCount === 0) return null;
  return (
    <Alert color="yellow">
      {nodes.map(({ referencia, mensagem }, indice) => (
        <div key={indice}>
          {referencia}: {mensagem}
        </div>
      ))}
      {totalCount > nodes.length && (
        <Anchor component={Link} to={`/tarefas/${id}`}>
          Ver os {totalCount} avisos
        </Anchor>
      )}
    </Alert>
  );
}

function Baixa({ tarefa, baixa }: { tarefa: Tarefa; baixa: NonNullable<Tarefa['baixa']> }) {
  const { id, estado, nomeDoArquivo } = tarefa;
  const { pagamentos, repetidos, retornos } = baixa;
  const concluida = estado === 'CONCLUIDA';
  const botoes = retornos.map((retorno) => (
    <Button
      key={retorno.id}
      component={Link}
      to={`/retornos/${retorno.id}${repetidos > 0 ? `?envio=${id}` : ''}`}
      variant="default"
    >
      {retornos.length === 1 ? 'Ver linha a linha' : `Ver o retorno nº ${retorno.nsa}`}
    </Button>
  ));
  return (
    <Section
      title={nomeDoArquivo ?? ''}
      description={retornos.map(({ nsa, data }) => `Retorno nº ${nsa}, de ${date(data)}.`).join(' ')}
      actions={concluida && botoes}
    >
      <TarefaProgress id={id} label="Baixando os pagamentos" />
      {concluida && pagamentos === 0 ? (
        <Alert color="blue">
          {repetidos > 0
            ? `Este arquivo já tinha sido baixado: ${count(repetidos, 'pagamento repetido', 'pagamentos repetidos')}. Nada mudou.`
            : 'Este retorno não traz pagamentos. O que mais o banco informou, como registros e recusas, já está valendo.'}
        </Alert>
      ) : (
        concluida && <Figures items={numerosDe(tarefa)} />
      )}
      <Avisos tarefa={tarefa} />
    </Section>
  );
}

/** One file that was just sent, from its progress to its result or its refusal. */
export function Envio({ tarefaId }: { tarefaId: string }) {
  return (
    <Loaded query={useQuery(VerEnvio, { id: tarefaId })}>
      {({ tarefa }) => {
        if (!tarefa?.baixa) return null;
        if (tarefa.estado !== 'FALHOU' || tarefa.baixa.retornos.length > 0)
          return <Baixa tarefa={tarefa} baixa={tarefa.baixa} />;
        return (
          <Alert
            color="red"
            icon={<IconFileX aria-hidden />}
            title={`${tarefa.nomeDoArquivo} foi recusado, e nada dele foi baixado`}
          >
            {tarefa.erro}
          </Alert>
        );
      }}
    </Loaded>
  );
}
