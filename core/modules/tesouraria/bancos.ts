import { garantido, indexar } from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import type { Convenio } from '../guias/index.js';

const SERVICOS: Record<Convenio['modalidade'], string> = {
  arrecadacao: 'guias',
  boleto: 'boletos',
  debito_automatico: 'débito automático',
  simples_nacional: 'Simples Nacional',
};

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
    const { banco, numero, modalidade, exemplo } = garantido(convenios.get(convenioId));
    return { nome: `Banco ${banco}, convênio ${numero} (${SERVICOS[modalidade]})`, banco, convenio: numero, exemplo };
  };
}
