import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** A system package that we can find on the machine or, failing that, obtain. */
export interface Software {
  /** As a person calls it. */
  title: string;
  /** Its folder's name in the cache. */
  id: string;
  /** The programs we need, which must all be in one folder. */
  executables: string[];
  /** Where it may be installed, besides the PATH. */
  folders?: string[];
  /** Runs the copy in this folder to see whether it will do. Throwing means no. */
  works(folder: string): Promise<boolean>;
  /** Its programs are run by another user, so they cannot be kept in a private folder. */
  runsAsAnotherUser?: boolean;
  debian: {
    /** The packages that hold the programs, given the names on offer. Their libraries are added. */
    packages(available: string[]): string[];
    /** The end of the path of the folder that holds the programs, if it is not `bin`. */
    folder?: string;
    /** Variables that the programs need in order to find their files, once `files` are unpacked under `root`. */
    environment?(root: string, files: string[]): Record<string, string>;
  };
  /** Its conda-forge match spec, if conda-forge has these programs. */
  conda?: string;
  /** What to do when it cannot be obtained, in pt-BR. */
  advice: string;
}

/** Whether a folder has every program, in working order. A copy cached by an older release may lack one. */
export async function servesFrom(software: Software, folder: string): Promise<boolean> {
  const complete = software.executables.every((name) => existsSync(join(folder, name)));
  return complete && software.works(folder).catch(() => false);
}

/** A way to obtain software with no root. It leaves the programs in `prefix/bin`; `scratch` is deleted afterwards. */
export interface Installer {
  title: string;
  /** The program that it drives. */
  tool: string;
  install(software: Software, prefix: string, scratch: string): Promise<void>;
}

export const DOWNLOAD_TIMEOUT_MS = 15 * 60_000;
