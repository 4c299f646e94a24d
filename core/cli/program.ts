import { createRequire } from 'node:module';
import { Command, InvalidArgumentError } from 'commander';
import { lerData, type Data } from '../kernel/index.js';
import type { OutputOptions } from './output.js';

/** Commander speaks English alone. */
const PORTUGUESE: [RegExp, string][] = [
  [/^Usage:/, 'Uso:'],
  [/^Arguments:/, 'Argumentos:'],
  [/^Options:/, 'Opções:'],
  [/^Commands:/, 'Comandos:'],
  [/\[options]/g, '[opções]'],
  [/\[command]/g, '[comando]'],
  [/error: required option (.+) not specified/, 'Falta a opção $1.'],
  [/error: missing required argument (.+)/, 'Falta o argumento $1.'],
  [/error: option (.+) argument missing/, 'Falta o valor da opção $1.'],
  [/error: option (.+) argument (.+) is invalid\./, 'O valor $2 não serve para $1.'],
  [/error: unknown option (.+)/, 'A opção $1 não existe.'],
  [/error: unknown command (.+)/, 'O comando $1 não existe.'],
  [/error: too many arguments.*/, 'Há argumentos demais. Ponha entre aspas o que tiver espaços.'],
  [/\(Did you mean (?:one of )?(.+)\?\)/, 'Você quis dizer $1?'],
];

const translate = (text: string) => PORTUGUESE.reduce((result, [english, ours]) => result.replace(english, ours), text);

export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('erario/package.json') as { version: string };
  return new Command('erario')
    .description('Erário: tributos municipais, do cadastro ao dinheiro no banco')
    .version(version, '-V, --version', 'mostra a versão')
    .helpOption('-h, --help', 'mostra esta ajuda')
    .helpCommand('help [comando]', 'mostra a ajuda de um comando')
    .configureHelp({ styleTitle: translate, styleUsage: translate, styleSubcommandTerm: translate })
    .configureOutput({ outputError: (text, write) => write(translate(text)) });
}

export interface TownOptions extends OutputOptions {
  tenant: string;
}

export const withJson = (command: Command): Command => command.option('--json', 'responde em JSON');

/** A command that works in one town. */
export const inTown = (command: Command): Command => withJson(command.requiredOption('--tenant <slug>', 'o município'));

export function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Use um número inteiro.');
}

export function date(text: string): Data {
  const data = lerData(text.replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, '$3-$2-$1'));
  if (data) return data;
  throw new InvalidArgumentError('Use uma data como 2027-04-10 ou 10/04/2027.');
}

/** For an option that may be given many times. */
export const collect = (value: string, previous: string[] = []): string[] => [...previous, value];
