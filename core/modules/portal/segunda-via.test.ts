import { getNamedType, isObjectType } from 'graphql';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { consultar, pagarLinha } from '../../../test/portal.js';
import { schema } from '../../../test/schema.js';
import { CASA, LOTE, MARIA, NESGA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { PUBLIC } from '../../platform/index.js';
import { MAX_SOCKETS_PER_ADDRESS } from '../../server/outsider-sockets.js';
import { bloquear } from '../debitos/index.js';

const erario = useInstallation();

const quantasGuias = async (cidade) => (await cidade.query('{ guias { totalCount } }')).guias.totalCount;

test("nothing that a pass shows leads to a type that is not the public's", () => {
  const alcancados = new Set([schema.getType('ImovelConsultado'), schema.getType('GuiaConsultada')]);
  for (const tipo of alcancados)
    for (const { type } of Object.values(tipo.getFields()))
      if (isObjectType(getNamedType(type))) alcancados.add(getNamedType(type));
  expect([...alcancados].map(({ extensions }) => extensions.access)).toEqual(Array(5).fill(PUBLIC));
});

test('the cota única is offered, with its discount, up to its due date and no later', async () => {
  const cidade = await erario.assessed(CASA);
  erario.today('2025-04-10');
  const casa = await consultar(cidade, 'casa');
  const [{ lancamentoId: cotaUnicaDe, ...cota }] = (
    await casa.ver('cotasUnicas { lancamentoId descricao vencimento desconto total }')
  ).cotasUnicas;
  expect(cota).toEqual({ descricao: 'IPTU 2025', vencimento: '2025-04-10', desconto: '135.90', total: '842.10' });
  const guia = await casa.guia({ cotaUnicaDe });
  expect(guia).toMatchObject({ valor: '842.10', numero: '00000001' });
  expect((await cidade.carne('casa'))[0].valor).toBe('842.10');
  expect(await quantasGuias(cidade)).toBe(9);

  erario.today('2025-04-11');
  const depois = await consultar(cidade, 'casa');
  expect(await depois.ver('cotasUnicas { total }')).toEqual({ cotasUnicas: [] });
  await expect(depois.guia({ cotaUnicaDe })).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'não vale mais'));
});

test('paying one parcela takes it off the list and ends the cota única', async () => {
  const cidade = await erario.assessed(CASA);
  const casa = await consultar(cidade, 'casa');
  const ids = await casa.ids();
  await pagarLinha(cidade, await casa.guia({ debitoIds: [ids[0]] }));
  expect([await casa.ids(), await casa.ver('cotasUnicas { total }')]).toEqual([ids.slice(1), { cotasUnicas: [] }]);
});

test("a late debt is shown and charged at today's value, and its guia settles it", async () => {
  const cidade = await erario.assessed(NESGA.replace('nesga;;', `nesga;${MARIA};Maria`));
  erario.today('2025-04-11');
  const nesga = await consultar(cidade, 'nesga');
  expect((await nesga.ver('debitos { acrescimos total vencido }')).debitos).toEqual([
    { acrescimos: '0.21', total: '63.21', vencido: true },
  ]);
  const guia = await nesga.guia({ debitoIds: await nesga.ids() });
  expect(guia).toMatchObject({ valor: '63.21', vencimento: '2025-04-11', debitos: ['IPTU 2025, parcela única'] });
  expect(await pagarLinha(cidade, guia)).toMatchObject({ aplicado: '63.21', credito: '0.00' });
  expect(await nesga.ids()).toEqual([]);
});

test('asking again, even at once and in another order, gives the same guia until its price changes', async () => {
  const cidade = await erario.assessed(CASA);
  erario.today('2025-04-15');
  const casa = await consultar(cidade, 'casa');
  const [a, b] = await casa.ids();
  const guias = await Promise.all(
    [
      [a, b],
      [b, a],
      [a, b, a],
    ].map((debitoIds) => casa.guia({ debitoIds })),
  );
  expect([guias.map(({ numero }) => numero), await quantasGuias(cidade)]).toEqual([Array(3).fill('00000001'), 1]);
  expect((await casa.guia({ debitoIds: [a] })).numero).toBe('00000002');

  erario.today('2025-04-16');
  expect((await (await consultar(cidade, 'casa')).guia({ debitoIds: [a, b] })).numero).toBe('00000003');
});

test("a parcela in time is the carnê's own guia, and a dearer one from the counter is passed over", async () => {
  const cidade = await erario.assessed(CASA);
  await cidade.carne('casa');
  erario.today('2025-04-08');
  const casa = await consultar(cidade, 'casa');
  const debitoIds = (await casa.ids()).slice(0, 1);
  await cidade.mutate('emitirGuia', { debitoIds, vencimento: '2025-04-30' });
  expect(await casa.guia({ debitoIds })).toMatchObject({ numero: '00000002', valor: '122.25' });
});

test('a suspended debt is marked and may be paid; one barred from guias may not', async () => {
  const cidade = await erario.assessed(CASA);
  const casa = await consultar(cidade, 'casa');
  const [a, b] = await casa.ids();
  await cidade.mutate('suspenderDebitos', { debitoIds: [a], causa: 'IMPUGNACAO', processo: '1' });
  await cidade.act((act) =>
    bloquear(act, [b], { causa: 'cartorio', impede: ['guia'], inicio: act.hoje, processo: null }),
  );
  const { debitos, cotasUnicas } = await casa.ver('debitos { suspenso pagavel } cotasUnicas { total }');
  expect([debitos[0], debitos[1], cotasUnicas]).toEqual([
    { suspenso: true, pagavel: true },
    { suspenso: false, pagavel: false },
    [],
  ]);
  expect((await casa.guia({ debitoIds: [a] })).valor).toBe('122.25');
  await expect(casa.guia({ debitoIds: [b] })).rejects.toMatchObject({ code: 'OPERACAO_RECUSADA' });
});

