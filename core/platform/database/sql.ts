/** A statement or a piece of one. Interpolated values always travel as parameters; only another `Sql` is spliced. */
export class Sql {
  constructor(
    private readonly parts: readonly string[],
    private readonly values: readonly unknown[],
  ) {}

  compile(parameters: unknown[] = []): { text: string; values: unknown[] } {
    let text = '';
    this.parts.forEach((part, index) => {
      text += part;
      if (index >= this.values.length) return;
      const value = this.values[index];
      text += value instanceof Sql ? value.compile(parameters).text : `$${parameters.push(value)}`;
    });
    return { text, values: parameters };
  }
}

export function sql(parts: TemplateStringsArray, ...values: unknown[]): Sql {
  return new Sql(parts, values);
}

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** A table or column name, given in snake_case or camelCase. */
export function identifier(name: string): Sql {
  if (!/^[a-z][A-Za-z0-9_]*$/.test(name)) throw new Error(`Not a plain SQL name: ${name}`);
  return new Sql([`"${snakeCase(name)}"`], []);
}

export function joinSql(pieces: readonly Sql[], separator: ', ' | ' and ' | ' or ' = ', '): Sql {
  return new Sql(
    pieces.map((_, index) => (index === 0 ? '' : separator)),
    pieces,
  );
}

export type Condition = Sql | undefined;

/** Joins conditions, passing over those that `when` left out. */
export function allOf(conditions: readonly Condition[]): Sql {
  const present = conditions.filter((condition) => condition !== undefined);
  return joinSql([sql`true`, ...present.map((condition) => sql`(${condition})`)], ' and ');
}

/** A condition that applies only if its filter was given. */
export function when<T>(value: T | null | undefined, condition: (value: T) => Sql): Condition {
  return value === null || value === undefined ? undefined : condition(value);
}

/** A LIKE pattern in which the user's `%` and `_` are plain characters. */
export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, '\\$&')}%`;
}
