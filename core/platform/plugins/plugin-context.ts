import type { Tx } from '../database/transaction.js';
import type { ContextoDoPlugin } from './define-plugin.js';

export function pluginContext(tx: Tx): ContextoDoPlugin {
  return {
    municipio: { slug: tx.tenant.slug, nome: tx.tenant.nome },
    hoje: tx.hoje,
    consultar: (comando) => tx.query(comando),
  };
}
