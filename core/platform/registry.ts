import type { App } from './app.js';

export interface Registration {
  readonly registry: object;
  readonly entry: unknown;
}

/** A list that a lower module keeps and higher ones add to, through their `registrations`. */
export class Registry<Entry> {
  add(entry: Entry): Registration {
    return { registry: this, entry };
  }

  /** Lowest module first. */
  of(app: App): Entry[] {
    return app.all('registrations').flatMap(({ registry, entry }) => (registry === this ? [entry as Entry] : []));
  }
}
