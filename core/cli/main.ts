import { Recusa } from '../kernel/index.js';
import { registerCarnes } from './carnes.js';
import { registerConvenio } from './convenio.js';
import { registerImportar } from './importar.js';
import { registerInspect } from './inspect.js';
import { registerLancar } from './lancar.js';
import { registerMigrate } from './migrate.js';
import { remark } from './output.js';
import { registerPlugin } from './plugin.js';
import { createProgram } from './program.js';
import { registerRelatorio } from './relatorio.js';
import { registerRetorno } from './retorno.js';
import { registerSchema } from './schema.js';
import { registerStart } from './start.js';
import { registerTenant } from './tenant.js';
import { registerToken } from './token.js';
import { registerUser } from './user.js';
import { registerVerify } from './verify.js';

const COMMANDS = [
  registerStart,
  registerMigrate,
  registerTenant,
  registerToken,
  registerUser,
  registerConvenio,
  registerImportar,
  registerLancar,
  registerCarnes,
  registerRetorno,
  registerRelatorio,
  registerInspect,
  registerVerify,
  registerPlugin,
  registerSchema,
];

function describe(error: unknown): string {
  if (error instanceof Recusa) return error.message;
  return `Erro interno: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`;
}

// `erario … | head` closes the pipe early, which is no failure.
process.stdout.on('error', () => undefined);

const program = createProgram();
for (const register of COMMANDS) register(program);
try {
  await program.parseAsync();
} catch (error) {
  remark(describe(error));
  process.exitCode = 1;
}
