import { Decimal, escreverDinheiro, formatarReais } from '../kernel/index.js';

export interface OutputOptions {
  json?: boolean;
}

/** Prints a command's result: one JSON value for programs, in which a bigint is money, or text for people. */
export function print(options: OutputOptions, value: unknown, text: string): void {
  const money = (_key: string, item: unknown) => (typeof item === 'bigint' ? escreverDinheiro(item) : item);
  process.stdout.write(`${options.json ? JSON.stringify(value, money) : text}\n`);
}

/** Progress and remarks go to stderr, so that stdout holds the result alone. */
export function remark(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** A title and its figures, aligned. A bigint is money. */
export function table(title: string, figures: Record<string, number | bigint>): string {
  const rows = Object.entries(figures).map(([label, figure]) => ({
    label,
    text: typeof figure === 'bigint' ? formatarReais(figure) : Decimal.de(figure).formatar(),
  }));
  const width = Math.max(...rows.map(({ label, text }) => label.length + text.length)) + 2;
  return [title, ...rows.map(({ label, text }) => `  ${label}${text.padStart(width - label.length)}`)].join('\n');
}
