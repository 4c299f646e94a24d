// node banco.js guias.csv [NSA] > banco.ret
// Plays the example convênio's bank: writes the return that pays each cota única, or else each first parcela, on its due date.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { retornoDeExemplo } from '../../dist/core/demo/arquivos.js';

const [guias, nsa = '1'] = process.argv.slice(2);
const linhas = parse(readFileSync(guias), { delimiter: ';', columns: true });
const aPagar = linhas.some(({ parcela }) => parcela === '0') ? '0' : '1';
const pagamentos = linhas
  .filter(({ parcela }) => parcela === aPagar)
  .map((guia) => ({
    codigoBarras: guia.codigo_barras,
    valor: BigInt(guia.valor.replace(',', '')),
    pagoEm: guia.vencimento,
  }));

process.stdout.write(retornoDeExemplo({ nsa: Number(nsa), data: pagamentos[0].pagoEm, pagamentos }));
