import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';

const erario = useInstallation();

const multa = async (cidade, vencimento, pagamento) =>
  (
    await cidade.query(
      `{ s: simularAtualizacao(input: { tributo: "iptu", principal: "100", vencimento: "${vencimento}", pagamento: "${pagamento}" }) { multa indicesIncompletos { indice ultimoMes } } }`,
    )
  ).s;

test('a local holiday moves the last day to pay, in that town alone', async () => {
  const [cidade, vizinha] = [await erario.town(), await erario.town()];
  await cidade.mutate('incluirFeriado', { data: '2025-06-24', nome: 'São João' });
  expect((await multa(cidade, '2025-06-24', '2025-06-25')).multa).toBe('0.00');
  expect((await multa(vizinha, '2025-06-24', '2025-06-25')).multa).toBe('0.33');
  await cidade.mutate('excluirFeriado', { data: '2025-06-24' });
  expect((await multa(cidade, '2025-06-24', '2025-06-25')).multa).toBe('0.33');
});

const indice = async (cidade, codigo) =>
  (await cidade.query('{ indices { codigo emUso ultimoMes mesesEmFalta aviso } }')).indices.find(
    (um) => um.codigo === codigo,
  );
const depois = (mes, meses) =>
  new Date(Date.UTC(mes.slice(0, 4), Number(mes.slice(5)) - 1 + meses)).toISOString().slice(0, 7);

test('staff add the next months of an index, all or none, and leave no hole and foretell nothing', async () => {
  const cidade = await erario.town();
  const { ultimoMes } = await indice(cidade, 'ipca');
  const informar = (...passos) =>
    cidade.mutate('informarIndice', {
      indice: 'ipca',
      meses: passos.map((n) => ({ mes: depois(ultimoMes, n), variacao: '0.4' })),
    });
  const usado = async () =>
    (await multa(cidade, '2025-01-10', '2040-01-10')).indicesIncompletos.find(({ indice }) => indice === 'ipca')
      .ultimoMes;

  await expect(informar(1)).rejects.toThrow('ainda não terminou');
  erario.today('2040-01-10');
  await expect(informar(1, 3)).rejects.toThrow('lacuna');
  await expect(informar(1, 1)).rejects.toThrow('duas vezes');
  expect(await usado()).toBe(ultimoMes);
  await informar(2, 1);
  await informar(2, 3);
  expect(await usado()).toBe(depois(ultimoMes, 3));
});

test('correcting a month takes a reason, and the trail keeps what it was', async () => {
  const cidade = await erario.town();
  const pedido = { indice: 'ipca', meses: [{ mes: '2024-01', variacao: '0.24' }] };
  await expect(cidade.mutate('informarIndice', pedido)).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'já consta com 0,42%', 'motivo'),
  );
  await cidade.mutate('informarIndice', { ...pedido, motivo: 'Conferido no IBGE' });
  const { atos } = await cidade.query('{ atos(first: 1) { nodes { motivo alteracoes { nodes { antes depois } } } } }');
  expect(atos.nodes).toMatchObject([
    {
      motivo: 'Conferido no IBGE',
      alteracoes: { nodes: [{ antes: { variacao: '0.42' }, depois: { variacao: '0.24' } }] },
    },
  ]);
});

test('an index is stale after the 15th of the month that follows the first one missing, and only one in use warns', async () => {
  const [santarem, muriae] = [await erario.town(), await erario.town({ plugins: ['muriae'] })];
  const { ultimoMes } = await indice(santarem, 'ipca');
  erario.today(`${depois(ultimoMes, 2)}-15`);
  expect(await indice(santarem, 'ipca')).toMatchObject({ emUso: true, mesesEmFalta: [], aviso: null });
  erario.today(`${depois(ultimoMes, 2)}-16`);
  const mesesEmFalta = [depois(ultimoMes, 1)];
  expect(await indice(santarem, 'ipca')).toMatchObject({
    mesesEmFalta,
    aviso: expect.stringContaining('sem a correção'),
  });
  expect(await indice(muriae, 'ipca')).toMatchObject({ emUso: false, mesesEmFalta, aviso: null });
  erario.today('2040-01-10');
  expect((await indice(muriae, 'selic')).aviso).toContain('teto');
});
