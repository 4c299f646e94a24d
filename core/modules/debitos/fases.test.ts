import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { titular } from '../../../test/representacao.js';
import { LOTE, MARIA } from '../../../test/town.js';
import { newId } from '../../platform/index.js';
import { definirRegraDeEncargo } from '../parametros/index.js';
import { bloquear, mudarFase } from './index.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

const PARTES = 'principal correcao juros multa honorarios custas total';

/**
 * Three parcelas of R$ 100,00 from 10 March; the first is sued on 1 July. On the 10th it bears 2,00 of juros and 10,00
 * of multa, then 10% of 112,00 in honorários and 1% of 123,20 in custas.
 */
const AJUIZADO = {
  ...{ principal: '100.00', correcao: '0.00', juros: '2.00', multa: '10.00' },
  ...{ honorarios: '11.20', custas: '1.23', total: '124.43' },
};

async function comUmAjuizado() {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(LOTE.replace(';100;', ';300;'));
  await cidade.lancar(2025);
  const ids = (await cidade.debitos('lote')).map(({ id }) => id);
  erario.today('2025-07-01');
  await cidade.act(async (act) => {
    const regra = { fase: 'execucao', inicio: act.hoje, fundamento: 'Lei 9' };
    await definirRegraDeEncargo(act, { ...regra, encargo: 'honorarios', percentual: '10' });
    await definirRegraDeEncargo(act, { ...regra, encargo: 'custas', percentual: '1' });
    await mudarFase(act, ids.slice(0, 1), 'execucao');
  });
  erario.today('2025-07-10');
  return { cidade, ids };
}

async function semLogin({ visitor }, campos) {
  const passe = await visitor.mutate('identificarImovel', { inscricao: 'lote', cpfCnpj: MARIA }, 'passe');
  return (await visitor.query(`{ imovelConsultado(passe: "${passe}") { debitos { ${campos} } } }`)).imovelConsultado
    .debitos;
}

const texto = async (cidade, { pdf }) => (await pdfPages(await cidade.download(pdf))).join(' ');

test('honorários and custas show wherever charges do, from the statement to the treasury', async () => {
  const { cidade, ids } = await comUmAjuizado();
  const maria = await titular(cidade, MARIA);
  const { extrato } = await cidade.contribuinte(MARIA, `extrato { debitos { fase ${PARTES} } total { ${PARTES} } }`);
  expect(extrato.debitos).toMatchObject([
    { fase: 'EXECUCAO', ...AJUIZADO },
    { fase: 'EXERCICIO', total: '111.50' },
    {},
  ]);
  expect(extrato.total).toMatchObject({ honorarios: '11.20', custas: '1.23', total: '346.93' });
  const antes = await cidade.contribuinte(MARIA, 'extrato(em: "2025-06-30") { debitos { fase honorarios } }');
  expect(antes.extrato.debitos[0]).toEqual({ fase: 'EXERCICIO', honorarios: '0.00' });
  expect((await cidade.query('{ debitos(filtro: { fase: EXECUCAO }) { nodes { id } } }')).debitos.nodes).toEqual([
    { id: ids[0] },
  ]);

  const { debito } = await maria.query(
    `{ debito(id: "${ids[0]}") { atualizado { ${PARTES} } explicacao formaDeCalculo } }`,
  );
  expect(debito.atualizado).toEqual(AJUIZADO);
  expect(debito.explicacao.join(' ')).toMatch(/11,20 de honorários.*ajuizado.*1,23 de custas.*124,43/);
  expect(debito.formaDeCalculo.join(' ')).toMatch(
    /Honorários advocatícios de 10%.*desde 02\/07\/2025\. Base legal: Lei 9/,
  );
  expect((await semLogin(cidade, 'fase acrescimos honorarios custas total'))[0]).toEqual({
    ...{ fase: 'EXECUCAO', acrescimos: '24.43' },
    ...{ honorarios: '11.20', custas: '1.23', total: '124.43' },
  });

  const impresso = await cidade.mutate('emitirExtrato', { contribuinteId: maria.contribuinteId }, 'extrato { pdf }');
  expect(await texto(cidade, impresso)).toMatch(/Honorários\s+Custas.*execução.*10,00\s+11,20\s+1,23\s+124,43/s);
  const guia = await cidade.mutate('emitirGuia', { debitoIds: [ids[0]] }, 'guia { valor vencimento codigoBarras pdf }');
  expect(await texto(cidade, guia)).toMatch(/Honorários\s+Custas.*10,00\s+11,20\s+1,23\s+0,00\s+124,43/s);

  expect(await cidade.pagar(guia)).toMatchObject({ aplicado: '124.43', credito: '0.00' });
  const RESUMO =
    'resumoDaTesouraria(de: "2025-07-01", ate: "2025-07-31") { receitas { nome principal acrescimos total } }';
  expect((await cidade.query(`{ ${RESUMO} }`)).resumoDaTesouraria.receitas.map(Object.values)).toEqual([
    ['IPTU', '100.00', '12.00', '112.00'],
    ['Custas', '0.00', '1.23', '1.23'],
    ['Honorários', '0.00', '11.20', '11.20'],
  ]);
  expect(await cidade.violations()).toEqual([]);
});

test('a hold of an agreement, a notary or a suit says how to pay, and is not lifted by hand', async () => {
  const { cidade, ids } = await comUmAjuizado();
  const [noCartorio, parcelado] = await cidade.act(async (act) => {
    const bloqueio = { inicio: act.hoje, processo: 'nº 1/2025', vinculoId: newId() };
    return [
      ...(await bloquear(act, [ids[1]], { ...bloqueio, causa: 'cartorio', impede: ['guia', 'negociacao'] })),
      ...(await bloquear(act, [ids[2]], { ...bloqueio, causa: 'parcelamento', impede: ['guia', 'cobranca'] })),
    ];
  });
  await cidade.mutate('suspenderDebitos', { debitoIds: [ids[0]], causa: 'PARCELAMENTO', processo: '2/2025' });

  const { extrato } = await cidade.imovel('lote', 'extrato { debitos { bloqueios { suspensao rotulo descricao } } }');
  expect(extrato.debitos.flatMap(({ bloqueios }) => bloqueios.map(Object.values))).toEqual([
    [true, 'Suspenso', 'Parcelamento concedido fora do sistema'],
    [false, 'No cartório', 'No cartório de protesto'],
    [false, 'Parcelado', 'Em um parcelamento'],
  ]);
  expect(await semLogin(cidade, 'impedimentos comoPagar')).toEqual([
    { impedimentos: [], comoPagar: null },
    { impedimentos: ['No cartório'], comoPagar: expect.stringContaining('o pagamento é feito lá') },
    { impedimentos: ['Parcelado'], comoPagar: expect.stringContaining('pelas prestações') },
  ]);

  await expect(cidade.mutate('emitirGuia', { debitoIds: [ids[2]] })).rejects.toThrow(
    /em um parcelamento.*pelas prestações/,
  );
  const prorrogacao = { debitoIds: [ids[1]], vencimento: '2025-08-11', motivo: 'Enchente', fundamento: 'Decreto 1' };
  await expect(cidade.mutate('prorrogarVencimento', prorrogacao)).rejects.toThrow(
    /no cartório.*desistência do protesto/,
  );
  for (const { id } of [noCartorio, parcelado]) {
    const levantamento = cidade.mutate('levantarSuspensao', { bloqueioIds: [id], motivo: 'Pedido' });
    await expect(levantamento).rejects.toThrow('não se levanta à mão');
  }
});
