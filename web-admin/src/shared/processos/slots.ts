import { Slot } from '../modules';

/** What a fill is told of the case whose page is open. `emMaos` is false in the portal. */
export interface ProcessoAberto {
  processoId: string;
  /** Its kind's code. */
  tipo: string;
  passo: number;
  emCurso: boolean;
  emMaos: boolean;
}

/** On a case's page, above its history. Each area fills its own. A fill with nothing to say of this kind renders nothing. */
export const secoesDoProcesso = new Slot<ProcessoAberto>();

/** Among the buttons at the top of that page. */
export const acoesDoProcesso = new Slot<ProcessoAberto>();
