import type { Command } from 'commander';
import { printSchema } from 'graphql';
import { MODULES } from '../modules/index.js';
import { buildSchema } from '../platform/graphql/build-schema.js';
import { print } from './output.js';

export function register(program: Command): void {
  program
    .command('schema')
    .description('escreve o esquema GraphQL, sem os campos de plugins')
    .action(() => print({}, null, printSchema(buildSchema(MODULES))));
}
