import { refusal } from '../../../test/client.js';
import { comCdas } from '../../../test/divida.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import {
  cidadeEndividada,
  comParcelamento,
  comPrograma,
  DE_SANTAREM,
  lerParcelamento,
} from '../../../test/parcelamento.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';
import { bloquear, travarDebitos } from '../debitos/index.js';
import { documentosPorAssunto } from '../modelos/index.js';
import { prescricoesDe } from '../prescricao/index.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

const DO_JOAO = LOTE.replace(`lote;${MARIA}`, `outro;${JOAO}`);

const simular = async (
  client,
  contribuinteId,
  variables,
  opcao = 'prestacoes entrada prestacao desconto juros total',
) =>
  (
    await client.query(
      `query ($debitoIds: [ID!], $prestacoes: Int) { contribuinte(id: "${contribuinteId}") {
        simulacaoDeParcelamento(debitoIds: $debitoIds, prestacoes: $prestacoes) {
          consolidado programas { programaId nome impedimentos opcoes { ${opcao} } } } } }`,
      variables,
    )
  ).contribuinte.simulacaoDeParcelamento;

const impedimentos = async (client, id) =>
  (
    await client.query(`{ contribuinte(id: "${id}") { debitosAParcelar { impedimento } } }`)
  ).contribuinte.debitosAParcelar.map(({ impedimento }) => impedimento);

test('programmes are simulated side by side, and the one chosen is agreed only at the total that was shown', async () => {
  const { cidade, debitoIds, contribuinteId } = await cidadeEndividada(erario);
  const faixas = [
    { ate: 1, multa: '100', juros: '100' },
    { ate: 12, multa: '100', juros: '50' },
  ];
  const programaId = await comPrograma(cidade, { nome: 'REFIS', prestacaoMinima: '60', faixas });
  await comPrograma(cidade, { nome: 'Só de 2024', ultimoExercicio: 2024 });
  await comPrograma(cidade, { nome: 'Encerrado', fim: '2025-07-09' });
  const { consolidado, programas } = await simular(
    cidade,
    contribuinteId,
    { debitoIds },
    'prestacoes prestacao desconto total',
  );
  expect(consolidado).toBe('334.50');
  expect(programas).toMatchObject([
    {
      nome: 'REFIS',
      opcoes: [
        { prestacoes: 1, prestacao: '300.00', desconto: '34.50', total: '300.00' },
        { prestacoes: 3, prestacao: '100.75', desconto: '32.25', total: '302.25' },
        { prestacoes: 5, prestacao: '60.45', desconto: '32.25', total: '302.25' },
      ],
    },
    { opcoes: [], impedimentos: ['IPTU 2025, parcela 1 de 3 e mais 2: o programa só abrange os exercícios até 2024.'] },
  ]);

  const pedido = { contribuinteId, programaId, debitoIds, prestacoes: 3, total: '302.25', aceite: true };
  await expect(cidade.mutate('parcelar', { ...pedido, aceite: false })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', '', 'aceite'),
  );
  await expect((await cidade.as('tesouraria')).mutate('parcelar', pedido)).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
  // The month has turned: 0,50 more of juros on each, and half of it waived.
  erario.today('2025-08-01');
  await expect(cidade.mutate('parcelar', pedido)).rejects.toMatchObject(
    refusal('CONFLITO', 'de R$ 302,25 para R$ 303,00', 'total'),
  );

  const atendente = await cidade.as('atendente');
  const aceito = { ...pedido, total: '303.00', aceitoPor: 'José, seu filho', chaveIdempotencia: 'uma-vez' };
  const firmar = () =>
    atendente.mutate(
      'parcelar',
      aceito,
      'parcelamento { id numero canal aceitoPor pdf guias { nodes { codigoBarras } } }',
    );
  const acordo = await firmar();
  expect(acordo).toMatchObject({ numero: '1/2025', canal: 'BALCAO', aceitoPor: 'José, seu filho' });
  expect((await firmar()).id).toBe(acordo.id);
  await expect(cidade.mutate('parcelar', { ...pedido, total: '303.00' })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'em um parcelamento'),
  );

  const [[termo]] = await cidade.act((act) => documentosPorAssunto(act, [acordo.id]));
  expect(termo.dados).toMatchObject({
    fundamento: 'Lei 1/2020',
    debitos: { total: ['Total (R$)', '', '300,00', '0,00', '30,00', '6,00', '0,00', '33,00', '303,00'] },
  });
  const carne = await atendente.download(acordo.pdf);
  expect((await pdfPages(carne))[0]).toContain('Carnê do parcelamento nº 1/2025');
  expect(await scanPdf(carne)).toEqual(
    expect.arrayContaining(acordo.guias.nodes.map(({ codigoBarras }) => codigoBarras)),
  );

  const achados = async (filtro) =>
    (await cidade.query(`{ parcelamentos(filtro: { ${filtro} }) { totalCount } }`)).parcelamentos.totalCount;
  const filtros = [
    'busca: "1/2025"',
    'busca: "conceicao"',
    `busca: "${MARIA}"`,
    'situacoes: [EM_DIA]',
    'situacoes: [QUITADO]',
    'busca: "2/2025"',
  ];
  expect(await Promise.all(filtros.map(achados))).toEqual([1, 1, 1, 1, 0, 0]);
});

