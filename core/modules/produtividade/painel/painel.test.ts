import { refusal } from '../../../../test/client.js';
import { cienciaDaDecisao, comAutoCiente, impugnar, julgar } from '../../../../test/contencioso.js';
import { useInstallation } from '../../../../test/installation.js';
import { pedir, servidor, setor, tipoDeProcesso } from '../../../../test/processos.js';
import { titular } from '../../../../test/representacao.js';
import { CASA, MARIA } from '../../../../test/town.js';

const erario = useInstallation();

const painel = async (quem, selecao, de = '2025-01-01', ate = '2025-03-31') =>
  (await quem.query(`{ painelDeGestao(de: "${de}", ate: "${ate}") { ${selecao} } }`)).painelDeGestao;

test('the panel counts work, deadlines, days and ratings, of the cases that its reader may see', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const setorId = await setor(cidade, 'Protocolo');
  const ana = await servidor(cidade, 'Ana', { setorId });
  const [eva, deFora] = [
    await servidor(cidade, 'Eva', { setorId, papeis: ['chefia'] }),
    await servidor(cidade, 'Gil', { papeis: ['chefia'] }),
  ];
  await tipoDeProcesso(cidade, [setorId], { sigiloso: true });
  const maria = await titular(cidade, MARIA);
  const abrir = () => pedir(maria, maria.contribuinteId);
  const [rapido, lento, parado, aEspera] = [await abrir(), await abrir(), await abrir(), await abrir()];
  for (const processoId of [rapido, lento, parado]) await ana.mutate('assumirProcesso', { processoId });
  await ana.mutate('fazerExigencia', { processoId: aEspera, texto: 'Traga a matrícula.' });
  for (const [processoId, dia, nota] of [
    [rapido, '2025-01-17', 5],
    [lento, '2025-01-22', 2],
  ]) {
    erario.today(dia);
    await ana.mutate('decidirProcesso', { processoId, resultado: 'DEFERIDO', texto: 'Confere.' });
    await maria.mutate('avaliarProcesso', { processoId, nota });
  }
  // Five business days: those of the 15th ended on the 22nd, and these end on the 30th.
  erario.today('2025-01-23');
  await abrir();

  const NUMEROS = 'emCurso vencidos aVencer abertos concluidos diasParaDecidir nota';
  const selecao = `total { ${NUMEROS} } pessoas: trabalho(por: SERVIDOR) { nome emCurso vencidos concluidos }
    setores: trabalho(por: SETOR) { nome emCurso } etapas: trabalho(por: ETAPA) { nome emCurso } prazos { nodes { numero } }`;
  expect(await painel(eva, selecao)).toEqual({
    total: { emCurso: 3, vencidos: 1, aVencer: 1, abertos: 5, concluidos: 2, diasParaDecidir: '4.5', nota: '3.5' },
    pessoas: [
      { nome: 'Sem responsável', emCurso: 2, vencidos: 0, concluidos: 0 },
      { nome: 'Ana', emCurso: 1, vencidos: 1, concluidos: 2 },
    ],
    setores: [{ nome: 'Protocolo', emCurso: 3 }],
    etapas: [{ nome: 'Troca de titular › Etapa 1', emCurso: 3 }],
    prazos: { nodes: [{ numero: '3/2025' }, { numero: '5/2025' }] },
  });
  expect((await painel(eva, `total { ${NUMEROS} }`, '2025-01-20')).total).toMatchObject({
    abertos: 1,
    concluidos: 1,
    diasParaDecidir: '7',
    nota: '2',
  });
  expect(await painel(deFora, selecao)).toEqual({
    total: { emCurso: 0, vencidos: 0, aVencer: 0, abertos: 0, concluidos: 0, diasParaDecidir: null, nota: null },
    ...{ pessoas: [], setores: [], etapas: [], prazos: { nodes: [] } },
  });
  await expect(painel(ana, 'de')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await expect(painel(eva, 'de', '2020-03-01')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '60 meses'));
});

test('what autos assessed, lost to a decision and brought in agrees with the ledger, month by month', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  const { id: contribuinteId } = await cidade.contribuinte(MARIA);
  const julgador = await servidor(cidade, 'Júlio', { papeis: ['julgador'] });
  const { itemIds } = await comAutoCiente(cidade, contribuinteId);

  // The second item, R$ 400,00 and a fine of 200,00, comes down to 100,00 and 50,00.
  erario.today('2025-02-03');
  const { processoId } = await impugnar(cidade, { itemIds: [itemIds[1]] });
  await cidade.mutate('replicarImpugnacao', { processoId });
  await julgar(julgador, { processoId }, [{ ISS: '100.00' }]);
  await cienciaDaDecisao(cidade, { processoId }, '2025-02-03');
  await cidade.mutate('desistirDaImpugnacao', { processoId });

  erario.today('2025-03-10');
  const { debitos } = await cidade.contribuinte(MARIA, 'debitos { nodes { id valor } }');
  const debitoIds = [debitos.nodes.find(({ valor }) => valor === '1000.00').id];
  const guia = await cidade.mutate('emitirGuia', { debitoIds }, 'guia { valor vencimento codigoBarras }');
  await cidade.pagar({ ...guia, pagoEm: '2025-03-10' });
  const { recebido, aReceber } = await cidade.razao();

  const selecao = 'autos { mes autos lancado acrescimos canceladoPorDecisao outrasBaixas arrecadado saldo }';
  const nada = {
    autos: 0,
    lancado: '0.00',
    acrescimos: '0.00',
    canceladoPorDecisao: '0.00',
    outrasBaixas: '0.00',
    arrecadado: '0.00',
  };
  expect((await painel(cidade, selecao)).autos).toEqual([
    { ...nada, mes: '2025-01', autos: 1, lancado: '2300.00', saldo: '2300.00' },
    { ...nada, mes: '2025-02', canceladoPorDecisao: '450.00', saldo: '1850.00' },
    { ...nada, mes: '2025-03', acrescimos: (guia.valor - 1000).toFixed(2), arrecadado: guia.valor, saldo: '850.00' },
  ]);
  expect([recebido, aReceber]).toEqual([guia.valor, '850.00']);
  expect((await painel(cidade, selecao, '2025-02-04', '2025-02-28')).autos).toEqual([
    { ...nada, mes: '2025-02', saldo: '1850.00' },
  ]);
  const deFora = await cidade.as('admin', ['painel.ler', 'processos.ler', 'debitos.ler']);
  expect((await painel(deFora, selecao, '2025-01-01', '2025-01-31')).autos).toEqual([
    { ...nada, mes: '2025-01', saldo: '0.00' },
  ]);
});
