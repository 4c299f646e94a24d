import type { Command } from 'commander';
import { printSchema } from 'graphql';
import { MODULES } from '../modules/index.js';
import { buildSchema } from '../platform/graphql/build-schema.js';
import { print, type OutputOptions } from './output.js';
import { withJson } from './program.js';

/** The published contracts, by the name of their file in `schema/`. */
function contracts(): Record<string, string> & { 'schema.graphql': string } {
  const wsdls = MODULES.flatMap(({ soapServices = [] }) => soapServices).map(
    (service) =>
      [`${service.nome}.wsdl`, service.wsdl(`http://localhost:4000/t/municipio/ws/${service.nome}`)] as const,
  );
  return { 'schema.graphql': `${printSchema(buildSchema(MODULES))}\n`, ...Object.fromEntries(wsdls) };
}

export function register(program: Command): void {
  withJson(program.command('schema'))
    .description('escreve o esquema GraphQL, sem os campos de plugins; com --json, também os WSDLs')
    .action((options: OutputOptions) => {
      const files = contracts();
      print(options, files, files['schema.graphql'].trimEnd());
    });
}
