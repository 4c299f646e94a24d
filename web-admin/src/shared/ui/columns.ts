import type { ReactNode } from 'react';
import { Decimal, dinheiroParaPlanilha } from '@core/kernel';
import { exigeApostrofo } from '@core/formats/planilha/apostrofo';
import * as format from '../format';

type Value = string | number | null | undefined;

export interface Column<Row> {
  /** Empty for a column of buttons, which is neither sorted nor exported. */
  readonly label: string;
  /** As the API gives it. It is what is sorted and exported. */
  readonly value?: (row: Row) => Value;
  /** How the value is written and aligned. Text, if omitted. */
  readonly kind?: keyof typeof KINDS;
  readonly link?: (row: Row) => string | null | undefined;
  /** Draws the cell in place of the value. */
  readonly render?: (row: Row) => ReactNode;
  /** In a list that the server sorts, the order that this column asks for. */
  readonly order?: string;
  readonly footer?: ReactNode;
}

/** What Excel would turn into a shorter number, an exponent or a date. */
const MISREAD = /^(0\d+|\d{12,}|\d+([./-]\d+){1,2})$/;

const same = (text: string) => text;
const byText = (a: string, b: string) => a.localeCompare(b, 'pt-BR', { numeric: true, sensitivity: 'base' });
const byNumber = (a: string, b: string) => Decimal.de(a).comparar(b);

const KINDS = {
  text: { show: same, csv: same, compare: byText },
  /** An inscrição or a guia's number, whose zeros and digits a spreadsheet must not touch. */
  code: { show: same, csv: (text: string) => (MISREAD.test(text) ? `'${text}` : text), compare: byText },
  cpfCnpj: { show: format.cpfCnpj, csv: format.cpfCnpj, compare: byText },
  date: { show: format.date, csv: format.date, compare: byText },
  instant: { show: format.instant, csv: format.instant, compare: byText },
  number: { show: format.number, csv: (text: string) => text.replace('.', ','), compare: byNumber },
  money: { show: format.money, csv: (text: string) => dinheiroParaPlanilha(format.centavos(text)), compare: byNumber },
};

const rawOf = <Row>({ value }: Column<Row>, row: Row) => String(value?.(row) ?? '');

export function textOf<Row>(column: Column<Row>, row: Row): string {
  const raw = rawOf(column, row);
  return raw && KINDS[column.kind ?? 'text'].show(raw);
}

/** Empty cells come first. */
export const comparing =
  <Row>(column: Column<Row>) =>
  (one: Row, other: Row): number => {
    const [a, b] = [rawOf(column, one), rawOf(column, other)];
    return a && b ? KINDS[column.kind ?? 'text'].compare(a, b) : a.length - b.length;
  };

function quote(cell: string): string {
  return /[";\r\n\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** As Brazilian Excel opens it. Text that begins like a formula stays text. */
export function toCsv<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const exported = columns.filter(({ label, value }) => label && value);
  const cellOf = (column: Column<Row>, row: Row) => {
    const raw = rawOf(column, row);
    return raw && exigeApostrofo(raw) ? `'${raw}` : raw && KINDS[column.kind ?? 'text'].csv(raw);
  };
  const lines = [exported.map(({ label }) => label), ...rows.map((row) => exported.map((one) => cellOf(one, row)))];
  return `\ufeff${lines.map((cells) => `${cells.map(quote).join(';')}\r\n`).join('')}`;
}
