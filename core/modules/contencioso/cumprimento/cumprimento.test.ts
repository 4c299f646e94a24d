import { ajustar } from '../../../../test/ajustes.js';
import { comAuto, darCiencia, DE_OUTUBRO, lerAuto } from '../../../../test/autos.js';
import { refusal } from '../../../../test/client.js';
import { cienciaDaDecisao, impugnar, julgar, lerImpugnacao } from '../../../../test/contencioso.js';
import { comCdas, comMulta } from '../../../../test/divida.js';
import { useInstallation } from '../../../../test/installation.js';
import { emitir, empresa, guiaDoIss, OFICINA, servico } from '../../../../test/iss.js';
import { comParcelamento } from '../../../../test/parcelamento.js';
import { flatLaw } from '../../../../test/flat-law.js';
import { servidor } from '../../../../test/processos.js';
import { titular } from '../../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../test/town.js';
import { read, sql } from '../../../platform/index.js';
import { emitirCdas, inscreverDebitos } from '../../divida-ativa/index.js';

const erario = useInstallation();

const comJulgadora = (cidade) => servidor(cidade, 'Bia', { papeis: ['julgador'] });
const credito = async (cidade, cpfCnpj) => (await cidade.contribuinte(cpfCnpj, 'credito')).credito;

/** Judges it in part, and has the taxpayer accept that at the counter. Gives the effect that the judge saw. */
async function reduzir(cidade, julgadora, disputa, valores, hoje = '2025-01-15') {
  const efeito = await julgar(julgadora, disputa, [valores]);
  await cienciaDaDecisao(cidade, disputa, hoje);
  await cidade.mutate('desistirDaImpugnacao', { processoId: disputa.processoId });
  return efeito.join(' ');
}

test('relief of IPTU revises one receita in every parcela, for all who owe it, and what was overpaid is credit (CTN 145)', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE.replace(MARIA, JOAO));
  const [maria, joao, bia] = [await titular(cidade, MARIA), await titular(cidade, JOAO), await comJulgadora(cidade)];
  const titulares = [maria, joao].map(({ contribuinteId }) => ({ contribuinteId }));
  await cidade.mutate('definirTitulares', { imovelId: (await cidade.imovel('casa')).id, titulares });
  await cidade.lancar(2025);
  await cidade.mutate('definirLimitesDosAjustes', { geral: '1.00' });
  const [cotaUnica] = await cidade.carne('casa');
  const { id: lancamentoId } = await cidade.lancamento('casa');
  await expect(impugnar(cidade, { lancamentoId })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'qual dos responsáveis'),
  );
  const disputa = await impugnar(maria, { lancamentoId });
  await expect(impugnar(joao, { lancamentoId })).rejects.toMatchObject(refusal('CONFLITO', 'já está em discussão'));
  expect(
    (await joao.query(`{ lancamento(id: "${lancamentoId}") { impugnacoes { id } } }`)).lancamento.impugnacoes,
  ).toEqual([]);
  await cidade.mutate('definirLimitesDosAjustes', {});
  await cidade.mutate('revisarIptu', { lancamentoId, motivo: 'Conferência' });
  await cidade.mutate('definirLimitesDosAjustes', { geral: '1.00' });
  await cidade.pagar({ ...cotaUnica, pagoEm: '2025-01-15' });

  expect(await reduzir(cidade, bia, disputa, { IPTU: '500.00' })).toContain('revisto de R$ 978,00 para R$ 572,00');
  // 500,00 and 72,00 of coleta. The cota única keeps its 15% of the IPTU: 497,00, where 842,10 were paid.
  const revisto = await cidade.lancamento(
    'casa',
    'id imposto total notificacao { meio } debitos { valor vencimento saldo }',
  );
  // It had no notice on record, so the decision's counts as that.
  expect(revisto).toMatchObject({ imposto: '500.00', total: '572.00', notificacao: { meio: 'PESSOAL' } });
  expect(revisto.debitos.map(({ valor, saldo }) => `${valor} ${saldo}`)).toEqual(Array(8).fill('71.50 0.00'));
  expect(revisto.debitos[0].vencimento).toBe('2025-04-10');
  expect((await cidade.razao()).creditos).toBe('345.10');

  await cidade.lancar(2025);
  await cidade.mutate('definirLimitesDosAjustes', {});
  await expect(cidade.mutate('revisarIptu', { lancamentoId: revisto.id, motivo: 'De novo' })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'R$ 406,00 a mais'),
  );
  expect((await joao.query(`{ lancamento(id: "${revisto.id}") { emVigor } }`)).lancamento.emVigor).toBe(true);

  const doLote = await impugnar(joao, { lancamentoId: (await cidade.lancamento('lote')).id });
  expect(await lerImpugnacao(joao, doLote, 'prazoAte tempestiva')).toEqual({ prazoAte: null, tempestiva: true });
  await julgar(bia, doLote, ['PROCEDENTE']);
  await cidade.lancar(2025);
  expect(await cidade.lancamento('lote', 'emVigor')).toEqual({ emVigor: false });
});

