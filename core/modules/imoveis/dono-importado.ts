import { formatarCpfCnpj, normalizar } from '../../kernel/index.js';
import type { Pessoa } from '../contribuintes/index.js';

/** An owner as a row of the roll names them. */
export type DonoImportado = Pick<Pessoa, 'cpfCnpj' | 'nome'>;

export const mesmoNome = (um: DonoImportado, outro: DonoImportado): boolean =>
  normalizar(um.nome) === normalizar(outro.nome);

/** Of two mentions of one property's owner: the documents decide or, when either is missing, the names. */
export const mesmoDono = (um: DonoImportado, outro: DonoImportado): boolean =>
  um.cpfCnpj && outro.cpfCnpj ? um.cpfCnpj === outro.cpfCnpj : mesmoNome(um, outro);

/** The row tells nothing that `sabido` does not: neither another person nor their document. */
export const nadaAcrescenta = (daLinha: DonoImportado, sabido: DonoImportado): boolean =>
  daLinha.cpfCnpj ? daLinha.cpfCnpj === sabido.cpfCnpj : mesmoNome(daLinha, sabido);

export const citarDono = ({ nome, cpfCnpj }: DonoImportado): string =>
  cpfCnpj ? `"${nome}" (${formatarCpfCnpj(cpfCnpj)})` : `"${nome}"`;
