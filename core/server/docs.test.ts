import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, validate } from 'graphql';
import { schema } from '../../test/schema.js';

const read = (path) => readFileSync(join(import.meta.dirname, '../..', path), 'utf8');

test("the manual's GraphQL examples are valid", () => {
  const pages = readdirSync(join(import.meta.dirname, '../../docs')).filter((name) => name.endsWith('.md'));
  const blocks = pages
    .map((name) => read(`docs/${name}`))
    .join('\n')
    .matchAll(/```graphql\n(.*?)```/gs);
  const examples = [...blocks, ...read('README.md').matchAll(/"query": "(.*)"/g)].map(([, text]) => text);
  expect(examples.length).toBeGreaterThan(3);
  expect(examples.flatMap((text) => validate(schema, parse(text)))).toEqual([]);
});
