import type { Data, Recusa } from '../../kernel/index.js';
import { Registry, type Act, type Session, type Tx } from '../../platform/index.js';
import type { Cobranca, Convenio, Guia } from '../guias/index.js';

/** One thing that the bank has to be told. */
export interface ItemAEnviar {
  readonly instrucao: NonNullable<Cobranca['instrucao']>;
  readonly cobranca: Cobranca;
  readonly guia: Guia;
}

/** Due dates, both ends included. */
export interface Vencimentos {
  readonly de: Data;
  readonly ate: Data;
}

/** A kind of file that the town sends to banks. */
export interface FormatoDeRemessa<Registro = unknown> {
  readonly modalidade: Convenio['modalidade'];
  /** False for a convênio whose instructions go another way, such as by the bank's API. By default, true. */
  atende?(convenio: Convenio): boolean;
  /** For a service whose cobranças are made only when a remessa is asked for, from the debts that fall due. */
  readonly porVencimento?: {
    /** How many would be made. */
    contar(tx: Tx, convenio: Convenio, vencimentos: Vencimentos): Promise<number>;
    /** Makes those of the next few customers after `depoisDe`, and gives the last of these, or null at the end. */
    reunir(act: Act, convenio: Convenio, vencimentos: Vencimentos, depoisDe: string): Promise<string | null>;
  };
  /** Each item's record, in order, or why it cannot be written. Such an item is reported, and goes on waiting. */
  preparar(act: Act, convenio: Convenio, itens: readonly ItemAEnviar[]): Promise<(Registro | Recusa)[]>;
  /** The file, from one record or more. A refusal here stops the remessa, and uses up no NSA. */
  escrever(
    act: Act,
    remessa: { convenio: Convenio; nsa: number },
    registros: readonly Registro[],
  ): Promise<{ nome: string; conteudo: Buffer }> | { nome: string; conteudo: Buffer };
}

export const formatosDeRemessa = new Registry<FormatoDeRemessa>();

export function formatoDoConvenio({ app }: Session, convenio: Convenio): FormatoDeRemessa | undefined {
  return formatosDeRemessa
    .of(app)
    .find((formato) => formato.modalidade === convenio.modalidade && (formato.atende?.(convenio) ?? true));
}
