import { spawn, type SpawnOptions } from 'node:child_process';

/** Tells whoever is waiting, in pt-BR, what is taking long. */
export type OnStatus = (message: string) => void;

export interface RunOptions extends Pick<SpawnOptions, 'cwd' | 'env' | 'uid' | 'gid' | 'detached' | 'timeout'> {
  input?: string;
  /** Open descriptors that the program receives as 3, 4 and so on. */
  inherit?: number[];
}

export class ProgramFailed extends Error {
  constructor(
    command: string,
    readonly exitCode: number | null,
    output: string,
  ) {
    super(`${command}: ${lastLines(output) || `terminou com o código ${String(exitCode)}`}`);
  }
}

/** Runs a program to its end and gives what it printed on stdout. */
export function run(command: string, args: string[], options: RunOptions = {}): Promise<string> {
  const { input, inherit = [], ...spawnOptions } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { ...spawnOptions, stdio: ['pipe', 'pipe', 'pipe', ...inherit] });
    let stdout = '';
    let stderr = '';
    child.on('error', reject);
    child.on('close', (code) => (code === 0 ? resolve(stdout) : reject(new ProgramFailed(command, code, stderr))));
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    // A program that dies before reading is reported by its exit code, not by the broken pipe.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

export function lastLines(output: string): string {
  return output.trim().split('\n').slice(-6).join('\n');
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
