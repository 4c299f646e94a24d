import { useEffect, useEffectEvent } from 'react';
import { useMutation } from '../api';
import { notifyFailure } from '../ui';
import { AbrirComunicacao } from './dte.generated';

/** Marks as read what is on screen. Never for an opening that would give ciência, which takes a deliberate click. */
export function useMarcarComoLida(comunicacaoId: string, haOQueLer: boolean): void {
  const abrir = useMutation(AbrirComunicacao);
  const marcar = useEffectEvent(() => abrir({ input: { comunicacaoId } }).catch(notifyFailure));
  useEffect(() => void (haOQueLer && marcar()), [comunicacaoId, haOQueLer]);
}
