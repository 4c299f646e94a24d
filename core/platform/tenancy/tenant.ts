import { readFileSync } from 'node:fs';
import { Recusa } from '../../kernel/index.js';
import { OPERATOR, type Actor } from '../access/actor.js';
import type { App } from '../app.js';
import { runSql } from '../database/pool.js';
import { sql } from '../database/sql.js';
import type { Session } from '../database/transaction.js';
import type { Timbre } from '../documents/index.js';
import { pathOfFile } from '../files/storage.js';

export interface Tenant {
  readonly id: string;
  readonly slug: string;
  /** Names or absolute paths. */
  readonly plugins: readonly string[];
  readonly nome: string;
  readonly uf: string;
  readonly codigoIbge: string;
  readonly fuso: string;
  readonly orgao: string;
  readonly enderecoPublico: string | null;
  /** `#rrggbb`, dark enough to carry white text. */
  readonly cor: string;
  /** The file that holds its crest. */
  readonly brasaoId: string | null;
}

export type DirectoryEntry = Pick<Tenant, 'id' | 'slug' | 'plugins'>;

export const isSlug = (text: string): boolean => /^[a-z0-9][a-z0-9_-]{0,39}$/.test(text);

export function listTenants(app: App): Promise<DirectoryEntry[]> {
  return runSql(app.pool, sql`select * from diretorio_de_tenants() order by slug`);
}

export async function findTenant(app: App, slug: string): Promise<Tenant | undefined> {
  if (!isSlug(slug)) return undefined;
  const [tenant] = await runSql<Tenant>(
    app.pool,
    sql`
    select tenant_id as id, slug, plugins, nome, uf, codigo_ibge, fuso, orgao, endereco_publico, cor, brasao_id
    from abrir_tenant(${slug})`,
  );
  return tenant;
}

/** A session for whoever runs the installation: the command line and the workers. */
export async function openSession(app: App, slug: string, actor: Actor = OPERATOR): Promise<Session> {
  const tenant = await findTenant(app, slug);
  if (tenant) return { app, tenant, actor };
  const message = `O município "${slug}" não existe. Veja os que existem com "erario tenant list".`;
  throw new Recusa('NAO_ENCONTRADO', message, 'tenant');
}

/** Where citizens reach the town, with no final slash. Printed QR codes point there. */
export function publicAddress({ app, tenant }: Pick<Session, 'app' | 'tenant'>): string {
  const installation = app.settings.publicUrl ?? `http://localhost:${app.settings.port}`;
  return tenant.enderecoPublico ?? `${installation}/t/${tenant.slug}`;
}

/** The address changes with the image, so browsers may keep it for good. */
export const crestPath = ({ slug, brasaoId }: Tenant): string | null => brasaoId && `/t/${slug}/brasao/${brasaoId}`;

export function timbreOf(session: Session): Timbre {
  const { nome, uf, orgao, brasaoId } = session.tenant;
  // A few kilobytes, read once for a whole file.
  const brasao = brasaoId ? readFileSync(pathOfFile(session, brasaoId)) : undefined;
  return { municipio: nome, uf, orgao, endereco: publicAddress(session), brasao };
}
