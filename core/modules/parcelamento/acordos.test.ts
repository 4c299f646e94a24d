import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { LOTE, MARIA } from '../../../test/town.js';
import { travarDebitos } from '../debitos/index.js';
import { andamentoPorParcelamento } from './andamento.js';
import { consolidar, firmarAcordo } from './firmar-acordo.js';
import { emitirGuiasDoAcordo } from './guias-do-acordo.js';
import { parcelamentoPorId } from './parcelamento.js';
import { montarPlano } from './plano.js';
import { rescindir } from './vigencia.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

const TERMOS = {
  descontos: { multa: '100', juros: '50' },
  jurosAoMes: '0',
  capitalizados: false,
  imputacao: 'mais_antigo',
  multaPorAtraso: '2',
  jurosPorMesDeAtraso: '0',
  suspendeDesde: 'assinatura',
};

/**
 * Three parcelas of R$ 100,00 from 10 March. On 10 July each bears 10,00 of multa, and 2,00, 1,50 and 1,00 of juros.
 * With the discounts they come to 101,00 + 100,75 + 100,50 = 302,25.
 */
async function acordo(termos = {}, prestacoes = 3) {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(LOTE.replace(';100;', ';300;'));
  await cidade.lancar(2025);
  const carne = await cidade.carne('lote');
  erario.today('2025-07-10');
  const debitoIds = (await cidade.debitos('lote')).map(({ id }) => id);
  const { id: contribuinteId } = await cidade.contribuinte(MARIA);
  const [parcelamento, guiaIds] = await cidade.act(async (act) => {
    const seus = { ...TERMOS, ...termos };
    const debitos = await consolidar(act, await travarDebitos(act, debitoIds), seus);
    const plano = montarPlano(debitos, { entrada: null, prestacoes, primeiroVencimento: '2025-08-11' }, seus);
    const firmado = await firmarAcordo(act, { contribuinteId, debitoIds, termos: seus, plano });
    const [suas] = await andamentoPorParcelamento(act, [firmado.id]);
    const pedidos = suas.map((prestacao) => ({ prestacoes: [prestacao], vencimento: prestacao.vencimento }));
    return [firmado, await emitirGuiasDoAcordo(act, firmado, pedidos)];
  });
  const guia = async (id) =>
    (await cidade.query(`{ guia(id: "${id}") { id valor vencimento codigoBarras situacao } }`)).guia;
  const atual = () => cidade.act(async (act) => (await parcelamentoPorId(act, [parcelamento.id]))[0]);
  return { cidade, carne, parcelamento, guia, atual, guias: await Promise.all(guiaIds.map(guia)) };
}

test.each(['mais_antigo', 'proporcional'])(
  'paid in full, by %s, an agreement settles its debts and posts all its discounts',
  async (imputacao) => {
    const { cidade, guias, atual } = await acordo({ imputacao });
    expect(guias.map(({ valor }) => valor)).toEqual(['100.75', '100.75', '100.75']);
    erario.today('2025-11-01');
    expect(await cidade.pagar(guias[2], guias[0])).toMatchObject({ aplicado: '201.50', credito: '0.00' });
    expect((await atual()).quitadoEm).toBeNull();
    await cidade.pagar(guias[1]);
    expect(await cidade.razao()).toMatchObject({
      lancado: '334.50',
      perdoado: '32.25',
      recebido: '302.25',
      aReceber: '0.00',
    });
    expect((await atual()).quitadoEm).toBe('2025-11-01');
  },
);

test('an old guia paid during the agreement, and an instalment paid twice, are credit', async () => {
  const { cidade, carne, guias, guia } = await acordo();
  expect((await guia(carne[1].id)).situacao).toBe('SEM_EFEITO');
  erario.today('2025-09-01');
  const baixa = await cidade.pagar({ ...carne[1], pagoEm: '2025-07-11' }, guias[0], guias[0]);
  expect(baixa).toMatchObject({ aplicado: '100.75', credito: '200.75' });
});

test('a late instalment bears its own multa, and a short one leaves its rest', async () => {
  const { cidade, guias } = await acordo();
  erario.today('2025-09-01');
  // 100,75 and 2% are 102,77, so the face value leaves 1,98 of the instalment, which costs 2,02.
  await cidade.pagar({ ...guias[0], pagoEm: '2025-08-20' });
  expect(await cidade.pagar({ ...guias[0], pagoEm: '2025-08-21' })).toMatchObject({
    aplicado: '2.02',
    credito: '98.73',
  });
});

test('a payment made before the agreement and reported after it counts, and the instalments shrink', async () => {
  const { cidade, carne, guias, atual } = await acordo();
  erario.today('2025-11-01');
  await cidade.pagar(carne[3]);
  expect(await cidade.pagar(...guias)).toMatchObject({ aplicado: '201.75', credito: '100.50' });
  expect((await atual()).quitadoEm).toBe('2025-11-01');
});

test('on rescission each debt keeps the principal that was not paid, and later instalments earn no discount', async () => {
  const { cidade, parcelamento, guias, guia } = await acordo({}, 2);
  erario.today('2025-09-01');
  // 151,13 pays the first debt's 101,00, and 50,13 of the second's 100,75: 49,76 of its principal.
  await cidade.pagar(guias[0]);
  await cidade.act((act) => rescindir(act, parcelamento));
  expect(await cidade.saldos('lote')).toEqual(['0.00', '50.24', '100.00']);
  expect((await guia(guias[1].id)).situacao).toBe('SEM_EFEITO');
  erario.today('2025-10-01');
  // On 11 September they come to 56,52 and 112,00, of which 151,12 pays the same fraction, by the largest remainder.
  await cidade.pagar(guias[1]);
  expect(await cidade.saldos('lote')).toEqual(['0.00', '5.19', '10.32']);
});

test('with interest the instalments are equal, as in the Price table', async () => {
  const { guias } = await acordo({ jurosAoMes: '1', capitalizados: true });
  // 302,25 × 0,01 ÷ (1 − 1,01⁻³)
  expect(guias.map(({ valor }) => valor)).toEqual(['102.77', '102.77', '102.77']);
});
