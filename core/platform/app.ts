import type { MikroORM } from '@mikro-orm/postgresql';
import type pg from 'pg';
import { Printer } from './browser/printer.js';
import { createOrm } from './database/orm.js';
import { createPool } from './database/pool.js';
import { Signals } from './events/signals.js';
import { createLogger, type Logger } from './logger.js';
import type { Module } from './module.js';
import { PluginHost } from './plugins/plugin-host.js';
import type { Settings } from './settings.js';

export type AppSettings = Settings & { databaseUrl: string };

const ASIDE_CONNECTIONS = 3;

type Listed = Exclude<keyof Module, 'title' | 'prepareTenant' | 'vocabulary'>;

/** One running installation: its modules, plugins and connections. What is cached for a town is kept under its id. */
export class App {
  readonly log: Logger;
  readonly pool: pg.Pool;
  /** For brief writes beside a request. One that holds a connection of `pool` must never wait for a second from it. */
  readonly asidePool: pg.Pool;
  readonly signals: Signals;
  readonly printer: Printer;
  readonly plugins = new PluginHost(this);
  /** The only source of "now" for business dates. Demo data and tests replace it to travel in time. */
  clock = (): Date => new Date();
  private mapper?: MikroORM;

  constructor(
    readonly settings: AppSettings,
    readonly modules: readonly Module[],
    log?: Logger,
  ) {
    this.log = log ?? createLogger(settings.logLevel);
    this.pool = createPool(settings.databaseUrl, this.log);
    this.asidePool = createPool(settings.databaseUrl, this.log, ASIDE_CONNECTIONS);
    this.signals = new Signals(settings.databaseUrl, this.log);
    this.printer = new Printer(this.log);
  }

  get orm(): MikroORM {
    return (this.mapper ??= createOrm(this.all('entities')));
  }

  /** What the modules registered of one kind, lowest module first. */
  all<Kind extends Listed>(kind: Kind): NonNullable<Module[Kind]>[number][] {
    return this.modules.flatMap((module): NonNullable<Module[Kind]>[number][] => [...(module[kind] ?? [])]);
  }

  async close(): Promise<void> {
    await this.printer.close();
    await Promise.all([this.signals.close(), this.mapper?.close(), this.pool.end(), this.asidePool.end()]);
  }
}
