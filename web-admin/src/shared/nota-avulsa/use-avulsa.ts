import { useNavigate } from 'react-router';
import { useMutation, useQuery } from '../api';
import type { DpsInput } from '../iss';
import { AlterarNotaAvulsa, NotaAvulsa, PedirNotaAvulsa } from './nota-avulsa.generated';

const SEGUNDOS_ENTRE_CONSULTAS = 3;

/** A request, which is read again by itself while it waits for the bank. */
export function useAvulsa(id: string) {
  const query = useQuery(NotaAvulsa, { id });
  const aguarda = query.data?.registro?.situacao === 'AGUARDANDO_PAGAMENTO';
  useQuery(NotaAvulsa, { id }, { enabled: aguarda, every: SEGUNDOS_ENTRE_CONSULTAS });
  return query;
}

/** Each saves a draft, and goes to its page under `base`. */
export function useRascunho(base: string) {
  const [pedirNota, alterarNota, navigate] = [
    useMutation(PedirNotaAvulsa),
    useMutation(AlterarNotaAvulsa),
    useNavigate(),
  ];
  return {
    pedir: (prestador: { empresaId?: string; contribuinteId?: string }) => async (dps: DpsInput) => {
      const { pedirNotaAvulsa } = await pedirNota({ input: { ...prestador, dps } });
      await navigate(`${base}/${pedirNotaAvulsa.pedido.id}`, { replace: true });
    },
    alterar: (id: string) => async (dps: DpsInput) => {
      await alterarNota({ input: { id, dps } });
      await navigate(`${base}/${id}`, { replace: true });
    },
  };
}