test('CTN 155-A: there is no agreement outside the dates of a programme, and none of a debt that is held, prescribed or of another', async () => {
  const { cidade, debitoIds, contribuinteId } = await cidadeEndividada(erario, DO_JOAO);
  expect(await impedimentos(cidade, contribuinteId)).toEqual(Array(3).fill(expect.stringContaining('CTN, art. 155-A')));
  const recusa = (ids, programa, texto) => expect(comParcelamento(cidade, ids, { programa })).rejects.toThrow(texto);
  await recusa(debitoIds, { inicio: '2025-07-11' }, 'CTN, art. 155-A');
  await recusa([(await cidade.debitos('outro'))[0].id], {}, 'não é deste contribuinte');
  const noCartorio = { causa: 'cartorio', impede: ['guia', 'negociacao'], inicio: '2025-07-10', processo: null };
  await cidade.act((act) => bloquear(act, [debitoIds[2]], noCartorio));
  await recusa(debitoIds, {}, 'no cartório de protesto');
  expect(await impedimentos(cidade, contribuinteId)).toEqual([null, null, 'No cartório de protesto.']);
  erario.today('2030-03-20');
  await recusa([debitoIds[0]], {}, 'está prescrito');
});

test('STJ, Súmula 653: a request restarts prescription even when it is refused', async () => {
  const { cidade, debitoIds, contribuinteId } = await cidadeEndividada(erario, DO_JOAO);
  erario.today('2030-03-20');
  const indeferir = (ids, pedidoEm) =>
    cidade.mutate('indeferirParcelamento', { contribuinteId, debitoIds: ids, pedidoEm, motivo: 'Protocolo 7' });
  await expect(indeferir(debitoIds)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'já estava prescrito'));
  await expect(indeferir([(await cidade.debitos('outro'))[2].id])).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'não é deste'),
  );
  await indeferir(debitoIds, '2030-03-01');
  const prazos = await cidade.act(async (act) => prescricoesDe(act, await travarDebitos(act, debitoIds)));
  expect(prazos.map(({ ultimoDia }) => ultimoDia)).toEqual(Array(3).fill('2035-03-01'));

  const prescricao = async () => (await cidade.debitos('lote', 'prescricao { ultimoDia marcos { id } }'))[2].prescricao;
  await cidade.mutate('anularMarcoDaPrescricao', { marcoId: (await prescricao()).marcos[0].id, motivo: 'Engano' });
  expect((await prescricao()).ultimoDia).toBe('2030-05-10');
});

test('Santarém starts with example programmes, and none of its programmes takes a debt that is not inscribed or mixes tributos', async () => {
  const cidade = await erario.assessed(CASA);
  erario.today('2026-01-15');
  const { id: contribuinteId } = await cidade.contribuinte(MARIA);
  expect(await impedimentos(cidade, contribuinteId)).toEqual(
    Array(8).fill(expect.stringContaining('ainda não foram inscritos')),
  );
  await expect(comPrograma(cidade, { misturaTributos: false })).rejects.toMatchObject({ campo: 'fases' });
  await expect(comPrograma(cidade, { ...DE_SANTAREM, misturaTributos: true })).rejects.toThrow('não mistura tributos');
  expect((await cidade.query('{ limitesDoParcelamento { fundamento } }')).limitesDoParcelamento.fundamento).toContain(
    'de exemplo',
  );

  await comCdas(cidade, 'casa');
  const daCda = async () =>
    (
      await cidade.query('{ cdasAExecutar { nodes { cda { parcelamentos { nodes { id } } } } } }')
    ).cdasAExecutar.nodes.flatMap(({ cda }) => cda.parcelamentos.nodes);
  expect(await daCda()).toEqual([]);
  const debitoIds = (await cidade.debitos('casa')).map(({ id }) => id);
  const { programas } = await simular(cidade, contribuinteId, { debitoIds, prestacoes: 2 }, 'total');
  expect(programas.map(({ nome }) => nome)).toEqual(['REFIS', 'Parcelamento ordinário']);
  const [{ programaId, opcoes }] = programas;
  const pedido = { contribuinteId, programaId, debitoIds, prestacoes: 2, ...opcoes[0], aceite: true };
  const { id, exemplo } = await cidade.mutate('parcelar', pedido, 'parcelamento { id exemplo }');
  expect(exemplo).toBe(true);
  expect(await cidade.debitos('casa', 'parcelamentos { nodes { id } }')).toEqual(
    Array(8).fill({ parcelamentos: { nodes: [{ id }] } }),
  );
  expect(await daCda()).toEqual([{ id }]);
});

