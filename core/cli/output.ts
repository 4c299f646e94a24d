import { escreverDinheiro } from '../kernel/index.js';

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
