import { Decimal, definePlugin, regraDeMora } from 'erario/plugin';
import { ajustar, aprovar, desfazer } from '../../../test/ajustes.js';
import { refusal } from '../../../test/client.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { cidadeComAcordo } from '../../../test/parcelamento.js';
import { JOAO, LOTE, MARIA } from '../../../test/town.js';
import { planejarPrescricao } from '../../demo/divida/prescricao.js';

const erario = useInstallation();

/** Ten per cent of multa and nothing else, so that no amount depends on the SELIC of years to come. */
const [iptu] = flatLaw.legislacao.tributos;
const soMulta = definePlugin({
  ...flatLaw,
  nome: 'so-multa',
  legislacao: {
    ...flatLaw.legislacao,
    tributos: [{ ...iptu, mora: [regraDeMora({ ...iptu.mora[0], juros: () => Decimal.ZERO })] }],
  },
});
beforeAll(() => [flatLaw, soMulta].forEach((plugin) => erario.app.plugins.add(plugin)));

/** Maria owes three parcelas of R$ 100,00, due on 10 March, April and May 2025. João owes three of R$ 200,00. */
async function devedores() {
  const cidade = await erario.town({ plugins: [soMulta.nome] });
  await cidade.importar(
    LOTE.replace(';100;', ';300;'),
    LOTE.replace(`lote;${MARIA};Maria da Conceição`, `sitio;${JOAO};João`).replace(';100;', ';600;'),
  );
  await cidade.lancar(2025);
  const ids = async (inscricao) => (await cidade.debitos(inscricao)).map(({ id }) => id);
  return { cidade, fiscal: await cidade.as('fiscal'), maria: await ids('lote'), joao: await ids('sitio') };
}

const prescricaoDe = async (cidade, id, campos = 'situacao ultimoDia') =>
  (await cidade.query(`{ debito(id: "${id}") { prescricao { ${campos} } } }`)).debito.prescricao;

const reconhecer = (quem, debitoIds, dia, outros = {}) =>
  quem.mutate(
    'registrarMarcoDaPrescricao',
    { debitoIds, causa: 'RECONHECIMENTO', dia, referencia: 'Processo 7/2027', ...outros },
    'marcos { id prova { url } }',
  );

async function lista(cidade, filtro = '') {
  const { prescricoes, totalDePrescricoes } = await cidade.query(`{
    prescricoes(filtro: { ${filtro} }) { nodes { valor ultimoDia situacao } }
    totalDePrescricoes(filtro: { ${filtro} }) { quantidade valor } }`);
  return { linhas: prescricoes.nodes.map((linha) => Object.values(linha).join(' ')), total: totalDePrescricoes };
}

test('staff record a fact with its proof, and annul it on every debt, both on record', async () => {
  const { cidade, fiscal, maria } = await devedores();
  erario.today('2027-06-10');
  const envio = await fiscal.fetch('arquivos?nome=termo.pdf&finalidade=prova-da-prescricao', {
    method: 'POST',
    body: '%PDF-1.4 Reconheço a dívida.',
  });
  const [marco] = await reconhecer(fiscal, maria, '2027-06-01', { arquivoId: (await envio.json()).id });
  expect(await prescricaoDe(cidade, maria[2], 'ultimoDia passos { titulo referencia }')).toEqual({
    ultimoDia: '2032-06-01',
    passos: [
      { titulo: 'Vencimento', referencia: null },
      { titulo: 'Reconhecimento da dívida pelo devedor', referencia: 'Processo 7/2027' },
    ],
  });
  expect(String(await fiscal.download(marco.prova.url))).toBe('%PDF-1.4 Reconheço a dívida.');
  expect((await (await cidade.as('parceiro')).fetch(marco.prova.url)).status).toBe(404);

  await expect(reconhecer(fiscal, maria, '2027-06-01')).rejects.toMatchObject(refusal('CONFLITO', 'já consta'));
  await expect(reconhecer(fiscal, maria, '2027-06-11')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'futura'));
  await expect(reconhecer(fiscal, maria, '2024-06-11')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'anterior'));
  await expect(reconhecer(await cidade.as('atendente'), maria, '2027-06-02')).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );

  const anular = () => fiscal.mutate('anularMarcoDaPrescricao', { marcoId: marco.id, motivo: 'Era de outro imóvel' });
  await anular();
  await expect(anular()).rejects.toMatchObject(refusal('CONFLITO', 'já foi anulado'));
  expect(await prescricaoDe(cidade, maria[2], 'ultimoDia marcos { anulado anulacao { motivo } }')).toEqual({
    ultimoDia: '2030-05-10',
    marcos: [{ anulado: true, anulacao: { motivo: 'Era de outro imóvel' } }],
  });
  const { historico } = await cidade.imovel('lote', 'historico(first: 1) { nodes { registro ato { descricao } } }');
  expect(historico.nodes).toEqual([
    { registro: expect.stringContaining('IPTU 2025'), ato: { descricao: expect.stringContaining('Anulação de fato') } },
  ]);
});

