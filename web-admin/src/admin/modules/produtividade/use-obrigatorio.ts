import { useState } from 'react';
import { useParam } from '@/shared/ui';

/** A date or month that a screen cannot do without. While another is being typed, the last whole one stands. */
export function useObrigatorio(nome: string, inicial: string, ler: (texto: string) => string | undefined) {
  const [valor, guardar] = useParam(nome, inicial, (dado) => ler(dado) === dado);
  const [digitado, digitar] = useState(valor);
  function onChange(novo: string) {
    digitar(novo);
    if (novo) guardar(novo);
  }
  return [valor, { value: digitado, onChange }] as const;
}
