import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { Decimal } from '../../kernel/index.js';
import { LISTA_DE_SERVICOS, regraDeIncidencia } from './index.js';
import { ANEXOS_DO_SIMPLES } from './parametros.js';

const ler = (arquivo) => parse(readFileSync(sharedPath('data/iss', arquivo)), { columns: true });
const subitens = () => ler('lc116-services.csv').filter(({ item }) => item.includes('.'));
const soPalavras = (texto) => texto.replace(/[^\p{L}\d]+/gu, ' ').trim();
const REGRAS = { provider: 'prestador', place_of_service: 'local_da_prestacao', customer: 'tomador' };

describeWithSharedData('the federal tables of the ISS', () => {
  test('the list has the 200 subitems of LC 116, in its words', () => {
    expect(LISTA_DE_SERVICOS).toHaveLength(200);
    expect(LISTA_DE_SERVICOS.map(({ item, descricao }) => [item, soPalavras(descricao)])).toEqual(
      subitens().map(({ item, description }) => [item, soPalavras(description)]),
    );
  });

  test('each subitem is due where the law puts it', () => {
    expect(LISTA_DE_SERVICOS.map(({ item }) => [item, regraDeIncidencia(item, '2026-01-01')])).toEqual(
      subitens().map(({ item, iss_due_at }) => [item, REGRAS[iss_due_at]]),
    );
  });

  test('the splits are the national codes of services that bear ISS', () => {
    const nacionais = ler('nacional/ctribnac.csv').filter(({ iss_due_at }) => iss_due_at !== 'none');
    expect(LISTA_DE_SERVICOS.flatMap(({ desdobros }) => desdobros.map(({ codigo }) => codigo))).toEqual(
      nacionais.map(({ ctribnac }) => ctribnac).sort(),
    );
  });

  test.each([
    ['aliquota', 'nominal_rate_pct'],
    ['deducao', 'deduction'],
    ['parteDoIss', 'iss_share_pct'],
  ])('every band of the Simples has the %s of LC 123', (tabela, coluna) => {
    const numero = (texto) => Decimal.de(texto).toString(2);
    const linhas = ler('simples/lc123-annexes-2018-2026.csv');
    for (const [anexo, tabelas] of Object.entries(ANEXOS_DO_SIMPLES)) {
      expect(tabelas[tabela].padroes[0].valor.map(({ ate, valor }) => [ate && numero(ate), numero(valor)])).toEqual(
        linhas
          .filter(({ annex }) => annex === anexo)
          .map((linha) => [linha.band === '6' ? null : numero(linha.rbt12_to), numero(linha[coluna])]),
      );
    }
  });
});
