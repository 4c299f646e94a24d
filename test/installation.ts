import { CONVENIO_DE_EXEMPLO, salvarConvenio } from '../core/modules/guias/index.js';
import { MODULES } from '../core/modules/index.js';
import { criarToken } from '../core/platform/access/tokens.js';
import { App } from '../core/platform/app.js';
import { createLogger } from '../core/platform/logger.js';
import { readSettings } from '../core/platform/settings.js';
import { createTenant } from '../core/platform/tenancy/manage-tenants.js';
import { upgrade } from '../core/platform/upgrade.js';
import { startServer } from '../core/server/server.js';
import { startWorkers } from '../workers/index.js';
import { createDatabase } from './database.js';
import { Town } from './town.js';

/**
 * A whole Erário for one test file, in this process: its own database, the server and the workers. Each test starts on
 * 15 January 2025, and fails if it logs an error or leaves any town that it made with an invariant broken.
 */
export function useInstallation({ workers = true, settings = {}, modules = [] } = {}) {
  let database;
  let parts;
  let count = 0;
  const towns = [];

  const erario = {
    log: [],

    today(date) {
      erario.app.clock = () => new Date(`${date}T15:00:00Z`);
    },

    async town({ plugins = ['santarem'], convenio = true } = {}) {
      const slug = `cidade-${++count}`;
      let token;
      const session = await createTenant(erario.app, { slug, plugins }, async (act) => {
        token = (await criarToken(act, { nome: 'Administração', papel: 'admin' })).segredo;
        if (convenio) await salvarConvenio(act, CONVENIO_DE_EXEMPLO);
      });
      towns.push(new Town(`${erario.url}/t/${slug}`, token, session));
      return towns.at(-1);
    },

    /** A town with these rows imported and their IPTU of 2025 assessed. */
    async assessed(...rows) {
      const town = await erario.town();
      await town.importar(...rows);
      await town.lancar(2025);
      return town;
    },

    /** For a test that expects errors in the log. */
    takeErrors: () => erario.log.splice(0).filter(({ level }) => level === 'error'),
  };

  beforeAll(async () => {
    database = await createDatabase();
    erario.env = { ...database.env, ...settings };
    const log = createLogger('info', { write: (line) => erario.log.push(JSON.parse(line)) });
    erario.app = new App(readSettings(erario.env), [...MODULES, ...modules], log);
    await upgrade(erario.app);
    const server = await startServer(erario.app);
    erario.url = server.url.replace('localhost', '127.0.0.1');
    parts = workers ? [server, startWorkers(erario.app)] : [server];
    erario.today('2025-01-15');
  });

  afterEach(async () => {
    await Promise.all(towns.map((town) => town.silence()));
    const violations = await Promise.all(towns.splice(0).map((town) => town.violations()));
    erario.today('2025-01-15');
    expect({ violations: violations.flat(), errors: erario.takeErrors() }).toEqual({ violations: [], errors: [] });
  });

  afterAll(async () => {
    await Promise.all(parts.map((part) => part.close()));
    await erario.app.close();
    database.remove();
  });

  return erario;
}
