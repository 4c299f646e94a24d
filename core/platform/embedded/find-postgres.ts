import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defaultAccount, type Account } from './account.js';
import { findSoftware } from './programs/find-software.js';
import type { Software } from './programs/software.js';
import { run, type OnStatus } from './run.js';

const OLDEST_MAJOR = 15;

/** Where packagers keep one folder for each major version, off the PATH. */
const VERSIONED_INSTALLS = [
  ['/usr/lib/postgresql', ''],
  ['/usr', 'pgsql-'],
  ['/usr/libexec', 'postgresql'],
  ['/opt/homebrew/opt', 'postgresql'],
  ['/usr/local/opt', 'postgresql'],
  ['/Applications/Postgres.app/Contents/Versions', ''],
] as const;

/** The folder of the server's programs. A cluster that exists opens only under the `major` version that made it. */
export function findPostgres(onStatus?: OnStatus, major?: number, account = defaultAccount()): Promise<string> {
  return findSoftware(postgresSoftware(major, account), onStatus);
}

function postgresSoftware(major: number | undefined, account: Account | undefined): Software {
  const suits = (version: number) => (major === undefined ? version >= OLDEST_MAJOR : version === major);
  const [apt, brew] = major ? [`postgresql-${major}`, `postgresql@${major}`] : ['postgresql', 'postgresql@17'];
  return {
    title: major ? `PostgreSQL ${major}` : `PostgreSQL ${OLDEST_MAJOR} ou mais recente`,
    id: major ? `postgresql-${major}` : 'postgresql',
    executables: ['postgres', 'initdb'],
    folders: VERSIONED_INSTALLS.flatMap(([parent, prefix]) => versionFolders(parent, prefix)),
    runsAsAnotherUser: account !== undefined,
    async works(folder) {
      const version = await run(join(folder, 'postgres'), ['--version'], { ...account, cwd: '/' });
      return suits(Number(/\d+/.exec(version)?.[0]));
    },
    debian: {
      packages(available) {
        if (!existsSync('/usr/share/zoneinfo')) throw new Error('falta o pacote tzdata');
        const majors = available.map((name) => Number(/^postgresql-(\d+)$/.exec(name)?.[1])).filter(suits);
        if (majors.length === 0) throw new Error('a distribuição não tem essa versão');
        return [`postgresql-${Math.max(...majors)}`];
      },
    },
    conda: major ? `postgresql=${major}` : `postgresql>=${OLDEST_MAJOR}`,
    advice:
      (major ? 'A pasta de dados foi criada por essa versão e só abre com ela. ' : '') +
      `Instale-o (Debian e Ubuntu: "sudo apt-get install ${apt}"; macOS: "brew install ${brew}") ` +
      'ou aponte DATABASE_URL e DATABASE_OWNER_URL para um servidor PostgreSQL.',
  };
}

/** Newest first. */
function versionFolders(parent: string, prefix: string): string[] {
  const names = existsSync(parent) ? readdirSync(parent).filter((name) => name.startsWith(prefix)) : [];
  return names
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .flatMap((name) => [join(parent, name, 'bin'), join(parent, name)]);
}