test("a pass serves for its own property alone, even against its owner's others", async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const [casa, lote] = [await consultar(cidade, 'casa'), await consultar(cidade, 'lote')];
  const [[daCasa], [doLote]] = [await casa.ids(), await lote.ids()];
  const cotaUnicaDe = (await cidade.lancamento('lote')).id;
  for (const escolha of [{ debitoIds: [doLote] }, { debitoIds: [daCasa, doLote] }, { cotaUnicaDe }])
    await expect(casa.guia(escolha)).rejects.toMatchObject({ code: 'NAO_ENCONTRADO' });
  await expect(casa.guia({ debitoIds: [] })).rejects.toMatchObject({ code: 'ENTRADA_INVALIDA' });
  expect(await quantasGuias(cidade)).toBe(0);

  const guia = await lote.guia({ debitoIds: [doLote] });
  const ler = ({ passe }, numero) =>
    cidade.visitor.query(`{ guiaConsultada(passe: "${passe}", numero: "${numero}") { valor } }`);
  expect(await ler(lote, guia.numero)).toEqual({ guiaConsultada: { valor: '78.75' } });
  for (const numero of [guia.numero, 'x'])
    await expect(ler(casa, numero)).rejects.toMatchObject({ code: 'NAO_ENCONTRADO' });
  const feed = casa.seguir(guia);
  expect([await until(() => feed.end), feed.values]).toMatchObject([[{ extensions: { code: 'NAO_ENCONTRADO' } }], []]);
});

test('the PDF scans as the page reads, shows no more of the owner, and its link lasts a day', async () => {
  const cidade = await erario.assessed(CASA.replace(';10;', ';7654;'));
  const casa = await consultar(cidade, 'casa');
  const guia = await casa.guia({ debitoIds: (await casa.ids()).slice(0, 1) });
  const pdf = await cidade.visitor.download(guia.pdf);
  const texto = (await pdfPages(pdf)).join();
  expect(texto).toMatch(/Maria C\..*Rua São João - Centro.*122,25/);
  expect(texto).not.toMatch(/Conceição|982\.247|, 7654/);
  expect(await scanPdf(pdf)).toContain(guia.pix);

  const status = async (caminho) => (await cidade.visitor.fetch(caminho)).status;
  expect(await status(guia.pdf.replace('/guia/', '/certidao/'))).toBe(404);
  expect(await status(`copias/guia/${casa.passe}`)).toBe(404);
  erario.today('2025-01-16');
  expect(await status(guia.pdf)).toBe(404);
});

test('too many downloads get a 429 that says when to come back', async () => {
  const { visitor } = await erario.town();
  for (let vez = 0; vez < 60; vez++) await visitor.fetch('copias/guia/x');
  const { status, headers } = await visitor.fetch('copias/guia/x');
  expect([status, headers.get('retry-after')]).toEqual([429, '600']);
});

describe('a visitor who waits for a payment', () => {
  async function esperando() {
    const cidade = await erario.assessed(CASA);
    const casa = await consultar(cidade, 'casa');
    const guia = await casa.guia({ debitoIds: (await casa.ids()).slice(0, 1) });
    const feed = casa.seguir(guia);
    await until(() => feed.values.length);
    return { cidade, casa, guia, feed };
  }

  test('hears of it when it arrives', async () => {
    const { cidade, guia, feed } = await esperando();
    await pagarLinha(cidade, guia);
    expect([await until(() => feed.end), feed.values]).toEqual([
      'complete',
      [{ situacao: 'A_VENCER' }, { situacao: 'PAGA' }],
    ]);
  });

  test('hears nothing once the pass expires', async () => {
    const { cidade, guia, feed } = await esperando();
    erario.today('2025-01-16');
    await pagarLinha(cidade, guia);
    expect(await until(() => feed.end)).toMatchObject([{ extensions: { campo: 'passe' } }]);
    expect(feed.values).toHaveLength(1);
  });

  test('may be signed in to an account that has nothing to do with the property', async () => {
    const cidade = await erario.assessed(CASA);
    const casa = await consultar({ visitor: await cidade.cidadao('inquilino@example.com') }, 'casa');
    const guia = await casa.guia({ debitoIds: (await casa.ids()).slice(0, 1) });
    const feed = casa.seguir(guia);
    await pagarLinha(cidade, guia);
    expect([await until(() => feed.end), feed.values.at(-1)]).toEqual(['complete', { situacao: 'PAGA' }]);
  });

  test('follows nothing else', async () => {
    const feed = (await erario.town()).visitor.subscribe('subscription { pagamentoRecebido { valor } }');
    expect(await until(() => feed.end)).toMatchObject([{ extensions: { code: 'NAO_AUTENTICADO' } }]);
  });

  test('shares a bounded number of connections with others at the same address', async () => {
    const { casa, guia, feed } = await esperando();
    const feeds = [feed, ...Array.from({ length: MAX_SOCKETS_PER_ADDRESS + 1 }, () => casa.seguir(guia))];
    await until(() => feeds.every(({ values, end }) => values.length || end));
    expect(feeds.flatMap(({ end }) => end?.reason ?? [])).toEqual(['MUITAS_TENTATIVAS', 'MUITAS_TENTATIVAS']);
    await Promise.all(feeds.map(({ close }) => close()));

    await until(async () => {
      const outro = casa.seguir(guia);
      await until(() => outro.values.length || outro.end);
      await outro.close();
      return outro.values.length;
    });
  });
});
