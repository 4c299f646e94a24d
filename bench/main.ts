// npm run bench -- NAME [--json] [--size N]
import { parseArgs } from 'node:util';
import { carnes } from './carnes.js';
import { dividaAtiva } from './divida-ativa.js';
import { extrato } from './extrato.js';
import { lancamento } from './lancamento.js';
import { nfse } from './nfse.js';
import { retorno } from './retorno.js';

const BENCHMARKS: Record<string, (size?: number) => Promise<Record<string, number | string>>> = {
  lancamento,
  carnes,
  retorno,
  extrato,
  nfse,
  'divida-ativa': dividaAtiva,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { json: { type: 'boolean' }, size: { type: 'string' } },
});
const [name = ''] = positionals;
const benchmark = Object.hasOwn(BENCHMARKS, name) ? BENCHMARKS[name] : undefined;
if (!benchmark || !/^[1-9]\d*$/.test(values.size ?? '1')) {
  console.error(`Usage: npm run bench -- ${Object.keys(BENCHMARKS).join('|')} [--json] [--size N]`);
  process.exit(1);
}

const figures = Object.entries(await benchmark(values.size ? Number(values.size) : undefined));
const result = {
  name,
  ...Object.fromEntries(
    figures.map(([key, value]) => [key, typeof value === 'number' ? Number(value.toFixed(2)) : value]),
  ),
};
console.log(values.json ? JSON.stringify(result) : result);
