import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { CASA, JOAO, MARIA, NESGA } from '../../../test/town.js';

const erario = useInstallation();

const LOTE = {
  inscricao: '01.002',
  logradouro: 'Rua A',
  zona: '1',
  areaTerreno: '250.5',
  areaConstruida: '0',
  situacao: 'ESQUINA',
};

test("a property has its plugin's extra fields, checked as the plugin declares them", async () => {
  const cidade = await erario.town();
  const salvar = (campos, outros) =>
    cidade.mutate('salvarImovel', { ...LOTE, campos, ...outros }, 'imovel { id campos { nome valor } }');
  await expect(salvar([{ nome: 'testada', valor: '-1' }])).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'mínimo', 'testada'),
  );
  await expect(salvar([{ nome: 'piscina', valor: 'true' }])).rejects.toThrow('não tem o campo "piscina"');
  await expect(salvar([], { areaConstruida: '80' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'área construída', 'anoConstrucao'),
  );
  expect((await salvar([{ nome: 'testada', valor: '12.50' }])).campos).toEqual([{ nome: 'testada', valor: '12.5' }]);
  await expect(salvar([])).rejects.toMatchObject(refusal('CONFLITO', '01.002', 'inscricao'));
});

test('a change touches only what it names, and its history shows only that', async () => {
  const cidade = await erario.town();
  const { id } = await cidade.mutate('salvarImovel', { ...LOTE, bairro: 'Centro' }, 'imovel { id }');
  await cidade.mutate('salvarImovel', { id, areaTerreno: '300', bairro: null });
  expect(await cidade.imovel('01.002', 'zona historico(first: 1) { nodes { antes depois } }')).toEqual({
    zona: '1',
    historico: {
      nodes: [{ antes: { areaTerreno: '250.5', bairro: 'Centro' }, depois: { areaTerreno: '300', bairro: null } }],
    },
  });
});

test('owners are dated, so the register says who had the property on any day', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const { id: contribuinteId } = await cidade.mutate(
    'cadastrarContribuinte',
    { cpfCnpj: JOAO, nome: 'João' },
    'contribuinte { id }',
  );
  const { id: imovelId } = await cidade.imovel('casa');
  const transferir = (desde) =>
    cidade.mutate('definirTitulares', { imovelId, titulares: [{ contribuinteId, papel: 'POSSUIDOR' }], desde });
  await expect(transferir('2025-01-16')).rejects.toThrow('data futura');
  await transferir('2024-07-01');
  await expect(transferir('2024-06-30')).rejects.toThrow('A última transferência é de 01/07/2024');

  const em = async (dia) =>
    (await cidade.imovel('casa', `titulares(em: "${dia}") { papel contribuinte { cpfCnpj } }`)).titulares;
  expect(await em('2024-06-30')).toEqual([{ papel: 'PROPRIETARIO', contribuinte: { cpfCnpj: MARIA } }]);
  expect(await em('2024-07-01')).toEqual([{ papel: 'POSSUIDOR', contribuinte: { cpfCnpj: JOAO } }]);
});

test('a search finds every word of an address in any position', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const achados = async (busca) =>
    (await cidade.query(`{ imoveis(filtro: { busca: "${busca}" }) { totalCount } }`)).imoveis.totalCount;
  expect([await achados('centro joao 10'), await achados('centro joao 11')]).toEqual([1, 0]);
});

test("a change made from an old version is refused only where it would overwrite someone's", async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const { id, versao } = await cidade.imovel('casa', 'id versao');
  const salvar = (dados) => cidade.mutate('salvarImovel', { id, versao, ...dados });
  const semDono = () => cidade.mutate('definirTitulares', { imovelId: id, versao, titulares: [] });
  await salvar({ campos: [{ nome: 'testada', valor: '10' }] });
  await salvar({ areaTerreno: '300' });
  await semDono();
  await expect(salvar({ areaTerreno: '400' })).rejects.toMatchObject(
    refusal('CONFLITO', 'Área do terreno', 'areaTerreno'),
  );
  await expect(salvar({ campos: [{ nome: 'testada', valor: '11' }] })).rejects.toMatchObject({ code: 'CONFLITO' });
  await expect(semDono()).rejects.toMatchObject(refusal('CONFLITO', 'Titulares'));
});

test('the list tells built from vacant, and owned from ownerless', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA, NESGA);
  const listar = async (filtro) =>
    (await cidade.query(`{ imoveis(filtro: { ${filtro} }) { nodes { inscricao } } }`)).imoveis.nodes;
  for (const filtro of ['edificado', 'comTitular']) {
    expect([await listar(`${filtro}: true`), await listar(`${filtro}: false`)]).toEqual([
      [{ inscricao: 'casa' }],
      [{ inscricao: 'nesga' }],
    ]);
  }
});
