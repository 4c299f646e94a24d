import { useNavigate } from 'react-router';
import { notify } from '@/shared/ui';

/** Goes to a guia that was just asked for, where it is printed or mailed. */
export function useAbrirGuia(): (guia: { id: string; numero: string }) => void {
  const navigate = useNavigate();
  return ({ id, numero }) => {
    notify(`A guia nº ${numero} foi emitida.`);
    void navigate(`/guias/${id}`);
  };
}
