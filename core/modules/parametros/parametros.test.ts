import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { LOTE } from '../../../test/town.js';
import { upgrade } from '../../platform/upgrade.js';

const erario = useInstallation();

const multa = async (cidade, vencimento, pagamento) =>
  (
    await cidade.query(
      `{ s: simularAtualizacao(input: { tributo: "iptu", principal: "100", vencimento: "${vencimento}", pagamento: "${pagamento}" }) { multa indicesIncompletos { indice ultimoMes } } }`,
    )
  ).s;

test('staff enter a later value with no deploy, each year keeps its own, and an upgrade overwrites none', async () => {
  const cidade = await erario.town();
  await cidade.importar(LOTE);
  const definir = (outros) =>
    cidade.mutate('definirParametro', {
      parametro: 'aliquotaTerritorial',
      inicio: '2026-01-01',
      valor: '2',
      fundamento: 'Lei 1/2025',
      ...outros,
    });
  await definir();
  await expect(definir({ valor: '101' })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'máximo'));
  await expect(definir({ inicio: '2025-01-01', fim: '2026-06-30' })).rejects.toMatchObject(
    refusal('CONFLITO', 'dois valores em 01/01/2026'),
  );
  await upgrade(erario.app);

  expect(
    await cidade.imovel(
      'lote',
      'a: simularIptu(exercicio: 2025) { imposto } b: simularIptu(exercicio: 2026) { imposto }',
    ),
  ).toEqual({
    a: { imposto: '630.00' },
    b: { imposto: '840.00' },
  });
  const { parametros } = await cidade.query('{ parametros { codigo vigencias { valorPorExtenso exemplo } } }');
  expect(parametros.find(({ codigo }) => codigo === 'aliquotaTerritorial').vigencias).toEqual([
    { valorPorExtenso: '1,5%', exemplo: true },
    { valorPorExtenso: '2%', exemplo: false },
  ]);
});

test('a local holiday moves the last day to pay, in that town alone', async () => {
  const [cidade, vizinha] = [await erario.town(), await erario.town()];
  await cidade.mutate('incluirFeriado', { data: '2025-06-24', nome: 'São João' });
  expect((await multa(cidade, '2025-06-24', '2025-06-25')).multa).toBe('0.00');
  expect((await multa(vizinha, '2025-06-24', '2025-06-25')).multa).toBe('0.33');
  await cidade.mutate('excluirFeriado', { data: '2025-06-24' });
  expect((await multa(cidade, '2025-06-24', '2025-06-25')).multa).toBe('0.33');
});

test('staff add the next month of an index, but leave no hole and foretell nothing', async () => {
  const cidade = await erario.town();
  const ultimo = async () =>
    (await multa(cidade, '2025-01-10', '2040-01-10')).indicesIncompletos.find(({ indice }) => indice === 'ipca')
      .ultimoMes;
  const depois = (mes, meses) =>
    new Date(Date.UTC(mes.slice(0, 4), Number(mes.slice(5)) - 1 + meses)).toISOString().slice(0, 7);
  const informar = (mes) => cidade.mutate('informarIndice', { indice: 'ipca', mes, variacao: '0.4' });
  const publicado = await ultimo();

  await expect(informar(depois(publicado, 1))).rejects.toThrow('ainda não terminou');
  erario.today('2040-01-10');
  await expect(informar(depois(publicado, 2))).rejects.toThrow('lacuna');
  await informar(depois(publicado, 1));
  expect(await ultimo()).toBe(depois(publicado, 1));
});