test('a revised debt goes on with the term, the facts and the suspensions of the one that it replaces', async () => {
  const { cidade, maria } = await devedores();
  erario.today('2026-02-02');
  await reconhecer(cidade, [maria[1]], '2026-02-02');
  await ajustar(cidade, 'suspenderDebitos', { debitoIds: [maria[0]], causa: 'TUTELA' });
  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, areaTerreno: '330' });
  const { id: lancamentoId } = await cidade.lancamento('lote');
  await ajustar(cidade, 'revisarIptu', { lancamentoId, primeiroVencimento: '2026-03-10' });

  erario.today('2026-02-12');
  const novos = await cidade.debitos('lote', 'id bloqueios { id }');
  expect(await prescricaoDe(cidade, novos[0].id)).toEqual({ situacao: 'PARADA', ultimoDia: null });
  await ajustar(cidade, 'levantarSuspensao', { bloqueioIds: [novos[0].bloqueios[0].id] });
  const prazos = await Promise.all(novos.map(({ id }) => prescricaoDe(cidade, id, 'ultimoDia ultimoDiaNaDuvida')));
  expect(prazos).toEqual([
    { ultimoDia: '2030-03-20', ultimoDiaNaDuvida: '2031-03-10' },
    { ultimoDia: '2031-02-02', ultimoDiaNaDuvida: '2031-04-10' },
    { ultimoDia: '2030-05-10', ultimoDiaNaDuvida: '2031-05-12' },
  ]);
  expect(await prescricaoDe(cidade, maria[0])).toBeNull();
});

test('an agreement stops the clock, and its rescission starts it afresh from the first instalment left unpaid', async () => {
  const { cidade, id, debitoIds } = await cidadeComAcordo(erario);
  expect(await prescricaoDe(cidade, debitoIds[0])).toEqual({ situacao: 'PARADA', ultimoDia: null });
  erario.today('2025-12-04');
  await cidade.mutate('rescindirParcelamento', { parcelamentoId: id, motivo: 'Nada foi pago' });
  const { marcos, ...prazo } = await prescricaoDe(cidade, debitoIds[0], 'ultimoDia ultimoDiaNaDuvida marcos { id }');
  expect(prazo).toEqual({ ultimoDia: '2030-08-11', ultimoDiaNaDuvida: '2030-12-03' });
  await expect(
    cidade.mutate('anularMarcoDaPrescricao', { marcoId: marcos[1].id, motivo: 'Engano' }),
  ).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'Corrija-o lá'));
});

test('the list has what ends within a year, largest first, and follows facts and balances at once', async () => {
  const { cidade, maria, joao } = await devedores();
  erario.today('2029-03-20');
  expect(await lista(cidade)).toEqual({ linhas: [], total: null });
  await cidade.hurry();
  expect(await lista(cidade)).toEqual({
    linhas: ['220.00 2030-03-10 CORRENDO', '110.00 2030-03-10 CORRENDO'],
    total: { quantidade: 2, valor: '330.00' },
  });

  erario.today('2030-03-20');
  await cidade.run('apurarPrescricoes');
  expect((await lista(cidade, 'situacao: CONSUMADA')).total).toEqual({ quantidade: 2, valor: '330.00' });
  expect((await lista(cidade, 'emAteDias: 21')).linhas).toEqual([
    '220.00 2030-04-10 CORRENDO',
    '110.00 2030-04-10 CORRENDO',
  ]);
  const dela = `contribuinteId: "${(await cidade.contribuinte(MARIA)).id}"`;
  expect((await lista(cidade, `${dela}, valorMinimo: "110"`)).total).toEqual({ quantidade: 3, valor: '330.00' });
  expect((await lista(cidade, 'valorMinimo: "110.01"')).total).toEqual({ quantidade: 3, valor: '660.00' });

  await reconhecer(cidade, [joao[1]], '2030-03-19');
  await ajustar(cidade, 'remitirDebitos', { debitoIds: [maria[1]], percentual: '50' });
  expect((await lista(cidade, 'emAteDias: 21')).linhas).toEqual(['55.00 2030-04-10 CORRENDO']);
  await expect(lista(cidade, 'emAteDias: 400')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '365'));
});

