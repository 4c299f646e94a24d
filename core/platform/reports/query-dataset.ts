import {
  compararParaPessoas,
  Decimal,
  dinheiroParaPlanilha,
  entradaInvalida,
  formatarData,
  formatarDinheiro,
  garantido,
  lerCampo,
  lerMes,
  Recusa,
  type Data,
} from '../../kernel/index.js';
import { allOf, identifier, joinSql, sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import type { Column, Dataset } from './dataset.js';

/** Each cell in the database's own text: `12.5`, `2027-04-10`, centavos for money. */
export type Cells = (string | null)[];

export interface Selection {
  readonly dataset: Dataset;
  readonly dimensoes: readonly string[];
  readonly medidas: readonly string[];
  readonly fixas: Readonly<Record<string, string>>;
}

export interface Table {
  colunas: Column[];
  linhas: Cells[];
  /** There are more rows than were asked for. The total counts them all. */
  haMais: boolean;
  total: Cells;
  exemplo: boolean;
}

export const dimensionOf = (dataset: Dataset, name: string): Column => garantido(dataset.dimensoes[name], name);

const READ_AS = {
  texto: 'texto',
  receita: 'texto',
  mes: 'texto',
  data: 'data',
  ano: 'inteiro',
  inteiro: 'inteiro',
  decimal: 'decimal',
  dinheiro: 'decimal',
} as const;

/** Checks a filter's value against its dimension. */
export function readFilter({ rotulo, tipo }: Column, text: string): string {
  const value = lerCampo({ nome: 'filtros', rotulo, tipo: READ_AS[tipo] }, text);
  if (tipo === 'mes' && !lerMes(text))
    throw entradaInvalida('filtros', `"${text}" não é um mês. Use o formato 2026-12.`);
  if (value === null) throw entradaInvalida('filtros', `O filtro "${rotulo}" está vazio.`);
  return value;
}

/** The values that a dimension has, to choose from; `null` if they are too many, or better typed. */
export async function choicesOf(tx: Tx, dataset: Dataset, name: string, limit: number) {
  const column = dimensionOf(dataset, name);
  if (!['texto', 'ano', 'mes', 'receita'].includes(column.tipo)) return null;
  const rows = await tx.query<{ valor: string; nome: string }>(sql`
    select valor, ${column.shown?.(sql`choice.valor`) ?? sql`valor`} as nome from (
      select distinct (${column.sql})::text as valor from ${dataset.from} where ${column.sql} is not null limit ${limit + 1}
    ) choice`);
  if (rows.length > limit) return null;
  rows.sort((a, b) => compararParaPessoas(a.valor, b.valor));
  return (column.tipo === 'ano' || column.tipo === 'mes' ? rows.reverse() : rows).map(({ valor, nome }) => ({
    valor,
    rotulo: formatCell(column, nome, 'people'),
  }));
}

export function requireWhole(table: Table): Table {
  if (!table.haMais) return table;
  const limit = Decimal.de(table.linhas.length).formatar();
  throw new Recusa(
    'LIMITE_EXCEDIDO',
    `O resultado passa de ${limit} linhas, o limite deste formato. Use mais filtros.`,
  );
}

export async function queryDataset(tx: Tx, selection: Selection, maxRows: number): Promise<Table> {
  const { dataset } = selection;
  const dimensions = selection.dimensoes.map((name) => dimensionOf(dataset, name));
  const colunas = [...dimensions, ...selection.medidas.map((name) => garantido(dataset.medidas[name], name))];
  const filters = Object.entries(selection.fixas).map(
    ([name, value]) => sql`(${dimensionOf(dataset, name).sql})::text = ${value}`,
  );
  const groups = joinSql(dimensions.map((column) => column.sql));
  const cells = joinSql(colunas.map((column) => sql`(${column.shown?.(column.sql) ?? column.sql})::text`));

  // The empty grouping set is the total, which sorts first and is there even when no row is.
  const [total, ...rows] = await tx.query<{ cells: Cells; exemplo: boolean | null }>(sql`
    select array[${cells}] as ${identifier('cells')}, bool_or(${dataset.exemplo}) as exemplo
    from ${dataset.from} where ${allOf(filters)}
    group by grouping sets ((${groups}), ()) order by grouping(${groups}) desc, ${groups} limit ${maxRows + 2}`);
  return {
    colunas,
    linhas: rows.slice(0, maxRows).map((row) => row.cells),
    haMais: rows.length > maxRows,
    total: garantido(total).cells,
    exemplo: total?.exemplo === true,
  };
}

/** A cell as people read it or, with no thousands marks, as a Brazilian spreadsheet takes it. */
export function formatCell(
  { tipo }: Column,
  cell: string | null | undefined,
  target: 'people' | 'spreadsheet',
): string {
  if (cell === null || cell === undefined) return '';
  if (tipo === 'texto' || tipo === 'ano' || tipo === 'receita') return cell;
  if (tipo === 'data' || tipo === 'mes') return formatarData(cell as Data);
  if (tipo === 'dinheiro') return (target === 'people' ? formatarDinheiro : dinheiroParaPlanilha)(BigInt(cell));
  return target === 'people' ? Decimal.de(cell).formatar() : cell.replace('.', ',');
}
