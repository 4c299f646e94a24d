import { Alert, Anchor } from '@mantine/core';
import { Link } from 'react-router';
import { count } from '@/shared/format';
import type { TarefaResumidaFragment } from '../tarefas/tarefas.generated';

export function Recusados({ tarefa: { id, iptu, loteDesfeito } }: { tarefa: TarefaResumidaFragment }) {
  const { recusados = 0 } = iptu ?? {};
  const { bloqueados = 0 } = loteDesfeito ?? {};
  if (recusados + bloqueados === 0) return null;
  return (
    <Alert color="yellow">
      {recusados > 0
        ? count(recusados, 'imóvel ficou de fora.', 'imóveis ficaram de fora.')
        : count(bloqueados, 'lançamento não pôde ser cancelado.', 'lançamentos não puderam ser cancelados.')}{' '}
      <Anchor component={Link} to={`/tarefas/${id}`}>
        Veja quais, e por quê
      </Anchor>
    </Alert>
  );
}