test('ISS that follows the books is extinguished instead (CTN 156, IX), and they neither undo the relief nor double it', async () => {
  const cidade = await erario.town();
  const [oficina, bia] = [await empresa(cidade), await comJulgadora(cidade)];
  const notas = [await emitir(cidade, oficina), await emitir(cidade, oficina)];
  const guia = await guiaDoIss(cidade, oficina, { nfseIds: notas.map(({ id }) => id) });
  await cidade.pagar({ ...guia, pagoEm: '2025-01-15' });
  const [{ id: lancamentoId }] = (await cidade.contribuinte(OFICINA, 'lancamentos { nodes { id } }')).lancamentos.nodes;

  erario.today('2025-01-16');
  const disputa = await impugnar(cidade, { lancamentoId });
  // Declared tax has no notice: twenty business days from its due date, 10 February, with Carnival between.
  expect(await lerImpugnacao(cidade, disputa, 'prazoAte')).toEqual({ prazoAte: '2025-03-12' });
  expect(await reduzir(cidade, bia, disputa, { ISS: '30.00' }, '2025-01-16')).toContain('R$ 70,00 dele são extintos');
  expect(await credito(cidade, OFICINA)).toBe('70.00');
  // The books now say 50,00, and the decision still 30,00.
  await cidade.mutate('cancelarNfse', {
    empresaId: oficina.id,
    nfseId: notas[0].id,
    causa: 'DUPLICIDADE',
    justificativa: 'Emitida duas vezes',
  });
  expect(await credito(cidade, OFICINA)).toBe('70.00');

  const fixo = { regime: 'fixo', categoria: 'Nível superior' };
  const dentista = await empresa(cidade, { cpfCnpj: JOAO, tipo: 'autonomo', enquadramento: fixo });
  const { id } = await cidade.mutate(
    'lancarIssFixoDaEmpresa',
    { empresaId: dentista.id, exercicio: 2025 },
    'lancamento { id }',
  );
  await reduzir(cidade, bia, await impugnar(cidade, { lancamentoId: id }), { ISS: '0.02' }, '2025-01-16');
  await cidade.run('lancarIssFixo', { exercicio: 2025 });
  const { extrato } = await cidade.contribuinte(JOAO, 'extrato { debitos { principal } }');
  expect(extrato.debitos).toEqual([{ principal: '0.01' }, { principal: '0.01' }]);
});