test('staff change a programme, within the law, and agreements keep the terms of their day', async () => {
  const { cidade, debitoIds } = await cidadeEndividada(erario);
  const { id: acordoId } = await comParcelamento(cidade, debitoIds);
  const CAMPOS = `id versao nome fundamento inicio noPortal tributos misturaTributos fases somenteVencidos reparcelamentos entradaMinima
    entradaNoReparcelamento prestacaoMinima minimoDePrestacoes maximoDePrestacoes diasParaOPrimeiroPagamento jurosAoMes capitalizados
    faixas { ate multa juros custas } imputacao suspendeDesde multaPorAtraso jurosPorMesDeAtraso prestacoesParaRescindir diasParaRescindir diasDeAviso`;
  const [programa] = (await cidade.query(`{ programasDeParcelamento { ${CAMPOS} } }`)).programasDeParcelamento;
  const salvar = (mudancas) =>
    cidade.mutate('salvarProgramaDeParcelamento', { ...programa, ...mudancas }, 'programa { multaPorAtraso }');
  for (const [mudancas, texto] of [
    [{ multaPorAtraso: '20.01' }, 'STF, Tema 816'],
    [{ fundamento: ' ' }, 'Lei que o institui'],
    [{ tributos: ['ipva'] }, 'não tem o tributo "ipva"'],
    [{ faixas: [{ ate: 6 }, { ate: 6 }] }, 'mais prestações que a anterior'],
    [{ faixas: [{ ate: 6, multa: '101' }] }, 'de 0 a 100'],
    [{ fim: '2019-12-31' }, 'termina antes de começar'],
    [{ maximoDePrestacoes: 181 }, 'de 1 a 180'],
  ])
    await expect(salvar(mudancas)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', texto, Object.keys(mudancas)[0]));

  expect(await salvar({ multaPorAtraso: '20' })).toEqual({ multaPorAtraso: '20' });
  await expect(salvar({ nome: 'Outro' })).rejects.toMatchObject(refusal('CONFLITO'));
  expect((await lerParcelamento(cidade, acordoId, 'condicoes')).condicoes).toContain(
    'A prestação paga com atraso tem multa de 2%.',
  );
});

test('in the portal only the taxpayer, or a proxy with that power, agrees, and only to a programme that is offered there', async () => {
  const { cidade, debitoIds, contribuinteId } = await cidadeEndividada(erario, DO_JOAO);
  const [doBalcao, programaId] = [
    await comPrograma(cidade),
    await comPrograma(cidade, { nome: 'Pelo portal', noPortal: true }),
  ];
  const [maria, joao] = [await titular(cidade, MARIA), await titular(cidade, JOAO)];
  const [contador, advogada] = [
    await cidade.cidadao('contador@exemplo.com.br'),
    await cidade.cidadao('ana@exemplo.com.br', 'Ana'),
  ];
  await outorgar(maria, 'contador@exemplo.com.br', contador);
  await outorgar(maria, 'ana@exemplo.com.br', advogada, { poderes: ['parcelar'] });

  expect((await simular(contador, contribuinteId, { debitoIds })).programas).toMatchObject([{ nome: 'Pelo portal' }]);
  await expect(simular(joao, joao.contribuinteId, { debitoIds })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  const pedido = { contribuinteId, programaId, debitoIds, prestacoes: 3, total: '302.25', aceite: true };
  await expect(contador.mutate('parcelar', pedido)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await expect(joao.mutate('parcelar', pedido)).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  await expect(maria.mutate('parcelar', { ...pedido, programaId: doBalcao })).rejects.toMatchObject(
    refusal('NAO_ENCONTRADO'),
  );

  const { id, pdf, ...aceite } = await advogada.mutate('parcelar', pedido, 'parcelamento { id pdf canal aceitoPor }');
  expect(aceite).toEqual({ canal: 'PORTAL', aceitoPor: 'Ana' });
  expect(await lerParcelamento(maria, id, 'saldo documentos { titulo }')).toEqual({
    saldo: '302.25',
    documentos: [{ titulo: 'Termo de parcelamento nº 1/2025' }],
  });
  expect(await lerParcelamento(joao, id, 'id')).toBeNull();
  expect([(await maria.fetch(pdf)).status, (await joao.fetch(pdf)).status]).toEqual([200, 404]);
});
