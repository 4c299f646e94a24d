// Checks each .graphql file of the web pages against the schema, and writes its typed operations beside it.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as operationTypes from '@graphql-codegen/typescript-operations';
import {
  buildSchema,
  getNamedType,
  Kind,
  parse,
  print,
  separateOperations,
  Source,
  stripIgnoredCharacters,
  typeFromAST,
  validate,
} from 'graphql';
import { root } from './lib/project.js';

const TEXT = ['ID', 'Dinheiro', 'Decimal', 'Data', 'Mes', 'Instante'];
const CONFIG = {
  scalars: { ...Object.fromEntries(TEXT.map((name) => [name, 'string'])), JSON: 'unknown' },
  strictScalars: true,
  arrayInputCoercion: false,
  disableDescriptions: true,
  namingConvention: 'keep',
};

const source = join(root, 'web-admin/src');
const sdl = readFileSync(join(root, 'schema/schema.graphql'), 'utf8');
const schema = buildSchema(sdl);
const paths = readdirSync(source, { recursive: true }).map((path) => join(source, path));
const files = paths
  .filter((path) => path.endsWith('.graphql'))
  .map((path) => ({ path, document: parse(new Source(readFileSync(path, 'utf8'), relative(root, path))) }));

const isFragment = ({ kind }) => kind === Kind.FRAGMENT_DEFINITION;
const fragments = files.flatMap(({ document }) => document.definitions.filter(isFragment));

const takesIdempotencyKey = ({ variableDefinitions }) =>
  variableDefinitions.some(
    ({ variable, type }) =>
      variable.name.value === 'input' && getNamedType(typeFromAST(schema, type)).getFields?.().chaveIdempotencia,
  );

/** A constant that holds the operation's text, with the fragments that it uses from any file. */
function constantOf(operation) {
  const name = operation.name?.value;
  if (!name) throw new Error(`Name this operation:\n${print(operation)}`);
  const whole = separateOperations({ kind: Kind.DOCUMENT, definitions: [operation, ...fragments] })[name];
  const errors = validate(schema, whole);
  if (errors.length > 0) throw new Error(errors.join('\n\n'));
  const type = name + operation.operation.replace(/^./, (letter) => letter.toUpperCase());
  const value = { name, text: stripIgnoredCharacters(print(whole)), idempotent: takesIdempotencyKey(operation) };
  return `export const ${name}: Operation<${type}, ${type}Variables> = ${JSON.stringify(value)};`;
}

async function generate({ path, document }) {
  const filename = path.replace(/\.graphql$/, '.generated.ts');
  const constants = document.definitions.filter((definition) => !isFragment(definition)).map(constantOf);
  const externalFragments = fragments
    .filter((node) => !document.definitions.includes(node))
    .map((node) => ({ name: node.name.value, onType: node.typeCondition.name.value, node, isExternal: true }));
  const types = await codegen({
    filename,
    schema: parse(sdl),
    schemaAst: schema,
    documents: [{ document }],
    config: { ...CONFIG, externalFragments },
    plugins: [{ operationTypes: {} }],
    pluginMap: { operationTypes },
    skipDocumentsValidation: true,
  });
  writeFileSync(filename, ["import type { Operation } from '@/shared/api/request';", types, ...constants].join('\n'));
}

for (const path of paths.filter((name) => name.endsWith('.generated.ts'))) rmSync(path);
for (const outcome of await Promise.allSettled(files.map(generate))) {
  if (outcome.status === 'fulfilled') continue;
  console.error(outcome.reason.message);
  process.exitCode = 1;
}
