import { Alert, List } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { ProcessosDoCliente } from './execucoes.generated';

export function Processos({ contribuinteId: id }: { contribuinteId: string }) {
  const execucoes = useQuery(ProcessosDoCliente, { id }).data?.contribuinte?.execucoesFiscais.nodes ?? [];
  if (execucoes.length === 0) return null;
  return (
    <Alert
      color="yellow"
      role="note"
      title={execucoes.length === 1 ? 'Há uma execução fiscal aberta' : 'Há execuções fiscais abertas'}
    >
      <List size="sm" listStyleType="none" p={0} mb={4}>
        {execucoes.map(({ id, processo }) => (
          <List.Item key={id}>Processo {processo}</List.Item>
        ))}
      </List>
      Consulte o andamento no site do tribunal. Um processo só termina por decisão do juiz, mesmo depois de paga a
      dívida.
    </Alert>
  );
}
