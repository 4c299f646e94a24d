import { useEffect, useEffectEvent } from 'react';
import { useMutation } from '@/shared/api';
import { AbrirComunicacao } from '@/shared/dte/dte.generated';
import { notifyFailure } from '@/shared/ui';

/** Marks as read what is on screen. Never for an opening that would give ciência, which takes a deliberate click. */
export function useMarcarComoLida(comunicacaoId: string, haOQueLer: boolean): void {
  const abrir = useMutation(AbrirComunicacao);
  const marcar = useEffectEvent(() => abrir({ input: { comunicacaoId } }).catch(notifyFailure));
  useEffect(() => void (haOQueLer && marcar()), [comunicacaoId, haOQueLer]);
}
