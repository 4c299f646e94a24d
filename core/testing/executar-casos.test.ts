import { casoDeIptu, casoDeIss, casoDeIssFixo, casoDeMora, conferirCaso, executarCasos } from 'erario/testing';
import { leiDeTeste } from '../legislacao/lei-de-teste.js';

const plugin = { legislacao: leiDeTeste() };
const imovel = { zona: '1', areaTerreno: '100' };
const iptu = (mudancas) =>
  casoDeIptu({ nome: 'Caso', exercicio: 2027, imovel, espera: { imposto: '100' }, ...mudancas });
const mora = (mudancas) =>
  casoDeMora({ nome: 'Caso', principal: '100', vencimento: '2025-01-10', pagamento: '2025-03-10', ...mudancas });
const servico = { item: '01.01', valor: '100' };
const iss = (mudancas) =>
  casoDeIss({ nome: 'Caso', competencia: '2025-01-10', servico, espera: { iss: '2' }, ...mudancas });
const falhas = (caso) => executarCasos(plugin, [caso])[0].falhas;

test('a case passes when what it states is what the law gives', () => {
  expect(falhas(iptu())).toEqual([]);
  expect(falhas(iptu({ exercicio: 2019, espera: { recusa: 'Não há fórmula' } }))).toEqual([]);
});

test('a case may lay index months and holidays over the shipped ones', () => {
  expect(falhas(mora({ indices: { selic: { '2025-02': '4' } }, espera: { teto: '5.00' } }))).toEqual([]);
  expect(falhas(mora({ pagamento: '2025-01-13', feriados: ['2025-01-10'], espera: { diasDeAtraso: 0 } }))).toEqual([]);
});

test('a centavo of difference fails a case, which shows both figures', () => {
  expect(() => conferirCaso(plugin, iptu({ espera: { imposto: '100.01', parcelas: 3 } }))).toThrow(
    'Caso\n  imposto: esperava "100.01", deu "100.00".',
  );
});

test.each([
  ['não espera nada', iptu({ espera: {} })],
  ['Falta "espera"', mora()],
  ['Falta "imovel"', iptu({ imovel: undefined })],
  ['"impsoto" não existe em "espera"', iptu({ espera: { impsoto: undefined } })],
  ['"area" não existe em "imovel"', iptu({ imovel: { ...imovel, area: '1' } })],
  ['"piscina" não existe em "campos"', iptu({ imovel: { ...imovel, campos: { piscina: 'true' } } })],
  ['"aliquota" não existe em "valores"', iptu({ valores: { aliquota: '1' } })],
  ['"antes" não existe em "caso"', iptu({ antes: {} })],
  ['"areaTerreno" deve ser um número entre aspas', iptu({ imovel: { zona: '1', areaTerreno: 10.5 } })],
  ['"vencimento" deve ser uma data', mora({ vencimento: '10/01/2025', espera: { recusa: 'data' } })],
  ['mas o cálculo foi feito', iptu({ espera: { recusa: 'Não há' } })],
  ['deu: Não há fórmula', iptu({ exercicio: 2019, espera: { recusa: 'outra coisa' } })],
  ['Falta "servico"', iss({ servico: undefined })],
  ['"preco" não existe em "servico"', iss({ servico: { ...servico, preco: '1' } })],
  ['"regime" deve ser um destes', iss({ prestador: { regime: 'presumido' } })],
  ['"tomador" deve ser um destes', iss({ tomador: 'empresa' })],
  [
    '"profissionais" deve ser um inteiro',
    casoDeIssFixo({ nome: 'Caso', exercicio: 2027, categoria: 'a', profissionais: '2', espera: { imposto: '1' } }),
  ],
  ['Declare o caso', null],
])('a slip in a case fails it: %s', (causa, caso) => {
  expect(falhas(caso)).toEqual([expect.stringContaining(causa)]);
});