test('CTN 156, V: a write-off needs a case and a second person whatever the limits, and is checked again on approval', async () => {
  const { cidade, fiscal, maria, joao } = await devedores();
  const baixar = (debitoIds, outros) => ajustar(fiscal, 'baixarPorPrescricao', { debitoIds, ...outros });
  await cidade.mutate('definirLimitesDosAjustes', { geral: '1000000' });
  await expect(
    cidade.mutate('definirLimitesDosAjustes', { porTipo: [{ tipo: 'prescricao', limite: '9' }] }),
  ).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'sempre pede aprovação'));

  erario.today('2030-03-20');
  await expect(baixar(maria)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'pode ser cobrado até 10/04/2030'));
  await expect(baixar([maria[0]], { processo: null })).rejects.toMatchObject({ campo: 'processo' });
  await expect(
    ajustar(fiscal, 'cancelarDebitos', { debitoIds: [maria[0]], causa: 'PRESCRICAO' }),
  ).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'o seu próprio ajuste'));

  const pedido = await baixar([maria[0], joao[0]]);
  expect([pedido.estado, pedido.valor, (await cidade.saldos('lote'))[0]]).toEqual(['PENDENTE', '300.00', '100.00']);
  const [achado] = await reconhecer(cidade, [joao[0]], '2028-01-04');
  await expect(aprovar(cidade, pedido)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'até 04/01/2033'));
  await cidade.mutate('anularMarcoDaPrescricao', { marcoId: achado.id, motivo: 'Engano' });

  await ajustar(cidade, 'remitirDebitos', { debitoIds: [joao[0]] });
  expect(await aprovar(cidade, pedido)).toMatchObject({
    valor: '100.00',
    efeito: expect.arrayContaining(['Fica de fora o que já não tem saldo: 1 débito.']),
  });
  expect((await cidade.debitos('lote', 'situacao prescricao { situacao }'))[0]).toEqual({
    situacao: 'CANCELADO',
    prescricao: { situacao: 'CONSUMADA' },
  });

  await aprovar(cidade, await desfazer(fiscal, pedido));
  expect((await lista(cidade, 'situacao: CONSUMADA')).total).toEqual({ quantidade: 1, valor: '110.00' });
});

test('a doubtful reading is written off only when asked for, and the ajuste says what the doubt is', async () => {
  const { cidade, fiscal, maria } = await devedores();
  erario.today('2026-03-02');
  await ajustar(cidade, 'prorrogarVencimento', { debitoIds: [maria[0]], vencimento: '2026-03-11' });
  erario.today('2030-06-03');
  await expect(ajustar(fiscal, 'baixarPorPrescricao', { debitoIds: maria })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'só prescreveu em uma leitura da lei. O vencimento foi prorrogado'),
  );

  await cidade.run('apurarPrescricoes');
  const lote = (outros) => ajustar(fiscal, 'baixarPorPrescricao', { filtro: {}, ...outros });
  expect((await lote()).valor).toBe('800.00');
  await expect(lote()).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'já aguardam aprovação'));
  const { valor, efeito } = await lote({ aceitarDuvida: true });
  expect(valor).toBe('100.00');
  expect(efeito.join(' ')).toMatch(/Atenção: em 1 débito, a prescrição depende.*O vencimento foi prorrogado/);
});

test('the demo has a debt that prescribed and two that soon will, however often it is loaded', async () => {
  const { cidade } = await devedores();
  erario.today('2026-01-14');
  const passos = [];
  planejarPrescricao({ session: cidade.session, hoje: '2026-01-15', em: (_, passo) => passos.push(passo) });
  for (const passo of [...passos, ...passos]) await passo();
  expect((await lista(cidade)).linhas).toEqual([
    '3120.00 2025-10-16 CONSUMADA',
    '1840.50 2026-02-28 CORRENDO',
    '620.00 2026-09-11 CORRENDO',
  ]);
});
