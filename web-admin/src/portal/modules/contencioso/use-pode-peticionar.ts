import { useQuery } from '@/shared/api';
import { MeusClientes } from '../painel/conta.generated';

export function usePodePeticionar(): (contribuinteId: string | undefined) => boolean {
  const clientes = useQuery(MeusClientes, {}).data?.representacoes ?? [];
  return (id) => clientes.some(({ contribuinte, poderes }) => contribuinte.id === id && poderes.includes('peticionar'));
}
