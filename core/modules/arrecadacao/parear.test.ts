import { useInstallation } from '../../../test/installation.js';
import { CASA } from '../../../test/town.js';
import { retornoDeExemplo } from '../../demo/arquivos.js';
import { salvarReceita } from '../parametros/index.js';
import { CANAL_PIX, receberPagamentos } from './index.js';

const erario = useInstallation();

const [PIX, GUICHE] = ['9', '1'];
const DIA = '2025-04-10';

async function comParcela() {
  const town = await erario.assessed(CASA);
  const [, guia] = await town.carne('casa');
  const [{ id: convenioId }] = (await town.query('{ convenios { id } }')).convenios;
  const informar = (informe) => town.act((act) => receberPagamentos(act, [{ convenioId, referencia: '', ...informe }]));
  const parcela = { guiaId: guia.id, valor: 12225n, canal: CANAL_PIX };
  return {
    town,
    informar,
    api: (chave, pagoEm = DIA) => informar({ origem: 'api', chave, pagoEm, ...parcela }),
    manual: () => informar({ origem: 'manual', pagoEm: DIA, ...parcela, canal: 'outros meios' }),
    async arquivo(...linhas) {
      const pagamentos = linhas.map((linha) => ({ ...guia, valor: 12225n, pagoEm: DIA, canal: PIX, ...linha }));
      return (await town.baixar(retornoDeExemplo({ nsa: ++town.nsa, data: '2025-12-01', pagamentos }))).baixa;
    },
    async dinheiro() {
      const { recebido, creditos, naoIdentificado } = await town.razao();
      return [recebido, creditos, naoIdentificado];
    },
  };
}

const UMA_VEZ = ['122.25', '0.00', '0.00'];
const EM_DOBRO = ['244.50', '122.25', '0.00'];
const EM_DUVIDA = ['244.50', '0.00', '122.25'];

test('a Pix reported by the API, again by the API and in the file counts once', async () => {
  const { town, api, arquivo, dinheiro } = await comParcela();
  await Promise.all([api('E1'), api('E1'), api('E1')]);
  expect(await arquivo({})).toMatchObject({ pagamentos: 0, repetidos: 1, total: '0.00' });
  expect(await dinheiro()).toEqual(UMA_VEZ);
  const { pagamentos, retornos } = await town.query(`{
    pagamentos { nodes { origem } } retornos { nodes { pagamentos { nodes { par pareadoCom { origem } } } } } }`);
  expect(pagamentos.nodes).toEqual([{ origem: 'API' }]);
  expect(retornos.nodes[0].pagamentos.nodes).toEqual([{ par: 'CONFIRMADO', pareadoCom: { origem: 'API' } }]);
});

test('so it does when the file comes first, or both at once', async () => {
  const [um, outro] = [await comParcela(), await comParcela()];
  await um.arquivo({});
  await um.api('E1');
  await Promise.all([outro.arquivo({}), outro.api('E1')]);
  expect([await um.dinheiro(), await outro.dinheiro()]).toEqual([UMA_VEZ, UMA_VEZ]);
});

test('two real Pix of one guia count twice, however the four reports arrive', async () => {
  const { api, arquivo, dinheiro } = await comParcela();
  await api('E1');
  expect(await arquivo({}, {})).toMatchObject({ pagamentos: 1, repetidos: 1 });
  await api('E2');
  expect(await dinheiro()).toEqual(EM_DOBRO);
});

test.each([
  ['on the same day at a teller', { canal: GUICHE }, EM_DUVIDA],
  ['by Pix on another day', { pagoEm: '2025-04-09' }, EM_DUVIDA],
  ['at a teller on another day', { canal: GUICHE, pagoEm: '2025-04-09' }, EM_DOBRO],
])('after a Pix, a line paid %s is no certain pair', async (_, linha, esperado) => {
  const { api, arquivo, dinheiro } = await comParcela();
  await api('E1');
  await arquivo(linha);
  expect(await dinheiro()).toEqual(esperado);
});

test('a doubt ends by itself when the true pair arrives', async () => {
  const { api, arquivo, dinheiro } = await comParcela();
  await arquivo({ pagoEm: '2025-04-09' });
  await api('E2');
  expect(await dinheiro()).toEqual(EM_DUVIDA);
  await api('E1', '2025-04-09');
  await arquivo({});
  expect(await dinheiro()).toEqual(EM_DOBRO);
});

test("a clerk's payment that the bank then reports goes to staff", async () => {
  const { manual, arquivo, dinheiro } = await comParcela();
  await manual();
  await arquivo({ canal: GUICHE });
  expect(await dinheiro()).toEqual(EM_DUVIDA);
});

test("the bank's own pair does not end the doubt about a clerk's payment", async () => {
  const { manual, api, arquivo, dinheiro } = await comParcela();
  await manual();
  await api('E1');
  await arquivo({});
  expect(await dinheiro()).toEqual(EM_DUVIDA);
});

test("a clerk's payment of what the bank has reported twice goes to staff too", async () => {
  const { manual, api, arquivo, dinheiro } = await comParcela();
  await api('E1');
  await arquivo({});
  await manual();
  expect(await dinheiro()).toEqual(EM_DUVIDA);
});

test('money that pays no guia is revenue, never credit, and can be reversed', async () => {
  const { town, informar } = await comParcela();
  const { codigo } = await town.act((act) => salvarReceita(act, { nome: 'Caução', especie: 'extraorcamentaria' }));
  const receitas = [[codigo, 'principal', '50000']];
  const [{ pagamento }] = await informar({ origem: 'manual', valor: 50000n, pagoEm: DIA, canal: '', receitas });
  const razao = async () => (await town.query('{ razao { recebido receitaDireta creditos } }')).razao;
  expect(await razao()).toEqual({ recebido: '500.00', receitaDireta: '500.00', creditos: '0.00' });
  await town.mutate('estornarPagamento', { pagamentoId: pagamento.id, motivo: 'Engano' });
  expect(await razao()).toEqual({ recebido: '0.00', receitaDireta: '0.00', creditos: '0.00' });
});
