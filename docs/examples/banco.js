// node banco.js guias.csv [NSA] > banco.ret
// Plays the example convênio's bank: writes the return that pays each cota única on its due date.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { retornoDeExemplo } from '../../dist/core/demo/arquivos.js';

const [guias, nsa = '1'] = process.argv.slice(2);
const pagamentos = parse(readFileSync(guias), { delimiter: ';', columns: true })
  .filter(({ parcela }) => parcela === '0')
  .map((guia) => ({
    codigoBarras: guia.codigo_barras,
    valor: BigInt(guia.valor.replace(',', '')),
    pagoEm: guia.vencimento,
  }));

process.stdout.write(retornoDeExemplo({ nsa: Number(nsa), data: pagamentos[0].pagoEm, pagamentos }));
