import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { ler } from './planilha.fixture.js';

const campo = (nome, tipo, resto = {}) => ({ nome, rotulo: nome, tipo, obrigatorio: true, ...resto });
const CAMPOS_DO_CADASTRO = [
  ...['inscricao', 'logradouro', 'zona'].map((nome) => campo(nome, 'texto')),
  ...['numero', 'complemento', 'bairro'].map((nome) => campo(nome, 'texto', { obrigatorio: false })),
  ...['area_terreno', 'area_construida'].map((nome) => campo(nome, 'decimal', { minimo: '0' })),
  campo('fracao_ideal', 'decimal', { minimo: '0', maximo: '1' }),
  campo('ano_construcao', 'inteiro'),
  campo('uso', 'opcao', { opcoes: ['residencial', 'nao_residencial'] }),
  campo('padrao', 'opcao', { opcoes: ['simples', 'medio', 'superior'] }),
  campo('conservacao', 'opcao', { opcoes: ['bom', 'regular', 'ruim'] }),
  campo('situacao', 'opcao', { opcoes: ['meio', 'esquina', 'encravado'] }),
];

const mapa = JSON.parse(readFileSync(new URL('../../../docs/examples/recife.map.json', import.meta.url), 'utf8'));
const original = () => readFileSync(sharedPath('data/cadastro/recife-itbi-2023.csv'), 'utf8');
const lerRecife = (conteudo) => ler(conteudo, mapa, CAMPOS_DO_CADASTRO);

describeWithSharedData("Recife's ITBI file with the example map", () => {
  test('every row has its own inscrição, and only the one with a share above 1 is rejected', async () => {
    const { linhas, valores } = await lerRecife(original());
    expect(new Set(valores.map(({ inscricao }) => inscricao)).size).toBe(4975);
    expect(linhas.flatMap(({ problemas }) => problemas)).toMatchObject([{ coluna: 'fracao_ideal' }]);
  });

  test('it gives the same rows in another encoding, separator and spelling of dates and numbers', async () => {
    const resalvo = original()
      .replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3/$2/$1')
      .replace(/(?<=;\d+)[.,]0(?=;)/g, '')
      .replaceAll(';', '\t');
    const { valores } = await lerRecife(original());
    expect((await lerRecife(iconv.encode(resalvo, 'windows-1252'))).valores).toEqual(valores);
  });

  test('values that another year may bring take the stated defaults', async () => {
    const outroAno = original()
      .split('\n', 2)
      .join('\n')
      .replace('Simples', 'Luxo')
      .replace('Bom', '')
      .replace('COMERCIAL', 'TEMPLO');
    expect((await lerRecife(outroAno)).valores).toMatchObject([
      { padrao: 'medio', conservacao: 'regular', uso: 'nao_residencial' },
    ]);
  });
});
