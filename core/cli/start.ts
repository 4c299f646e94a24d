import { once } from 'node:events';
import type { Command } from 'commander';
import type { DemoLogin } from '../demo/index.js';
import type { App } from '../platform/app.js';
import { listTenants } from '../platform/tenancy/tenant.js';
import { checkInstallation, upgrade } from '../platform/upgrade.js';
import { withApp } from './installation.js';
import { print, remark, type OutputOptions } from './output.js';
import { withJson } from './program.js';
import { stopSignal } from './signals.js';

interface Roles extends OutputOptions {
  server?: boolean;
  workers?: boolean;
  migrate?: boolean;
  demo?: boolean;
}

function describeTown(address: string, demo?: DemoLogin): string[] {
  return [
    `  portal:      ${address}/`,
    ...(demo ? [`    e-mails:   ${[demo.cidadao, demo.contador, ...demo.notificados].join(', ')}`] : []),
    ...(demo ? [`    sem conta: inscrição ${demo.imovel.inscricao}, CPF ${demo.imovel.cpf}`] : []),
    `  prefeitura:  ${address}/admin/`,
    ...(demo ? [`    usuários:  ${demo.servidores.join(', ')}`, `  senha:       ${demo.senha}  (de todos)`] : []),
    `  API:         ${address}/graphql`,
    ...(demo ? [`    token:     ${demo.token}`] : []),
    `  NFS-e:       ${address}/ws/nfse?wsdl`,
    ...(demo?.certificado ? [`    assine com: ${demo.certificado}`] : []),
    `  EmiteDarWS:  ${address}/ws/DocumentoArrecadacaoWS?wsdl`,
    ...(demo
      ? [`    órgão:     ${demo.orgao.codigo}, receita ${demo.orgao.receita}`, `    token:     ${demo.orgao.token}`]
      : []),
  ];
}

async function announce(
  app: App,
  url: string,
  options: OutputOptions,
  logins: Record<string, DemoLogin | undefined>,
): Promise<void> {
  const municipios = (await listTenants(app)).map(({ slug }) => ({
    slug,
    portal: `${url}/t/${slug}/`,
    admin: `${url}/t/${slug}/admin/`,
    graphql: `${url}/t/${slug}/graphql`,
    ...logins[slug],
  }));
  const lines = municipios.flatMap(({ slug }) => ['', slug, ...describeTown(`${url}/t/${slug}`, logins[slug])]);
  const closing = municipios.length === 0 ? ['Ainda não há municípios. Crie um com "erario tenant create".'] : [];
  const notice =
    Object.keys(logins).length > 0 ? ['', 'A demonstração usa pessoas fictícias e valores de exemplo.'] : [];
  print(options, { url, municipios }, [`Erário pronto em ${url}`, ...lines, ...closing, ...notice].join('\n'));
}

/** Runs until Ctrl-C or SIGTERM. The server and the workers are loaded only here, as other commands need neither. */
async function run(roles: Roles): Promise<void> {
  const stop = stopSignal();
  await withApp(async (app) => {
    if (roles.migrate && app.settings.databaseOwnerUrl) await upgrade(app);
    await checkInstallation(app);
    let ready = false;
    const parts: { close(): Promise<void> }[] = [];
    try {
      const server = roles.server
        ? await (await import('../server/server.js')).startServer(app, () => ready)
        : undefined;
      if (server) parts.push(server);
      const logins = roles.demo ? await (await import('../demo/index.js')).loadDemo(app, remark, stop) : {};
      if (roles.workers) parts.push((await import('../../workers/index.js')).startWorkers(app));
      ready = true;
      if (stop.aborted) return;
      if (server) await announce(app, server.url, roles, logins);
      else print(roles, { pronto: true }, 'Worker pronto.');
      await once(stop, 'abort');
    } finally {
      await Promise.all(parts.map((part) => part.close()));
    }
  });
}

export function register(program: Command): void {
  withJson(program.command('start'))
    .description('migra o banco e serve a API com os workers, em um só processo')
    .option('--demo', 'carrega os municípios de demonstração')
    .action((options: Roles) => run({ ...options, migrate: true, server: true, workers: true }));
  withJson(program.command('serve'))
    .description('serve a API, sem os workers')
    .action((options: Roles) => run({ ...options, server: true }));
  withJson(program.command('worker'))
    .description('executa as tarefas e publica os eventos')
    .action((options: Roles) => run({ ...options, workers: true }));
}
