import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describeWithSharedData, sharedPath } from '../../test/shared-data.js';
import { CalendarioBancario, distintos, lerCpfCnpj } from './index.js';

const ler = (arquivo) => parse(readFileSync(sharedPath('data/reference', arquivo)), { columns: true });

describeWithSharedData('the kernel against published tables', () => {
  test("bank holidays from 2000 to 2099 are ANBIMA's", () => {
    const calendario = new CalendarioBancario();
    const feriados = Array.from({ length: 100 }, (_, n) => calendario.feriados(2000 + n)).flat();
    expect(distintos(feriados.map(({ data }) => data))).toEqual(ler('feriados.csv').map(({ data }) => data));
  });

  test('CPFs and CNPJs, alphanumeric ones included, are judged as the Receita Federal judges them', () => {
    const vetores = ler('identificadores-vetores.csv').filter(({ tipo }) => tipo === 'cpf' || tipo === 'cnpj');
    expect(vetores.length).toBeGreaterThan(20);
    expect(vetores.filter(({ valor, valido }) => Boolean(lerCpfCnpj(valor)) !== (valido === '1'))).toEqual([]);
  });
});
