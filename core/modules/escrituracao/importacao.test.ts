import { notaNacional } from '../../../test/adn/notas.js';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { declaracao, declarar, empresa, guiaDoIss, tomado } from '../../../test/iss.js';
import { receberDoAdn } from '../adn/index.js';

const erario = useInstallation();

// Under Santarém's example law R$ 1.000,00 of 14.01 owes 50,00. Today is 15 January 2025.
const JANEIRO = '2025-01';

const fatura = (numero, { nome = 'Acme Inc.', valorServicos = '1000.00' } = {}) =>
  tomado({
    ...{ numero, serie: null, emitidoEm: '2025-01-05' },
    prestador: { nome, endereco: { pais: 'US' } },
    dps: { item: '14.01', valorServicos },
  });

/** As the Oficina issues it nationally for what it took from Acme: under a number of its own, citing a document of Acme's. */
function notaDoTomador(numero, referencia, valorServicos = 1000_00n) {
  const nota = notaNacional({ numero, dps: { valorServicos } });
  const xml = nota.xml
    .replace('<tpEmit>1<', '<tpEmit>2<')
    .replace(/<prest><CNPJ>\d+<\/CNPJ>/, '<prest><NIF>12-345</NIF><xNome>ACME, INC</xNome>')
    .replace('</serv>', `<infoCompl><docRef>${referencia}</docRef></infoCompl></serv>`);
  return { ...nota, xml };
}

async function abrir() {
  const town = await erario.town();
  const oficina = await empresa(town);
  return {
    town,
    oficina,
    receber: (...notas) =>
      receberDoAdn(
        town.session,
        notas.map(({ xml }) => xml),
      ),
    totais: async () => (await declaracao(town, oficina, JANEIRO, 'totais { iss aPagar }')).totais,
  };
}
const jaVeio = refusal('CONFLITO', 'repositório nacional');

test.each([
  ['cites its invoice', 'INV-2025-077', null],
  ['has its provider, month and price', 'Contrato anual', expect.stringContaining('declarado nº 77')],
])(
  'an import that was declared and paid is not owed again by a national note that %s',
  async (_como, referencia, observacao) => {
    const { town, oficina, receber, totais } = await abrir();
    await declarar(town, oficina, fatura('77'));
    await town.pagar({ ...(await guiaDoIss(town, oficina, { meses: [JANEIRO] })), pagoEm: '2025-01-15' });
    await receber(notaDoTomador(1, referencia));
    expect(await totais()).toEqual({ iss: '50.00', aPagar: '0.00' });
    expect((await town.query('{ documentosDoAdn { nodes { observacao } } }')).documentosDoAdn.nodes).toEqual([
      { observacao },
    ]);
    await expect(declarar(town, oficina, fatura('77'))).rejects.toMatchObject(jaVeio);
  },
);

test('an import that came from the national repository is not declared, unless its note is cancelled', async () => {
  const { town, oficina, receber, totais } = await abrir();
  const nota = notaDoTomador(1, 'INV-77');
  await receber(nota);
  for (const repetida of [fatura('77', { valorServicos: '990.00' }), fatura('5')])
    await expect(declarar(town, oficina, repetida)).rejects.toMatchObject(jaVeio);
  await receber({ xml: nota.evento('cancelamento') });
  await declarar(town, oficina, fatura('77'));
  expect((await totais()).iss).toBe('50.00');
});

test('a national note stands for one invoice, so other imports are still owed', async () => {
  const { town, oficina, receber, totais } = await abrir();
  await declarar(town, oficina, fatura('77', { nome: 'Globex' }));
  await declarar(town, oficina, fatura('76'));
  await declarar(town, oficina, fatura('77', { valorServicos: '900.00' }));
  // The invoice that it cites gives way, though it was declared at another rate of exchange.
  await receber(notaDoTomador(1, '77'));
  expect((await totais()).iss).toBe('150.00');
  await declarar(town, oficina, fatura('78'));
  await receber(notaDoTomador(2, '79', 200_00n));
  expect((await totais()).iss).toBe('210.00');
});
