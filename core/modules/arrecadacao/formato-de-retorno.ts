import { Recusa, type Centavos, type Data } from '../../kernel/index.js';
import { Registry, sql, type Act, type Ocorrencia } from '../../platform/index.js';
import { numeroDoConvenio, type Convenio } from '../guias/index.js';
import type { Informe, Pagamento } from './pagamento.js';
import type { Retorno } from './retorno.js';

export type LinhaPaga = Pick<Pagamento, 'valor' | 'tarifa' | 'pagoEm' | 'creditadoEm' | 'referencia' | 'canal'> &
  Partial<Pick<Pagamento, 'agencia' | 'autenticacao'>> & { readonly nsr: number; readonly linha: number };

/** One header-to-trailer group of a bank's file, in any format. */
export interface RetornoLido {
  readonly nsa: number;
  /** What else it takes to tell it from the convênio's other files, where these are not numbered in one sequence. */
  readonly serie?: string;
  readonly data: Data;
  /** The same however the file was saved, and another if anything that it says differs. */
  readonly impressaoDigital: string;
  /** Fees that are of no payment. */
  readonly tarifasAvulsas?: Centavos;
  readonly pagamentos: readonly LinhaPaga[];
}

/** A kind of file that banks send. */
export interface FormatoDeRetorno<Lido extends RetornoLido = RetornoLido> {
  readonly formato: Retorno['formato'];
  /** Whether the file is of this kind, even if damaged. */
  reconhece(bytes: Buffer): boolean;
  /** Which returns the file claims to hold, however damaged the rest of it is. */
  cabecalhos(bytes: Buffer): { banco: string; nsa: number }[];
  /** Refuses a damaged file whole. */
  ler(bytes: Buffer): Lido[];
  /** Refuses a file that is not the town's. */
  convenioDe(act: Act, lido: Lido): Promise<Convenio>;
  /**
   * For lines that have an identity of their own: the `nsr` of those that another file has already brought, which are
   * not posted. It runs just before the return is recorded, and must give the same answer if the file is sent again.
   */
  repetidas?(act: Act, lido: Lido, retornoId: string): Promise<ReadonlySet<number>>;
  /** What each line pays. */
  destinos(
    act: Act,
    linhas: Lido['pagamentos'],
    convenio: Convenio,
  ): Promise<Pick<Informe, 'cobrancaId' | 'guiaId' | 'receitas'>[]>;
  /** Why a line found no guia, where it takes more than its code to find one. */
  semGuia?(referencia: string): string;
  /** Acts on what else the file says, once its payments are in. It runs again if the file is sent again. */
  concluir?(act: Act, lido: Lido, retorno: Retorno): Promise<Ocorrencia[]>;
}

export const formatosDeRetorno = new Registry<FormatoDeRetorno>();

/** The convênio that a file's header names. */
export async function convenioDoRetorno(
  act: Act,
  modalidade: Convenio['modalidade'],
  { banco, convenio }: { banco: string; convenio: string },
): Promise<Convenio> {
  const numero = numeroDoConvenio(convenio);
  const achado = await act.first<Convenio>(
    sql`select * from convenio where modalidade = ${modalidade} and banco = ${banco} and numero = ${numero}`,
  );
  if (achado) return achado;
  throw new Recusa(
    'ARQUIVO_INVALIDO',
    `O retorno é do convênio ${numero} do banco ${banco}, que ${act.tenant.nome} não tem. ` +
      'Confira se o arquivo é deste município; se for, cadastre o convênio e envie-o de novo.',
  );
}
