import { useSessionStorage } from '@mantine/hooks';
import { useState } from 'react';
import { town } from '@/shared/town';
import type { ModeloAbertoFragment } from './modelos.generated';

/** What has been typed and not saved. It outlives a visit to another screen, and remembers the version that it came from. */
export function useRascunho(modelo: ModeloAbertoFragment) {
  const [guardado, guardar] = useSessionStorage<{ corpo: string; versao: number } | null>({
    key: `${town.slug}:modelo:${modelo.tipo}`,
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  const [descartes, setDescartes] = useState(0);
  const { corpo, versao } = guardado ?? modelo;
  return {
    corpo,
    versao,
    alterado: guardado !== null,
    /** Changes when the editor must start again from `corpo`. */
    edicao: `${versao}-${descartes}`,
    escrever: (novo: string) => guardar({ corpo: novo, versao }),
    descartar: () => {
      guardar(null);
      setDescartes(descartes + 1);
    },
  };
}

export type Rascunho = ReturnType<typeof useRascunho>;
