import type { App } from './app.js';
import { tablesOutsideIsolation } from './database/isolation.js';
import { read } from './database/transaction.js';
import { verifyTenant, type Violation } from './invariants.js';
import { listTenants, openSession } from './tenancy/tenant.js';

/** Checks that the tables keep towns apart, and then every town, or one. */
export async function verify(
  app: App,
  slug?: string,
): Promise<{ municipios: number; regras: number; violacoes: Violation[] }> {
  const violacoes = (await tablesOutsideIsolation(app.pool)).map(({ name, problem }): Violation => ({
    municipio: null,
    codigo: 'isolamento',
    regra: `A tabela ${problem}.`,
    registro: name,
  }));
  const slugs = slug === undefined ? (await listTenants(app)).map((tenant) => tenant.slug) : [slug];
  for (const one of slugs) violacoes.push(...(await read(await openSession(app, one), verifyTenant)));
  return { municipios: slugs.length, regras: app.all('invariants').length + 1, violacoes };
}
