import type { App } from '../app.js';
import { snakeCase } from '../database/sql.js';
import type { Context } from '../graphql/context.js';

/** Puts a stored value, which is never null, in words. `record` holds the values stored beside it. */
export type Format<Value = never> = (value: Value, context: Context, record: Values) => string | Promise<string>;

export type Values = Readonly<Record<string, unknown>>;

/** A label; a label and a format, where the value's shape does not say how to show it; or `null` to leave it out. */
export type FieldWords = string | readonly [label: string, format: Format] | null;

export type Fields = Readonly<Record<string, FieldWords>>;

export interface RecordWords {
  /** What people call this kind of record. A module that only adds fields to another's record leaves it out. */
  readonly label?: string;
  /** What it takes to see its changes, for a record that not every reader of the audit trail may see. */
  readonly permission?: string;
  /** What tells one record from the others, from its id. */
  readonly name?: Format<string>;
  /** In the order in which they are shown. */
  readonly fields: Fields;
  /** Fields that differ by town, such as a plugin's, and the member of the record that holds them. */
  readonly extra?: { readonly under: string; readonly fields: (context: Context) => Promise<Fields> };
}

/** How a module's part of the audit trail reads in pt-BR. */
export interface Vocabulary {
  /** By the act's `tipo`. */
  readonly acts?: Readonly<Record<string, string>>;
  /** What it takes to read the reasons given for those acts, if they may tell of a secret. */
  readonly reasonsPermission?: string;
  /** By the record's table. */
  readonly records?: Readonly<Record<string, RecordWords>>;
}

interface Dictionary {
  readonly acts: Map<string, string>;
  readonly reasonsPermissions: Map<string, string | undefined>;
  readonly records: Map<string, RecordWords>;
}

const dictionaries = new WeakMap<App, Dictionary>();

/** All the modules' vocabularies in one. */
export function dictionaryOf(app: App): Dictionary {
  let dictionary = dictionaries.get(app);
  if (dictionary) return dictionary;
  dictionaries.set(app, (dictionary = { acts: new Map(), reasonsPermissions: new Map(), records: new Map() }));
  for (const { vocabulary } of app.modules) {
    for (const [tipo, name] of Object.entries(vocabulary?.acts ?? {})) {
      dictionary.acts.set(tipo, name);
      dictionary.reasonsPermissions.set(tipo, vocabulary?.reasonsPermission);
    }
    for (const [table, words] of Object.entries(vocabulary?.records ?? {})) {
      const earlier = dictionary.records.get(table);
      dictionary.records.set(table, { ...earlier, ...words, fields: { ...earlier?.fields, ...words.fields } });
    }
  }
  return dictionary;
}

/** For names that nobody declared, such as a plugin's: `sortearNota` reads "Sortear nota". */
export function spellOut(name: string): string {
  const words = snakeCase(name)
    .replace(/[_:]+/g, ' ')
    .replace(/ ids?$/, '')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const describeAct = (app: App, tipo: string): string => dictionaryOf(app).acts.get(tipo) ?? spellOut(tipo);

export const describeRecord = (app: App, table: string): string =>
  dictionaryOf(app).records.get(table)?.label ?? spellOut(table);

/** One side of a change, with the record's extra fields beside its own. */
export function flatten(values: unknown, words: RecordWords | undefined): Values {
  const record = (values ?? {}) as Values;
  if (!words?.extra) return record;
  const { [words.extra.under]: members, ...own } = record;
  return { ...(members as Values | undefined), ...own };
}

export async function recordName(context: Context, table: string, id: string): Promise<string | undefined> {
  return dictionaryOf(context.session.app).records.get(table)?.name?.(id, context, {});
}
