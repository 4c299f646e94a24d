import {
  Decimal,
  formatarCep,
  formatarCpfCnpj,
  formatarData,
  formatarInstante,
  formatarReais,
  indexar,
  lerData,
  lerMes,
  type Campo,
} from '../../kernel/index.js';
import { can } from '../access/actor.js';
import { identifier, sql, type Sql } from '../database/sql.js';
import type { Batch, Context } from '../graphql/context.js';
import { isId } from '../ids.js';
import { spellOut, type FieldWords, type Format, type Values } from './vocabulary.js';

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/;

/** What a value's own shape says of it. A list has a line for each item. */
function byShape(value: unknown, context: Context): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'Sim' : 'Não';
  if (Array.isArray(value)) return value.map((item) => byShape(item, context).replaceAll('\n', '; ')).join('\n');
  if (typeof value === 'object') {
    const members = Object.entries(value).map(([name, member]) => [spellOut(name), byShape(member, context)]);
    return members.flatMap(([label, text]) => (text ? `${label}: ${text.replaceAll('\n', ', ')}` : [])).join('\n');
  }
  const text = (value as string | number).toString();
  const date = lerData(text) ?? lerMes(text);
  if (date) return formatarData(date);
  if (INSTANT.test(text)) return formatarInstante(new Date(text), context.session.tenant.fuso);
  return isId(text) ? `Registro ${text.slice(-6)}` : text;
}

const decimal: Format<string> = (value) => Decimal.ler(value)?.formatar() ?? value;

/** The ways of showing a stored value. */
export const shown = {
  byShape,
  decimal,
  /** For what people type, which may look like a date and not be one. */
  text: (value: string) => value,
  money: (centavos: string) => formatarReais(BigInt(centavos)),
  cpfCnpj: formatarCpfCnpj,
  cep: formatarCep,

  unit:
    (unit: string): Format<string> =>
    async (...args) =>
      `${await decimal(...args)} ${unit}`,

  /** Takes labels, or the sentences that describe an enum's values. */
  option:
    (labels: Readonly<Record<string, string>>): Format<string> =>
    (value) =>
      labels[value]?.replace(/\.$/, '') ?? spellOut(value),

  list:
    <Item>(format: Format<Item>): Format<Item[]> =>
    async (items, context, record) =>
      (await Promise.all(items.map(async (item) => format(item, context, record)))).join('\n'),

  /** An id, as a name read from its table `t`, for those who may see such records. */
  nameIn(table: string, name: Sql, permission?: string): Format<string> {
    const names: Batch<string, string | undefined> = async (tx, ids) => {
      const rows = await tx.query<{ id: string; name: string }>(
        sql`select t.id, (${name})::text as name from ${identifier(table)} t where t.id = any(${ids})`,
      );
      const found = indexar(rows, ({ id }) => id);
      return ids.map((id) => found.get(id)?.name);
    };
    return async (id, context) => {
      if (permission && !can(context.session.actor, permission)) return '(sem permissão para ver)';
      return (await context.load(names, id)) ?? '(excluído)';
    };
  },
};

const BY_TYPE: Record<Campo['tipo'], Format<string>> = {
  texto: shown.text,
  inteiro: shown.text,
  decimal,
  opcao: spellOut,
  data: byShape,
  booleano: (value, context) => byShape(value === 'true', context),
  cpfCnpj: shown.cpfCnpj,
  cep: shown.cep,
};

/** A register's field, as its own declaration describes it. */
export const wordsOfField = ({ rotulo, tipo }: Campo): FieldWords => [rotulo, BY_TYPE[tipo]];

export async function formatValue(format: Format | undefined, name: string, record: Values, context: Context) {
  const value = record[name];
  if (value === null || value === undefined) return null;
  return (await (format ?? byShape)(value as never, context, record)) || null;
}
