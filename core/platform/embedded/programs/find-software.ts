import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { Recusa } from '../../../kernel/index.js';
import { causeOf, type OnStatus } from '../run.js';
import { cachedFolders, installInCache } from './cache.js';
import { conda } from './conda.js';
import { debian } from './debian.js';
import { servesFrom, type Software } from './software.js';

const INSTALLERS = { debian, conda };
const SOURCES = ['installed', 'debian', 'conda'] as const;
type Source = (typeof SOURCES)[number];

/** The folder that holds this software's programs: an installed copy, else one in the cache, else a new download. */
export async function findSoftware(software: Software, onStatus?: OnStatus): Promise<string> {
  const sources = allowedSources();
  const candidates = sources.flatMap((source) =>
    source === 'installed' ? [...pathFolders(), ...(software.folders ?? [])] : cachedFolders(software, source),
  );
  for (const folder of candidates) {
    if (await servesFrom(software, folder)) return folder;
  }

  const failures: string[] = [];
  for (const source of sources.filter((name) => name !== 'installed')) {
    const installer = INSTALLERS[source];
    try {
      if (!onPath(installer.tool)) throw new Error(`${installer.tool} não está instalado`);
      onStatus?.(`Baixando ${software.title} (${installer.title}), só desta vez…`);
      return await installInCache(software, source, installer);
    } catch (error) {
      failures.push(`Não foi possível obtê-lo de ${installer.title}: ${causeOf(error)}`);
    }
  }
  const message = [`${software.title} não foi encontrado. ${software.advice}`, ...failures].join('\n');
  throw new Recusa('CONFIGURACAO_INVALIDA', message);
}

function allowedSources(): Source[] {
  const names = process.env.ERARIO_PROGRAM_SOURCES?.split(/[\s,]+/).filter(Boolean) ?? [];
  if (names.length === 0) return [...SOURCES];
  return names.map((name) => {
    const source = SOURCES.find((known) => known === name);
    if (source) return source;
    const message = `ERARIO_PROGRAM_SOURCES: "${name}" não é uma origem. Use uma ou mais de: ${SOURCES.join(', ')}.`;
    throw new Recusa('CONFIGURACAO_INVALIDA', message, 'ERARIO_PROGRAM_SOURCES');
  });
}

function pathFolders(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
}

function onPath(name: string): boolean {
  return pathFolders().some((folder) => existsSync(join(folder, name)));
}
