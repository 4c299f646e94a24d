import type { Command } from 'commander';
import { CONVENIO_DE_EXEMPLO, salvarConvenio } from '../modules/guias/index.js';
import { darCertificadoDeExemplo } from '../modules/certificado/index.js';
import type { Act } from '../platform/index.js';
import { pluginSpecifier } from '../platform/plugins/load-plugin.js';
import { createTenant, setTenantPlugins } from '../platform/tenancy/manage-tenants.js';
import { listTenants } from '../platform/tenancy/tenant.js';
import { withApp } from './installation.js';
import { print, type OutputOptions } from './output.js';
import { collect, withJson } from './program.js';

interface Options extends OutputOptions {
  plugin: string[];
  nome?: string;
  endereco?: string;
  demo?: boolean;
}

const PLUGIN = [
  '--plugin <nome-ou-caminho>',
  'o plugin da legislação; repita a opção para outros plugins',
  collect,
] as const;

async function darExemplos(act: Act): Promise<void> {
  await salvarConvenio(act, CONVENIO_DE_EXEMPLO);
  await darCertificadoDeExemplo(act);
}

async function create(slug: string, options: Options): Promise<void> {
  const input = {
    slug,
    plugins: options.plugin.map(pluginSpecifier),
    nome: options.nome,
    enderecoPublico: options.endereco,
  };
  const { tenant } = await withApp((app) => createTenant(app, input, options.demo ? darExemplos : undefined));
  const next = `Para usar a API: erario token create --tenant ${slug} --role admin`;
  print(options, tenant, `Município "${slug}" criado: ${tenant.nome} - ${tenant.uf}.\n${next}`);
}

async function list(options: OutputOptions): Promise<void> {
  const municipios = await withApp(listTenants);
  const lines = municipios.map(({ slug, plugins }) => `${slug}  (${plugins.join(', ')})`);
  print(options, { municipios }, lines.join('\n') || 'Ainda não há municípios.');
}

async function replacePlugins(slug: string, options: Options): Promise<void> {
  const plugins = options.plugin.map(pluginSpecifier);
  await withApp((app) => setTenantPlugins(app, slug, plugins));
  print(options, { slug, plugins }, `O município "${slug}" agora usa: ${plugins.join(', ')}.`);
}

export function register(program: Command): void {
  const tenant = program.command('tenant').description('cria e lista municípios');
  withJson(tenant.command('create'))
    .description('cria um município vazio')
    .argument('<slug>', 'o nome curto que vai nos endereços')
    .requiredOption(...PLUGIN)
    .option('--nome <nome>', 'o nome do município (padrão: o do plugin)')
    .option('--endereco <url>', 'o endereço público, para onde apontam os QR codes')
    .option('--demo', 'inclui um convênio bancário, uma chave Pix e um certificado digital de exemplo')
    .action(create);
  withJson(tenant.command('list')).description('lista os municípios').action(list);
  withJson(tenant.command('plugins'))
    .description('troca a lista de plugins de um município; os dados ficam')
    .argument('<slug>', 'o município')
    .requiredOption(...PLUGIN)
    .action(replacePlugins);
}
