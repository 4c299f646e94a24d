import { Recusa } from '../../kernel/index.js';
import type { Legislacao } from '../../legislacao/index.js';
import type { Module } from '../module.js';
import { checkAgainstDatasets, type Dataset } from '../reports/dataset.js';
import type { Plugin } from './define-plugin.js';
import { loadPlugin } from './load-plugin.js';

interface Enabling {
  readonly plugins: readonly string[];
}

/** Loads each plugin once, on first use, so that a town created while the server runs is served at once. */
export class PluginHost {
  private readonly loaded = new Map<string, Promise<Plugin>>();

  constructor(private readonly installation: { readonly modules: readonly Module[] }) {}

  load(specifier: string): Promise<Plugin> {
    let plugin = this.loaded.get(specifier);
    if (!plugin) {
      const datasets: Dataset[] = this.installation.modules.flatMap((module) => module.datasets ?? []);
      plugin = loadPlugin(specifier).then((loaded) => checkAgainstDatasets(loaded, datasets));
      this.loaded.set(specifier, plugin);
      plugin.catch(() => this.loaded.delete(specifier));
    }
    return plugin;
  }

  /** Makes a plugin object loadable by its name, for programs that embed Erário. */
  add(plugin: Plugin): void {
    this.loaded.set(plugin.nome, Promise.resolve(plugin));
  }

  of(tenant: Enabling): Promise<Plugin[]> {
    return Promise.all(tenant.plugins.map((specifier) => this.load(specifier)));
  }

  async legislacaoOf(tenant: Enabling): Promise<Legislacao> {
    const found = (await this.of(tenant)).flatMap((plugin) => plugin.legislacao ?? []);
    if (found.length === 1 && found[0]) return found[0];
    const message = `Um município precisa de exatamente um plugin de legislação, e este teria ${found.length}.`;
    throw new Recusa('PLUGIN_INVALIDO', message, 'plugin');
  }
}
