import type { Command } from 'commander';
import { Recusa } from '../kernel/index.js';
import { remark } from './output.js';
import { createProgram } from './program.js';

/** Loaded on demand: the ORM and the modules take a second, which `inspect` and `plugin` have no use for. */
const COMMANDS: Record<string, () => Promise<{ register: (program: Command) => void }>> = {
  start: () => import('./start.js'),
  migrate: () => import('./migrate.js'),
  tenant: () => import('./tenant.js'),
  token: () => import('./token.js'),
  user: () => import('./user.js'),
  convenio: () => import('./convenio.js'),
  certificado: () => import('./certificado.js'),
  importar: () => import('./importar.js'),
  lancar: () => import('./lancar.js'),
  carnes: () => import('./carnes.js'),
  remessa: () => import('./remessa.js'),
  retorno: () => import('./retorno.js'),
  protesto: () => import('./protesto.js'),
  regua: () => import('./regua.js'),
  inscrever: () => import('./inscrever.js'),
  relatorio: () => import('./relatorio.js'),
  exportar: () => import('./exportar.js'),
  inspect: () => import('./inspect.js'),
  verify: () => import('./verify.js'),
  plugin: () => import('./plugin.js'),
  schema: () => import('./schema.js'),
};

function describe(error: unknown): string {
  if (error instanceof Recusa) return error.message;
  return `Erro interno: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`;
}

// `erario … | head` closes the pipe early, which is no failure.
process.stdout.on('error', () => undefined);

const program = createProgram();
const asked = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
for (const [, load] of asked.length > 0 ? asked : Object.entries(COMMANDS)) (await load()).register(program);
try {
  await program.parseAsync();
} catch (error) {
  remark(describe(error));
  process.exitCode = 1;
}