test('the rest of an inscribed debt is inscribed again after its time to pay, citing the case, and an agreement is no dispute', async () => {
  erario.app.plugins.add(flatLaw);
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(LOTE, CASA);
  await cidade.lancar(2024);
  const bia = await comJulgadora(cidade);
  const [cdaId] = await comCdas(cidade, 'lote');
  const doLote = await impugnar(cidade, { lancamentoId: (await cidade.lancamento('lote')).id });
  expect(await reduzir(cidade, bia, doLote, { IPTU: '60.00' })).toContain('A inscrição em dívida ativa perde o efeito');
  expect((await cidade.query(`{ cda(id: "${cdaId}") { canceladaEm } }`)).cda.canceladaEm).toBe('2025-01-15');

  const { id: contribuinteId } = await cidade.contribuinte(MARIA);
  const enderecos = [{ tipo: 'CORRESPONDENCIA', logradouro: 'Rua A', cidade: 'Belém', uf: 'PA' }];
  const pessoa = await cidade.mutate(
    'cadastrarContribuinte',
    { cpfCnpj: JOAO, nome: 'João', enderecos },
    'contribuinte { id }',
  );
  const multa = await comMulta(cidade, pessoa.id);
  // Notice came on 10 October 2024, so its twenty business days ended on 7 November.
  const daMulta = await impugnar(cidade, { lancamentoId: multa.id });
  expect(await lerImpugnacao(cidade, daMulta, 'prazoAte tempestiva')).toEqual({
    prazoAte: '2024-11-07',
    tempestiva: false,
  });
  await bia.mutate('admitirImpugnacao', { processoId: daMulta.processoId, texto: 'A carta foi a outro endereço.' });
  await reduzir(cidade, bia, daMulta, { Multas: '200.00' });

  const daCasa = await cidade.lancamento('casa', 'id debitos { id }');
  await comParcelamento(cidade, [daCasa.debitos[0].id]);
  await expect(impugnar(cidade, { lancamentoId: daCasa.id, contribuinteId })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'confessado em um parcelamento'),
  );

  const restos = await read(cidade.session, (tx) =>
    tx.query(
      sql`select d.id from debito d join lancamento l on l.id = d.lancamento_id where l.substitui_id is not null`,
    ),
  );
  const inscrever = () =>
    cidade.act((act) =>
      inscreverDebitos(
        act,
        restos.map(({ id }) => id),
      ),
    );
  erario.today('2025-02-14');
  expect((await inscrever()).inscricaoIds).toEqual([]);
  erario.today('2025-02-15');
  const { inscricaoIds, devolvidos } = await inscrever();
  expect(devolvidos).toEqual([]);
  expect((await cidade.act((act) => emitirCdas(act, inscricaoIds))).cdaIds).toHaveLength(2);
  const processos = await read(cidade.session, (tx) =>
    tx.query(
      sql`select teor ->> 'processo' as processo from inscricao_em_divida where id = any(${inscricaoIds}) order by 1`,
    ),
  );
  expect(processos).toEqual([{ processo: '1/2025' }, { processo: 'AI 12/2024; impugnação 2/2025' }]);
});

test('what the books add before a decision is final was never in dispute, and stays owed', async () => {
  erario.today('2025-01-15');
  const cidade = await erario.town();
  const [oficina, bia] = [await empresa(cidade), await comJulgadora(cidade)];
  const { id: nfseId } = await emitir(cidade, oficina);
  await guiaDoIss(cidade, oficina, { nfseIds: [nfseId] });
  const [{ id: lancamentoId }] = (await cidade.contribuinte(OFICINA, 'lancamentos { nodes { id } }')).lancamentos.nodes;
  const disputa = await impugnar(cidade, { lancamentoId });
  await julgar(bia, disputa, [{ ISS: '30.00' }]);

  // The decision took 20,00 off 50,00, and the substitute's ISS is 150,00.
  const dps = servico({ valorServicos: '3000.00' });
  await cidade.mutate('substituirNfse', { nfseId, empresaId: oficina.id, causa: 'ERRO_NA_EMISSAO', dps });
  await cienciaDaDecisao(cidade, disputa, '2025-01-15');
  await cidade.mutate('desistirDaImpugnacao', { processoId: disputa.processoId });
  expect((await cidade.razao()).aReceber).toBe('130.00');
  expect((await lerImpugnacao(cidade, disputa, 'objetos { mantido }')).objetos).toEqual([{ mantido: '130.00' }]);
});

