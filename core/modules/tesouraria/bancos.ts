import { garantido, indexar } from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import type { Convenio } from '../guias/index.js';

export interface Banco {
  readonly nome: string;
  readonly banco: string;
  readonly convenio: string;
  readonly exemplo: boolean;
}

const CAIXA: Banco = { nome: 'Caixa e contas da prefeitura', banco: '', convenio: '', exemplo: false };

/** How each convênio, or none, is called today. */
export async function bancosDe(tx: Tx): Promise<(convenioId: string | null) => Banco> {
  const convenios = indexar(await tx.query<Convenio>(sql`select * from convenio`), ({ id }) => id);
  return (convenioId) => {
    if (!convenioId) return CAIXA;
    const { nome, banco, numero, exemplo } = garantido(convenios.get(convenioId));
    return { nome: `${nome}, convênio ${numero}`, banco, convenio: numero, exemplo };
  };
}
