import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, HEADER } from '../../../test/town.js';

const erario = useInstallation();

const ARQUIVO = 'COD;Endereço;Setor;Terreno;Casa m2\n7;Rua A;1;1.250,5;0\n8;Rua B;1;doze;0';
const MAPA = {
  campos: {
    inscricao: { coluna: 'COD' },
    logradouro: { coluna: 'Endereço' },
    zona: { coluna: 'Setor' },
    area_terreno: { coluna: 'Terreno' },
    area_construida: { coluna: 'Casa m2' },
    situacao: { constante: 'meio' },
  },
};

async function doArquivo(cidade, conteudo, campo, selecao = '', mapa = undefined) {
  const id = await cidade.upload(conteudo);
  const query = mapa
    ? `query ($mapa: JSON) { arquivo(id: "${id}") { lido: ${campo}(mapa: $mapa) ${selecao} } }`
    : `{ arquivo(id: "${id}") { lido: ${campo} ${selecao} } }`;
  return (await cidade.query(query, { mapa })).arquivo.lido;
}

const sugestao = (cidade, conteudo) => doArquivo(cidade, conteudo, 'planilha', '{ mapa palpites lembrado }');

test('the last map is suggested for a file with the same columns, in this town alone', async () => {
  const [cidade, vizinha] = [await erario.town(), await erario.town()];
  const primeira = {
    mapa: { campos: { logradouro: { coluna: 'Endereço' }, area_terreno: { coluna: 'Terreno' } } },
    palpites: ['logradouro', 'area_terreno'],
    lembrado: false,
  };
  expect(await sugestao(cidade, ARQUIVO)).toEqual(primeira);
  const { arquivos } = await cidade.importarArquivo(ARQUIVO, { mapa: MAPA, simular: true });

  const lembrada = { mapa: MAPA, palpites: [], lembrado: true };
  expect(await sugestao(cidade, 'Setor,COD,Casa m2,Terreno,Endereço\n1,9,0,10,Rua C')).toEqual(lembrada);
  expect(await sugestao(cidade, await cidade.download(arquivos['rejeitados.csv']))).toEqual(lembrada);
  expect((await sugestao(cidade, ARQUIVO.replace('Setor', 'Distrito'))).lembrado).toBe(false);
  expect(await sugestao(vizinha, ARQUIVO)).toEqual(primeira);
});

test('the preview reads the first rows as the import will', async () => {
  const { linhas } = await doArquivo(
    await erario.town(),
    ARQUIVO,
    'previaDaImportacao',
    '{ linhas { numero valores problemas } }',
    MAPA,
  );
  expect(linhas).toMatchObject([
    { numero: 2, valores: { inscricao: '7', area_terreno: '1250.5', situacao: 'meio' }, problemas: [] },
    { numero: 3, problemas: [expect.stringContaining('Terreno: "doze" não é um número')] },
  ]);
});

test('a value says which fields understand it as it stands', async () => {
  const selecao = '{ colunas { valores { texto leituras { campo opcao } } } }';
  const { colunas } = await doArquivo(
    await erario.town(),
    'Código;Tipo\na;NÃO RESIDENCIAL\nb;Loja',
    'planilha',
    selecao,
  );
  expect(colunas[1].valores).toEqual([
    { texto: 'NÃO RESIDENCIAL', leituras: [{ campo: 'uso', opcao: 'nao_residencial' }] },
    { texto: 'Loja', leituras: [] },
  ]);
});

test.each(['santarem', 'muriae', 'extrema'])("a header of the fields' labels needs no map in %s", async (plugin) => {
  const cidade = await erario.town({ plugins: [plugin] });
  const { camposDaImportacao: campos, camposDoImovel } = await cidade.query(
    '{ camposDaImportacao { nome rotulo } camposDoImovel { nome } }',
  );
  expect(campos).toMatchObject(expect.arrayContaining(camposDoImovel.map((extra) => expect.objectContaining(extra))));
  const { mapa, palpites } = await sugestao(cidade, `${campos.map(({ rotulo }) => rotulo).join(';')}\n1;Rua A`);
  expect(palpites).toEqual([]);
  expect(mapa.campos).toEqual(Object.fromEntries(campos.map(({ nome, rotulo }) => [nome, { coluna: rotulo }])));
});

test("a map's file is read in any encoding, and a bad one is refused with its cause", async () => {
  const cidade = await erario.town();
  expect(await doArquivo(cidade, Buffer.from(JSON.stringify(MAPA), 'latin1'), 'mapaDeColunas')).toEqual(MAPA);
  await expect(doArquivo(cidade, ARQUIVO, 'mapaDeColunas')).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'não é JSON'),
  );
});

test('only those who import may look inside a file', async () => {
  const tesouraria = await (await erario.town()).as('tesouraria');
  await expect(sugestao(tesouraria, `${HEADER}\n${CASA}`)).rejects.toMatchObject(
    refusal('SEM_PERMISSAO', 'imoveis.importar'),
  );
});