test('a decision binds later revisions even if its batch was undone before it was final, and stops no other property', async () => {
  erario.today('2025-01-15');
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE);
  const { id: tarefaId } = await cidade.lancar(2025);
  const { id: lancamentoId } = await cidade.lancamento('casa');
  const disputa = await impugnar(cidade, { lancamentoId });
  await julgar(await comJulgadora(cidade), disputa, [{ IPTU: '500.00' }]);
  await cidade.run('desfazerLote', { tarefaId, motivo: 'Planta errada' });
  await cienciaDaDecisao(cidade, disputa, '2025-01-15');
  await cidade.mutate('desistirDaImpugnacao', { processoId: disputa.processoId });
  await expect(
    cidade.mutate('lancarIptuDoImovel', { imovelId: (await cidade.imovel('casa')).id, exercicio: 2025 }),
  ).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'R$ 406,00 a mais'));
  await cidade.lancar(2025);
  const emVigor = async (inscricao) => (await cidade.lancamento(inscricao, 'emVigor')).emVigor;
  expect([await emVigor('casa'), await emVigor('lote')]).toEqual([false, true]);
});

test("a fine's reduction, earned by a guia or by an agreement, keeps its rate on what a decision leaves, and goes with a reversal", async () => {
  erario.today('2026-10-05');
  const cidade = await erario.town({ plugins: ['muriae'] });
  await cidade.importar(CASA);
  const [{ id }, bia] = [await cidade.contribuinte(MARIA), await comJulgadora(cidade)];
  await cidade.mutate('configurarContencioso', {
    ...{ duasInstancias: true, comReplica: false, alcadas: [] },
    prazoParaPagar: { dias: 30, contagem: 'CORRIDOS' },
  });
  const auto = await comAuto(cidade, id, [DE_OUTUBRO[0], DE_OUTUBRO[0]]);
  await darCiencia(cidade, auto, '2026-10-05');
  const { itens } = await lerAuto(cidade, auto, 'itens { id conta { debitoIds } }');
  const aVista = await cidade.mutate('emitirGuia', itens[0].conta, 'guia { valor codigoBarras }');
  const programa = { imputacao: 'proporcional' };
  const { guias } = await comParcelamento(cidade, itens[1].conta.debitoIds, { programa, prestacoes: 2 });
  await cidade.pagar(...[aVista, ...guias].map((guia) => ({ ...guia, pagoEm: '2026-10-05' })));
  expect(await cidade.razao()).toMatchObject({ recebido: '2550.00', perdoado: '450.00', aReceber: '0.00' });

  // Each is left with 600,00 and a fine of 300,00: 750,00 at 50% off, and 780,00 at 40%.
  const disputa = await impugnar(cidade, { itemIds: itens.map((item) => item.id) });
  await julgar(bia, disputa, [{ ISS: '600.00' }, { ISS: '600.00' }]);
  await cienciaDaDecisao(cidade, disputa, '2026-10-05');
  await cidade.mutate('desistirDaImpugnacao', { processoId: disputa.processoId });
  expect(await cidade.razao()).toMatchObject({ creditos: '1020.00', perdoado: '270.00', aReceber: '0.00' });

  const { nodes } = (await cidade.query('{ pagamentos { nodes { id valor } } }')).pagamentos;
  const estornar = (pago) =>
    ajustar(cidade, 'estornarPagamento', { pagamentoId: nodes.find(({ valor }) => valor === pago).id });
  await estornar('1250.00');
  expect(await cidade.razao()).toMatchObject({ creditos: '520.00', perdoado: '120.00', aReceber: '900.00' });
  // The other instalment pays 500,00 of tax, and 150,00 of the fine with 100,00 off.
  await estornar('650.00');
  expect(await cidade.razao()).toMatchObject({ creditos: '0.00', perdoado: '100.00', aReceber: '1050.00' });
});
