import type { App } from '../app.js';
import type { Tx } from '../database/transaction.js';
import { Registry } from '../registry.js';

/** A use for uploads with rules of its own. The right to send or fetch these files gives none over any other. */
export interface UploadPurpose {
  readonly finalidade: string;
  /** A permission, or `CITIZEN`; or several, any of which will do. */
  readonly sendPermission: string | ((app: App) => readonly string[]);
  readonly fetchPermission: string;
  /** Small enough to hold in memory. */
  readonly maxBytes: number;
  /** The file's media type and a name that agrees with it, going by its content. Refuses what it does not accept. */
  inspect(content: Buffer, nome: string): { nome: string; tipo: string };
  /** Asked of those who hold `fetchPermission`. */
  mayFetch(tx: Tx, arquivoId: string): Promise<boolean>;
}

export const uploadPurposes = new Registry<UploadPurpose>();

export const findPurpose = (app: App, finalidade: string): UploadPurpose | undefined =>
  uploadPurposes.of(app).find((purpose) => purpose.finalidade === finalidade);
