import { downloads, uploadPurposes, type Module } from '../../platform/index.js';
import { PECA } from './anexos.js';
import { baixarPeca, PecasResolver } from './baixar-peca.js';
import { pecasMigration } from './pecas.migration.js';

export { AnexoInput, lerAnexos, PECA, tomarAnexos } from './anexos.js';
export { donosDePecas, juntarPecas, Peca, pecasPorDono, type DonoDePecas, type NovaPeca } from './peca.js';

/** The attachments and papers of cases and messages, each served only to whoever may read what holds it. */
export const pecas: Module = {
  migrations: [pecasMigration],
  resolvers: [PecasResolver],
  registrations: [uploadPurposes.add(PECA), downloads.add(baixarPeca)],
};
