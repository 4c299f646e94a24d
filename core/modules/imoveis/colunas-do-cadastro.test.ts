import { CASA, HEADER, LOTE, MARIA } from '../../../test/town.js';
import { ler } from '../../formats/planilha/planilha.fixture.js';
import { colunasDoCadastro } from './colunas-do-cadastro.js';

const lerCadastro = (linhas, mapa = undefined, extras = []) => ler(linhas.join('\n'), mapa, colunasDoCadastro(extras));

test.each([
  ['CPF;Nome', 'Fração'],
  ['CPF/CNPJ;Proprietário', 'FRAÇÃO IDEAL DO TERRENO'],
  ['CPF do Proprietário;Nome do Contribuinte', 'fracao'],
])('the headers %s and %s are read with no map', async (dono, fracao) => {
  const { valores, avisos } = await lerCadastro([
    `${HEADER.replace('cpf_cnpj;proprietario', dono)};${fracao}`,
    `${CASA};0,25`,
  ]);
  expect(valores).toMatchObject([{ cpf_cnpj: MARIA, proprietario: 'Maria da Conceição', fracao_ideal: '0.25' }]);
  expect(avisos).toEqual([]);
});

test("a synonym yields to the field's own name, to the map and to a plugin's field", async () => {
  const [comNome] = (await lerCadastro([`Nome;${HEADER}`, `Edifício Sol;${CASA}`])).valores;
  expect(comNome.proprietario).toBe('Maria da Conceição');

  const arquivo = [`${HEADER};Fração`, `${CASA};B`];
  const doMapa = await lerCadastro(arquivo, { campos: { complemento: { coluna: 'Fração' } } });
  expect(doMapa.linhas).toMatchObject([{ valores: { complemento: 'B' }, problemas: [] }]);
  const doPlugin = await lerCadastro(arquivo, undefined, [{ nome: 'parte', rotulo: 'Fração', tipo: 'texto' }]);
  expect(doPlugin.linhas).toMatchObject([{ valores: { parte: 'B' }, problemas: [] }]);
});

test('the warning of unread columns says that every fraction is 1 when none was read', async () => {
  expect((await lerCadastro([`${HEADER};Quota`, `${CASA};0,25`])).avisos).toEqual([
    expect.stringMatching(/"Quota"\. Sem a coluna "fracao_ideal", todos .* fração ideal 1/),
  ]);
  expect((await lerCadastro([`${HEADER};Obs;fracao_ideal`, `${CASA};;0,25`])).avisos).toEqual([
    'Colunas que não vão para nenhum campo: "Obs".',
  ]);
});

test.each(['', '-'])('an area_construida of %j is told to be 0 on a vacant lot', async (area) => {
  const { linhas } = await lerCadastro([HEADER, LOTE.replace(';100;0;', `;100;${area};`)]);
  expect(linhas[0].problemas).toEqual([
    { coluna: 'area_construida', mensagem: expect.stringContaining('em terreno vago, use 0') },
  ]);
});

test("an option is accepted as the product prints it, and so does not take the map's default", async () => {
  for (const mapa of [undefined, { campos: { situacao: { valores: { E: 'esquina' }, outros: 'encravado' } } }]) {
    const { valores } = await lerCadastro([HEADER, CASA.replace(/meio$/, 'Meio de Quadra')], mapa);
    expect(valores).toMatchObject([{ situacao: 'meio' }]);
  }
});

test('a zona or face with a leading zero is kept as written, with one warning, unless the map translates it', async () => {
  const arquivo = [`${HEADER};face_de_quadra`, ...[CASA, LOTE].map((linha) => `${linha.replace(';1;', ';01;')};007`)];
  const daFace = expect.stringMatching(/"face_de_quadra".*"007" não é "7"/);
  const { valores, avisos } = await lerCadastro(arquivo);
  expect(valores[0]).toMatchObject({ zona: '01', face_de_quadra: '007' });
  expect(avisos).toEqual([expect.stringMatching(/"zona".*"01" não é "1"/), daFace]);

  const traduzido = await lerCadastro(arquivo, { campos: { zona: { valores: { '01': '1' } } } });
  expect([traduzido.valores[0].zona, traduzido.avisos]).toEqual(['1', [daFace]]);
});
