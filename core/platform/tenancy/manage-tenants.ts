import { corLegivel, distintos, entradaInvalida, lerCor, lerTexto, Recusa } from '../../kernel/index.js';
import { OPERATOR, requireAdministrator } from '../access/actor.js';
import type { App } from '../app.js';
import { continueAct, perform, type Act } from '../audit/act.js';
import { changed, created, recordChanges } from '../audit/changes.js';
import { insertRows } from '../database/bulk.js';
import { sql } from '../database/sql.js';
import type { Session } from '../database/transaction.js';
import { buildSchema } from '../graphql/build-schema.js';
import { newId } from '../ids.js';
import type { Plugin } from '../plugins/define-plugin.js';
import { prepareAgain, prepareTenant, upgradeSchema } from '../upgrade.js';
import { findTenant, isSlug, listTenants, openSession, type Tenant } from './tenant.js';

const DEFAULT_COLOUR = '#17568f';

export interface TenantDetails {
  nome?: string | null;
  orgao?: string | null;
  enderecoPublico?: string | null;
  cor?: string | null;
}

function readColour(text: string): string {
  const colour = lerCor(text);
  if (!colour)
    throw entradaInvalida('cor', `"${text}" não é uma cor. Use o código hexadecimal, como ${DEFAULT_COLOUR}.`);
  const darker = corLegivel(colour);
  if (darker === colour) return colour;
  throw entradaInvalida('cor', `Texto branco não se lê bem sobre ${colour}. Use um tom mais escuro, como ${darker}.`);
}

function readAddress(text: string | null): string | null {
  if (!text) return null;
  if (/^https?:\/\/[^\s?#]{1,150}$/.test(text) && URL.canParse(text)) return text.replace(/\/+$/, '');
  throw entradaInvalida(
    'enderecoPublico',
    `"${text}" não é um endereço. Use algo como https://tributos.exemplo.gov.br.`,
  );
}

function withDetails(tenant: Tenant, details: TenantDetails): Tenant {
  return {
    ...tenant,
    nome: lerTexto('nome', 'Nome', details.nome ?? tenant.nome, 60),
    orgao: lerTexto('orgao', 'Órgão', details.orgao ?? tenant.orgao, 80),
    cor: readColour(details.cor ?? tenant.cor),
    enderecoPublico:
      details.enderecoPublico === undefined ? tenant.enderecoPublico : readAddress(details.enderecoPublico),
  };
}

/** Checks a town's choice of plugins against each other and the installation's, and creates their tables. */
async function admitPlugins(app: App, slug: string, specifiers: readonly string[]): Promise<void> {
  await app.plugins.legislacaoOf({ plugins: specifiers });
  const others = (await listTenants(app)).filter((tenant) => tenant.slug !== slug).flatMap((tenant) => tenant.plugins);
  const byName = new Map<string, string>();
  const installed: Plugin[] = [];
  for (const specifier of distintos([...specifiers, ...others])) {
    // Another town's broken plugin must not stop this one from being set up or mended.
    const plugin = await app.plugins.load(specifier).catch(() => undefined);
    if (!plugin) continue;
    const { nome } = plugin;
    const rival = byName.get(nome);
    if (rival)
      throw new Recusa('PLUGIN_INVALIDO', `Dois plugins se chamam "${nome}": ${rival} e ${specifier}. Renomeie um.`);
    byName.set(nome, specifier);
    installed.push(plugin);
  }
  const plugins = await app.plugins.of({ plugins: specifiers });
  // Refuses bad GraphQL now, rather than at the server's next start.
  if (plugins.some(({ graphql }) => graphql)) buildSchema(app.modules, installed);
  await upgradeSchema(app, plugins);
}

/** `furnish` runs in the same transaction, so a town never exists half set up. */
export async function createTenant(
  app: App,
  input: { slug: string; plugins: readonly string[]; motivo?: string } & TenantDetails,
  furnish?: (act: Act) => Promise<unknown>,
): Promise<Session> {
  const { slug } = input;
  const plugins = distintos(input.plugins);
  if (!isSlug(slug)) {
    throw entradaInvalida(
      'slug',
      `"${slug}" não serve de identificador. Use até 40 letras minúsculas, algarismos e hifens.`,
    );
  }
  if (await findTenant(app, slug)) throw new Recusa('CONFLITO', `O município "${slug}" já existe.`, 'slug');
  await admitPlugins(app, slug, plugins);

  const { nome, uf, codigoIbge, fuso } = (await app.plugins.legislacaoOf({ plugins })).municipio;
  const orgao = 'Secretaria Municipal de Finanças';
  const tenant = withDetails(
    {
      id: newId(),
      slug,
      plugins,
      nome,
      uf,
      codigoIbge,
      fuso,
      orgao,
      enderecoPublico: null,
      cor: DEFAULT_COLOUR,
      brasaoId: null,
    },
    input,
  );
  const session = { app, tenant, actor: OPERATOR };
  await continueAct(session, newId(), async (act) => {
    const { id, ...columns } = tenant;
    await insertRows(act, 'tenant', [{ tenantId: id, ...columns }]);
    await act.describe({ tipo: 'criarMunicipio', motivo: input.motivo });
    await recordChanges(act, [created('tenant', { ...tenant })]);
    await prepareTenant(act);
    await furnish?.(act);
  });
  return session;
}

export async function updateTenant(act: Act, details: TenantDetails, plugins?: readonly string[]): Promise<Tenant> {
  // The session's copy is from before this act, and another may have changed the town since.
  const stored = await act.one<Partial<Tenant>>(
    sql`select nome, orgao, endereco_publico, cor, plugins from tenant for no key update`,
  );
  const before = { ...act.tenant, ...stored };
  const tenant = { ...withDetails(before, details), plugins: plugins ?? before.plugins };
  if (tenant.enderecoPublico !== before.enderecoPublico)
    requireAdministrator(act.actor, 'enderecoPublico', 'mudar o endereço, para onde levam os links de nova senha');
  const change = changed('tenant', tenant.id, before, tenant);
  await act.query(sql`
    update tenant set nome = ${tenant.nome}, orgao = ${tenant.orgao}, endereco_publico = ${tenant.enderecoPublico},
      cor = ${tenant.cor}, plugins = ${tenant.plugins}`);
  await recordChanges(act, change ? [change] : []);
  return tenant;
}

/** Replaces the list of a town's plugins. Its data, a dropped plugin's tables included, stays. */
export async function setTenantPlugins(app: App, slug: string, specifiers: readonly string[]): Promise<void> {
  const session = await openSession(app, slug);
  const plugins = distintos(specifiers);
  await admitPlugins(app, slug, plugins);
  await perform(session, { tipo: 'trocarPlugins' }, (act) => updateTenant(act, {}, plugins));
  await prepareAgain(await openSession(app, slug));
}
