import { useState } from 'react';
import type { FiscalizacaoDoFiscalFragment } from './processo-urbano.generated';

export interface DialogoProps {
  fiscalizacao: FiscalizacaoDoFiscalFragment;
  onClose: () => void;
}

/** The case and the step that were on screen when a dialog opened, whatever is read again behind it. */
export const useSobre = ({ processo }: FiscalizacaoDoFiscalFragment) =>
  useState({ processoId: processo.id, passo: processo.passo })[0];

/** The last one in which the place could be seen. Measures and fines rest on it. */
export const ultimaVistoria = ({ vistorias }: FiscalizacaoDoFiscalFragment) =>
  vistorias.filter(({ constatacao }) => constatacao !== 'SEM_ACESSO').at(-1);
