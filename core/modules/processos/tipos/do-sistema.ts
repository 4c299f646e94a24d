import type { TipoDeProcessoDeclarado } from '../../../legislacao/index.js';
import { Registry, type App } from '../../../platform/index.js';

/** A kind that a module gives every town. */
export interface ProcessoDoSistema extends TipoDeProcessoDeclarado {
  /**
   * For a kind that only its module opens, moves and ends: where staff do that, as in "pela ordem de serviço".
   * They may still say which sector has each step, and for how long.
   */
  readonly conduzido?: string;
  /** Its module also says who has it, so it is neither forwarded nor taken. */
  readonly designado?: boolean;
}

export const processosDoSistema = new Registry<ProcessoDoSistema>();

export const conducaoDe = (app: App, codigo: string): string | undefined =>
  processosDoSistema.of(app).find((tipo) => tipo.codigo === codigo)?.conduzido;

export const ehDesignado = (app: App, codigo: string): boolean =>
  processosDoSistema.of(app).some((tipo) => tipo.codigo === codigo && tipo.designado);
