import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { empresa } from '../../../test/iss.js';
import { pdfPages } from '../../../test/pdf.js';
import { aderir, anexo, lerProcesso, servidor, ultimaComunicacao } from '../../../test/processos.js';
import { titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';
import { EM_MAOS, EMBARGO, emitirMedida, fiscalizar, IRREGULAR, NOTIFICACAO } from '../../../test/urbana.js';

const erario = useInstallation();

const MULTA = { relato: 'O terreno segue sujo.', itens: [{ infracao: 'terreno_sujo', descricao: 'Terreno sujo' }] };
const recusado = (texto) => refusal('OPERACAO_RECUSADA', texto);

/** Ana has inspected Maria's house, in the Centro, on Wednesday 15 January. João owns the plot next door. */
async function comVistoria(pedido = async () => ({})) {
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Lima`));
  const [ana, maria] = [await servidor(cidade, 'Ana'), await titular(cidade, MARIA)];
  const { id: imovelId } = await cidade.imovel('casa');
  const processoId = await fiscalizar(ana, {
    imovelId,
    contribuinteId: maria.contribuinteId,
    ...(await pedido(cidade, ana)),
  });
  const agir = (ato, mais) => ana.mutate(ato, { processoId, ...mais });
  const emitir = async (medida) => (await emitirMedida(ana, processoId, medida)).medidas.at(-1).id;
  const ler = async (selecao, quem = ana) =>
    (await lerProcesso(quem, processoId, `fiscalizacaoUrbana { ${selecao} }`))?.fiscalizacaoUrbana;
  const medidas = async (selecao, quem) => (await ler(`medidas { ${selecao} }`, quem)).medidas;
  return { cidade, ana, maria, imovelId, processoId, agir, emitir, ler, medidas };
}

const aVisitar = async (quem, dia) =>
  (await quem.query(`{ fiscalizacoesUrbanas(filtro: { retornoAte: "${dia}" }) { totalCount } }`)).fiscalizacoesUrbanas
    .totalCount;

test('whoever was given time is fined only after it ends and an inspector has gone back (CTN, art. 210)', async () => {
  const { cidade, ana, agir, emitir, ler, medidas } = await comVistoria();
  await emitir({ ...NOTIFICACAO, entrega: EM_MAOS });
  // Ten days from the 16th end on Saturday the 25th, so on Monday.
  expect(await ler('local bairro retornoEm medidas { titulo situacao prazoAte }')).toEqual({
    ...{ local: 'Rua São João, 10', bairro: 'Centro', retornoEm: '2025-01-28' },
    medidas: [{ titulo: 'Notificação nº 1/2025', situacao: 'NO_PRAZO', prazoAte: '2025-01-27' }],
  });
  expect([await aVisitar(ana, '2025-01-27'), await aVisitar(ana, '2025-01-28')]).toEqual([0, 1]);

  erario.today('2025-01-27');
  await agir('registrarVistoriaUrbana', { vistoria: IRREGULAR });
  await expect(agir('lavrarAutoUrbano', MULTA)).rejects.toMatchObject(recusado('vai até 27/01/2025'));
  erario.today('2025-01-28');
  await agir('registrarVistoriaUrbana', { vistoria: { constatacao: 'SEM_ACESSO', relato: 'Portão fechado.' } });
  await expect(agir('lavrarAutoUrbano', MULTA)).rejects.toMatchObject(recusado('vistoria de retorno'));
  await agir('registrarVistoriaUrbana', { vistoria: IRREGULAR });
  await agir('lavrarAutoUrbano', { ...MULTA, entrega: EM_MAOS });

  await expect(agir('lavrarAutoUrbano', MULTA)).rejects.toMatchObject(refusal('CONFLITO', 'já está no auto nº 1/2025'));
  expect(await medidas('situacao auto { numero }')).toEqual([{ situacao: 'AUTUADA', auto: { numero: '1/2025' } }]);
  // Twenty business days from 29 January.
  expect((await cidade.contribuinte(MARIA, 'debitos { nodes { valor vencimento } }')).debitos.nodes).toEqual([
    { valor: '300.00', vencimento: '2025-02-25' },
  ]);
  expect(await aVisitar(ana, '2025-12-31')).toBe(0);
  await agir('concluirFiscalizacaoUrbana', { motivo: 'Multa aplicada.' });
  expect(await cidade.violations()).toEqual([]);
});

test('the time of a notice runs from its ciência, follows an extension, and ends when a visit finds it met', async () => {
  const { cidade, maria, agir, emitir, ler, medidas } = await comVistoria();
  await aderir(maria, maria.contribuinteId);
  const medidaId = await emitir({ ...NOTIFICACAO, prazo: null });
  const prorrogar = () => agir('prorrogarNotificacaoUrbana', { medidaId, ate: '2025-02-15', motivo: 'Chuvas.' });
  await expect(prorrogar()).rejects.toMatchObject(recusado('só começa a correr com a ciência'));
  await expect(agir('lavrarAutoUrbano', MULTA)).rejects.toMatchObject(recusado('ainda não houve ciência'));

  erario.today('2025-01-28');
  await cidade.hurry();
  // Unread for ten days, until Monday the 27th; then the fifteen that a notice has by default.
  expect(await medidas('cienteEm prazoAte')).toEqual([{ cienteEm: '2025-01-27', prazoAte: '2025-02-11' }]);
  await prorrogar();
  expect(await ler('retornoEm medidas { prazoAte }')).toEqual({
    retornoEm: '2025-02-18',
    medidas: [{ prazoAte: '2025-02-17' }],
  });

  const concluir = () => agir('concluirFiscalizacaoUrbana', { motivo: 'Regularizado.' });
  await expect(concluir()).rejects.toMatchObject(recusado('Notificação nº 1/2025'));
  await agir('registrarVistoriaUrbana', {
    vistoria: { constatacao: 'REGULAR', relato: 'Limpo.' },
    atendidaIds: [medidaId],
  });
  expect(await medidas('situacao', maria)).toEqual([{ situacao: 'ATENDIDA' }]);
  await expect(emitir(EMBARGO)).rejects.toMatchObject(recusado('estava regular'));
  await concluir();
});

test('an embargo shows on its property and its person until it is lifted, and its paper then no longer holds', async () => {
  const { cidade, ana, agir, emitir, medidas } = await comVistoria();
  const recusa = { quem: 'Pedro, mestre de obras', recusou: true };
  await expect(emitir({ ...EMBARGO, entrega: recusa })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'Testemunha', 'entrega.testemunha'),
  );
  const medidaId = await emitir({
    ...EMBARGO,
    irregularidade: '<b>Laje</b> sem alvará.',
    entrega: { ...recusa, testemunha: 'Rui, RG 1' },
  });
  await expect(emitir(EMBARGO)).rejects.toMatchObject(refusal('CONFLITO', 'ainda vale'));
  const interdicao = await emitir({ ...EMBARGO, especie: 'INTERDICAO' });
  await agir('encerrarMedidaUrbana', { medidaId: interdicao, desfecho: 'CANCELADA', motivo: 'Engano.' });
  expect(
    (await medidas('andamento { comunicacao { semEfeitoEm } }')).map((uma) => uma.andamento.comunicacao.semEfeitoEm),
  ).toEqual([null, '2025-01-15']);
  await emitir({ ...EMBARGO, especie: 'INTERDICAO' });

  const atendente = await cidade.as('atendente');
  const emVigor = async () => {
    const lista = 'medidasUrbanas(filtro: { emVigor: true }) { nodes { titulo } }';
    const lido = await atendente.query(
      `{ imovel(inscricao: "casa") { ${lista} } contribuinte(cpfCnpj: "${MARIA}") { ${lista} } outro: imovel(inscricao: "lote") { ${lista} } }`,
    );
    return Object.values(lido).map(({ medidasUrbanas }) => medidasUrbanas.nodes.map(({ titulo }) => titulo));
  };
  // The refused attempt took no number, and the cancelled one keeps its own.
  const ambos = ['Auto de interdição nº 2/2025', 'Auto de embargo nº 1/2025'];
  expect(await emVigor()).toEqual([ambos, ambos, []]);

  const [{ andamento }] = await medidas('andamento { pecas { url } comunicacao { ciencia { dia quem } } }');
  expect(andamento.comunicacao.ciencia).toEqual({
    dia: '2025-01-15',
    quem: 'Pedro, mestre de obras, que se recusou a receber. Testemunha: Rui, RG 1',
  });
  const papel = (await pdfPages(await ana.download(andamento.pecas[0].url))).join(' ');
  for (const trecho of [
    'Auto de embargo nº 1/2025',
    'Rua São João, 10 - Centro',
    '<b>Laje</b> sem alvará.',
    'Lei 1, art. 2º',
  ])
    expect(papel).toContain(trecho);

  const encerrar = (desfecho) => agir('encerrarMedidaUrbana', { medidaId, desfecho, motivo: 'Alvará concedido.' });
  await expect(encerrar('ATENDIDA')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'levantamento'));
  const resultados = await Promise.allSettled([encerrar('LEVANTADA'), encerrar('LEVANTADA')]);
  expect(resultados.map(({ reason }) => reason?.code ?? 'feito').sort()).toEqual(['CONFLITO', 'feito']);
  expect(await emVigor()).toEqual([[ambos[0]], [ambos[0]], []]);
  expect((await medidas('andamento { pecas { semEfeito } }'))[0].andamento.pecas).toEqual([
    { semEfeito: 'Levantamento em 15/01/2025.' },
  ]);
  expect(await cidade.violations()).toEqual([]);
});

test('a business is never shut, nor fined here, over a tax (STF, Súmula 70)', async () => {
  const { agir, emitir, medidas } = await comVistoria(async (cidade) => {
    const criada = await empresa(cidade);
    return { imovelId: null, contribuinteId: null, empresaId: criada.id, local: 'Rua do Comércio, 1' };
  });
  const tributaria = refusal('ENTRADA_INVALIDA', 'é infração tributária');
  await expect(emitir({ ...EMBARGO, especie: 'INTERDICAO', infracao: 'iss_nao_recolhido' })).rejects.toMatchObject(
    tributaria,
  );
  const itens = [{ infracao: 'falta_de_declaracao', descricao: 'Sem declaração' }];
  await expect(agir('lavrarAutoUrbano', { ...MULTA, itens })).rejects.toMatchObject(tributaria);
  await emitir({ ...EMBARGO, especie: 'INTERDICAO' });
  expect(await medidas('fiscalizacao { processo { empresa { medidasUrbanas { totalCount } } } }')).toEqual([
    { fiscalizacao: { processo: { empresa: { medidasUrbanas: { totalCount: 1 } } } } },
  ]);
});

test('a place is inspected before its person is known, who can be corrected until something is sent', async () => {
  const { cidade, ana, maria, imovelId, processoId, agir, emitir, ler } = await comVistoria(async () => ({
    ...{ imovelId: null, contribuinteId: null, local: 'Atrás da igreja' },
    vistoria: { ...IRREGULAR, latitude: '-2.44306123456789', longitude: '-54.708333' },
  }));
  await expect(emitir(NOTIFICACAO)).rejects.toMatchObject(recusado('Identifique antes'));
  for (const [vistoria, campo] of [
    [{ latitude: '91', longitude: '0' }, 'vistoria.latitude'],
    [{ longitude: '-54' }, 'vistoria.latitude'],
    [{ voltarEm: '2025-01-14' }, 'vistoria.voltarEm'],
  ])
    await expect(agir('registrarVistoriaUrbana', { vistoria: { ...IRREGULAR, ...vistoria } })).rejects.toMatchObject({
      campo,
    });

  const joao = { contribuinteId: (await cidade.contribuinte(JOAO)).id };
  await agir('identificarResponsavelUrbano', joao);
  await agir('identificarResponsavelUrbano', { contribuinteId: maria.contribuinteId, imovelId });
  await agir('lavrarAutoUrbano', MULTA);
  await expect(agir('identificarResponsavelUrbano', joao)).rejects.toMatchObject(recusado('não muda mais'));
  await expect(agir('concluirFiscalizacaoUrbana', { motivo: 'Fim.' })).rejects.toMatchObject(
    recusado('ainda não teve ciência'),
  );
  expect(await ler('local bairro vistorias { latitude }')).toEqual({
    ...{ local: 'Atrás da igreja', bairro: 'Centro' },
    vistorias: [{ latitude: '-2.443061' }],
  });

  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  const historia = async (quem) =>
    JSON.stringify(await lerProcesso(quem, processoId, 'andamentos(first: 50) { nodes { texto } }'));
  expect([await historia(ana), await historia(maria)].map((texto) => texto.includes('João Lima'))).toEqual([
    true,
    false,
  ]);
});

test('its subject sees an inspection only after ciência, and never the complaint; the complainant never sees the inspection', async () => {
  let joao, denunciaId;
  const { cidade, ana, maria, processoId, emitir, ler, medidas } = await comVistoria(async (town, fiscal) => {
    const tipo = {
      nome: 'Denúncias',
      descricao: 'De teste',
      categoria: 'OUVIDORIA',
      noPortal: true,
      etapas: [{ nome: 'Triagem' }],
    };
    const { codigo } = await town.mutate('salvarTipoDeProcesso', tipo, 'tipo { codigo }');
    joao = await titular(town, JOAO, 'joao@exemplo.test', 'João Delator');
    denunciaId = (
      await joao.mutate('abrirProcesso', { tipo: codigo, texto: 'Minha vizinha junta lixo.' }, 'processo { id }')
    ).id;
    return { denunciaId, vistoria: { ...IRREGULAR, fotos: [await anexo(fiscal, 'Fundos')] } };
  });
  const [{ url }] = (await ler('vistorias { andamento { pecas { url } } }')).vistorias[0].andamento.pecas;
  const baixa = async (quem) => (await quem.fetch(url)).status;
  await emitir(NOTIFICACAO);
  expect([await ler('id', maria), await baixa(maria)]).toEqual([undefined, 404]);

  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  await emitir(EMBARGO);
  expect(await medidas('titulo', maria)).toEqual([{ titulo: 'Notificação nº 1/2025' }]);
  expect([await baixa(maria), await baixa(joao)]).toEqual([200, 404]);
  await expect(ler('retornoEm', maria)).rejects.toMatchObject({ code: 'SEM_PERMISSAO' });

  const tudo = 'assunto origem { id } derivados { totalCount } andamentos(first: 50) { nodes { titulo texto autor } }';
  const [dela, dele] = [await lerProcesso(maria, processoId, tudo), await lerProcesso(joao, denunciaId, tudo)];
  expect([dela.origem, dele.derivados.totalCount, await lerProcesso(joao, processoId, 'id')]).toEqual([null, 0, null]);
  expect(JSON.stringify(dela)).not.toMatch(/Delator|vizinha|[Dd]enúncia/);
  expect(dele.andamentos.nodes.at(-1).titulo).toBe('Fiscalização urbana aberta');
  expect((await lerProcesso(ana, processoId, 'origem { id }')).origem).toEqual({ id: denunciaId });

  const bia = await servidor(cidade, 'Bia');
  await expect(emitirMedida(bia, processoId, NOTIFICACAO)).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'com Ana'));
  await expect(fiscalizar(await cidade.as('atendente'), { local: 'Praça' })).rejects.toMatchObject({
    code: 'SEM_PERMISSAO',
  });
});

test('reports go by bairro however it was typed, and by the day of issue', async () => {
  const { ana, maria, agir, emitir } = await comVistoria();
  const medidaId = await emitir(NOTIFICACAO);
  await agir('encerrarMedidaUrbana', { medidaId, desfecho: 'CANCELADA', motivo: 'Engano.' });
  await agir('encerrarMedidaUrbana', { medidaId: await emitir(NOTIFICACAO), desfecho: 'ATENDIDA', motivo: 'Limpo.' });
  erario.today('2025-02-03');
  const em = (bairro) => fiscalizar(ana, { local: 'Esquina', bairro, contribuinteId: maria.contribuinteId });
  await em('Centro');
  await emitirMedida(ana, await em(' CENTRO'), NOTIFICACAO);
  const processoId = await em('Aldeia');
  await emitirMedida(ana, processoId, EMBARGO);
  const itens = [...MULTA.itens, { infracao: 'obra_sem_licenca', descricao: 'Laje' }];
  await ana.mutate('lavrarAutoUrbano', { ...MULTA, processoId, itens });

  const resumo = async (filtro) =>
    (
      await ana.query(
        `{ resumoUrbano(filtro: { ${filtro} }) { bairro vistorias abertas encerradas canceladas embargos autos multas } }`,
      )
    ).resumoUrbano.map((linha) => Object.values(linha).join(' '));
  expect(await resumo('')).toEqual(['Aldeia 1 0 0 0 1 1 1800.00', 'Centro 3 1 1 1 0 0 0.00']);
  expect(await resumo('ate: "2025-01-31"')).toEqual(['Aldeia 0 0 0 0 0 0 0.00', 'Centro 1 0 1 1 0 0 0.00']);
  const listas = await ana.query(`{
    centro: medidasUrbanas(filtro: { bairro: "centro", de: "2025-02-01" }) { totalCount }
    canceladas: medidasUrbanas(filtro: { situacoes: [CANCELADA] }) { totalCount }
    multas: autosUrbanos(filtro: { bairro: "Aldeia" }) { totalCount }
    semMultas: autosUrbanos(filtro: { bairro: "Centro" }) { totalCount }
    pelaPessoa: fiscalizacoesUrbanas(filtro: { busca: "conceicao" }) { totalCount }
  }`);
  expect(Object.values(listas).map(({ totalCount }) => totalCount)).toEqual([1, 1, 1, 0, 4]);
  const { grupos } = (await ana.query('{ buscar(texto: "3/2025") { grupos { tipo achados { titulo } } } }')).buscar;
  expect(grupos).toContainEqual({ tipo: 'medida_urbana', achados: [{ titulo: 'Notificação nº 3/2025' }] });
});
