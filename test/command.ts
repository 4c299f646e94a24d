import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { until } from './wait.js';

const BIN = join(import.meta.dirname, '../bin/erario.js');
const OUR_SETTINGS = /^(DATABASE_|REDIS_URL|ERARIO_DATA_DIR|ERARIO_SECRET_KEYS|SMTP_|SMS_|PUBLIC_URL|HOST$)/;

/** The built `erario` command, as a process with these settings and none from the shell that runs the tests. */
export class Command {
  running = new Set();

  constructor(env, cwd = env.ERARIO_DATA_DIR, bin = BIN) {
    this.env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUR_SETTINGS.test(name))),
      ...env,
    };
    this.cwd = cwd;
    this.bin = bin;
  }

  spawn(args, env = {}) {
    const child = spawn(process.execPath, [this.bin, ...args], { cwd: this.cwd, env: { ...this.env, ...env } });
    const handle = { stdin: child.stdin, stdout: '', stderr: '', status: undefined };
    child.stdout.setEncoding('utf8').on('data', (text) => (handle.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (handle.stderr += text));
    handle.ended = once(child, 'close').then(([code, signal]) => {
      this.running.delete(handle);
      return Object.assign(handle, { status: code ?? signal });
    });
    handle.stop = (signal = 'SIGTERM') => child.kill(signal) && handle.ended;
    this.running.add(handle);
    return handle;
  }

  run(...args) {
    return this.spawn(args).ended;
  }

  /** What a command that succeeds prints with `--json`. */
  async json(...args) {
    const { status, stdout, stderr } = await this.run(...args, '--json');
    if (status !== 0) throw new Error(`erario ${args.join(' ')} failed: ${stderr}`);
    return JSON.parse(stdout);
  }

  /** Starts `start`, `serve` or `worker`, and waits until it says that it is ready. */
  async serve(args, env = {}) {
    const service = this.spawn([...args, '--json'], env);
    await until(() => {
      if (service.status !== undefined) throw new Error(service.stderr);
      return service.stdout.endsWith('\n');
    }, 240_000);
    return Object.assign(service, JSON.parse(service.stdout));
  }

  stopAll() {
    return Promise.all([...this.running].map((one) => one.stop('SIGKILL')));
  }
}
