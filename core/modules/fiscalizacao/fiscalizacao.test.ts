import { Emissor } from '../../../test/abrasf.js';
import { assinante, confiar } from '../../../test/assinaturas.js';
import { darCiencia } from '../../../test/autos.js';
import { refusal } from '../../../test/client.js';
import { cienciaDaDecisao, impugnar, julgar } from '../../../test/contencioso.js';
import {
  abrirOrdem,
  apurar,
  autuar,
  iniciar,
  itemCom,
  lerOrdem,
  lerPlanilha,
  linha,
  tipoDeFiscalizacao,
} from '../../../test/fiscalizacao.js';
import { useInstallation } from '../../../test/installation.js';
import {
  CONSTRUTORA,
  declarar,
  emitir,
  empresa,
  encerrar,
  enderecoEm,
  guiaDoIss,
  HOSPITAL,
  OFICINA,
  tomado,
} from '../../../test/iss.js';
import { pdfPages } from '../../../test/pdf.js';
import { aderir, anexo, lerComunicacao, lerProcesso, servidor, setor } from '../../../test/processos.js';
import { titular } from '../../../test/representacao.js';
import { until } from '../../../test/wait.js';
import { idsDe } from '../../kernel/index.js';
import { debitosPorItem } from '../autos/index.js';
import { bloquear } from '../debitos/index.js';
import { escriturar, teorDe, travarNota } from '../nfse/index.js';

const erario = useInstallation();

const SEMESTRE = { de: '2024-07', ate: '2024-12' };
const recusa = (texto) => refusal('OPERACAO_RECUSADA', texto);

async function cenario(dados = {}) {
  const cidade = await erario.town();
  const setorId = await setor(cidade, 'Auditoria do ISS');
  const oficina = await empresa(cidade, dados);
  return { cidade, setorId, oficina, ana: await servidor(cidade, 'Ana', { setorId }) };
}

/** The same note again, as the national repository would send it. */
const receberCopia = (cidade, { id: empresaId }, { id }, tributacao = {}) =>
  cidade.act(async (act) => {
    const teor = teorDe(await travarNota(act, id));
    const nacional = { empresaId, origem: 'nacional', canal: 'adn', numero: 9n, emitidaEm: act.agora, memoria: null };
    const copia = { ...nacional, teor: { ...teor, tributacao: { ...teor.tributacao, ...tributacao } } };
    await escriturar(act, [copia], [], { recebida: true });
  });

test('an order is numbered, covers only what has not lapsed, and is changed by whoever may', async () => {
  const { cidade, setorId, oficina, ana } = await cenario();
  const [bia, caio] = [await servidor(cidade, 'Bia', { setorId }), await servidor(cidade, 'Caio', { setorId })];
  const tipoId = await tipoDeFiscalizacao(cidade);
  const abrir = (mudancas) => abrirOrdem(ana, oficina, { tipoId, ...mudancas });
  await expect(abrir({ de: '2019-12' })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'decaiu', 'de'));
  await expect(abrir({ ate: '2025-01' })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'já acabou', 'ate'));
  await expect(abrir({ equipe: [bia.id, caio.id] })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'até 2'));

  const ordem = await abrir({ equipe: [bia.id] });
  const { processoId } = ordem;
  expect(ordem).toMatchObject({ numero: '1/2025', ...SEMESTRE, prazoAte: '2025-02-14' });
  await expect(abrir({ de: '2024-12' })).rejects.toMatchObject(refusal('CONFLITO', 'já tem uma ordem'));

  const troca = { processoId, responsavelId: caio.id, equipe: [], motivo: 'Férias' };
  await expect(bia.mutate('designarAuditores', troca)).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'Só a chefia'));
  await expect(bia.mutate('assumirProcesso', { processoId })).rejects.toMatchObject(recusa('pela ordem de serviço'));
  await ana.mutate('designarAuditores', troca);

  const prorrogacao = { processoId, prazoAte: '2025-03-10', motivo: 'Muitos contratos' };
  await expect(caio.mutate('prorrogarOrdemServico', prorrogacao)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await cidade.mutate('prorrogarOrdemServico', prorrogacao);
  await cidade.mutate('suspenderOrdemServico', { processoId, motivo: 'Liminar' });
  await expect(iniciar(caio, ordem)).rejects.toMatchObject(recusa('suspensa'));
  erario.today('2025-01-22');
  await cidade.mutate('retomarOrdemServico', { processoId });
  expect(await lerOrdem(cidade, ordem, 'situacao prazoAte auditores')).toEqual({
    situacao: 'PROGRAMADA',
    prazoAte: '2025-03-17',
    auditores: ['Caio'],
  });

  await cidade.mutate('cancelarOrdemServico', { processoId, motivo: 'Engano' });
  expect((await abrirOrdem(cidade, oficina, { tipoId })).numero).toBe('2/2025');
  expect((await cidade.query('{ comunicacoes { totalCount } }')).comunicacoes.totalCount).toBe(0);
});

test('a termo de início outlives its demand, and is left sem efeito if its order is cancelled before the ciência', async () => {
  const { cidade, oficina, ana } = await cenario();
  const ordem = await abrirOrdem(ana, oficina, { tipoId: await tipoDeFiscalizacao(cidade) });
  await iniciar(ana, ordem, undefined, { documentos: ['Livro-caixa'] });
  const semEfeitoEm = async () =>
    (await lerOrdem(cidade, ordem, 'termoDeInicio { semEfeitoEm }')).termoDeInicio.semEfeitoEm;
  const [{ id: exigenciaId }] = (await lerProcesso(ana, ordem.processoId, 'exigencias { id }')).exigencias;
  await ana.mutate('encerrarExigencia', { exigenciaId, motivo: 'Já o temos.' });
  expect(await semEfeitoEm()).toBeNull();
  await cidade.mutate('cancelarOrdemServico', { processoId: ordem.processoId, motivo: 'Engano' });
  expect(await semEfeitoEm()).toBe('2025-01-15');
});

test('an auto demands what was neither declared nor demanded before, and freezes its lines', async () => {
  const { cidade, oficina, ana } = await cenario();
  // R$ 50,00 declared in each of three months: paid in October, billed and unpaid in November, not even billed in December.
  for (const mes of ['10', '11', '12']) await emitir(cidade, oficina, { competencia: `2024-${mes}-10` });
  await cidade.pagar({ ...(await guiaDoIss(cidade, oficina, { meses: ['2024-10'] })), pagoEm: '2025-01-15' });
  await encerrar(cidade, oficina, '2024-11');
  await declarar(cidade, oficina, tomado());
  const ordem = await abrirOrdem(ana, oficina, SEMESTRE);
  const { processoId } = ordem;
  const [setembro, outubro, novembro, dezembro, retido] = await apurar(
    ana,
    ordem,
    linha('2024-09', '20000.00'),
    linha('2024-10', '3000.00'),
    linha('2024-11', '1000.00'),
    linha('2024-12', '400.00'),
    linha('2024-12', '5000.00', { tributo: 'iss_retido', atividade: '07.02' }),
  );
  const numeros = async () => {
    const meses = await lerPlanilha(ana, ordem, 'devido declarado lancado pago autuado diferenca aMaior decaiEm');
    const apurados = Object.entries(meses).filter(([, { devido }]) => devido !== '0.00');
    return apurados.map(([qual, mes]) => [qual, ...Object.values(mes)].join(' '));
  };
  // With something declared, five years from the fact (CTN 150, § 4º); with nothing, from the next January (173, I).
  expect(await numeros()).toEqual([
    'iss 2024-09 1000.00 0.00 0.00 0.00 0.00 1000.00 0.00 2029-12-31',
    'iss 2024-10 150.00 50.00 50.00 50.00 0.00 100.00 0.00 2029-10-01',
    'iss 2024-11 50.00 50.00 50.00 0.00 0.00 0.00 0.00 2029-11-01',
    'iss 2024-12 20.00 50.00 0.00 0.00 0.00 0.00 30.00 2029-12-01',
    'iss_retido 2024-12 250.00 50.00 0.00 0.00 0.00 200.00 0.00 2029-12-01',
  ]);

  const itens = [itemCom([setembro, outubro]), itemCom([retido], { infracao: 'iss_retido_nao_recolhido' })];
  await expect(autuar(ana, ordem, itens)).rejects.toMatchObject(recusa('termo de início'));
  await iniciar(ana, ordem, '2025-01-15');
  for (const [pedidos, causa] of [
    [[itemCom([novembro])], 'nada a lançar'],
    [[itemCom([dezembro])], 'nada a lançar'],
    [[itemCom([outubro, retido])], 'mesmo tributo'],
    [[itemCom([outubro]), itemCom([outubro])], 'só entra em um item'],
  ])
    await expect(autuar(ana, ordem, pedidos)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', causa));
  await expect(autuar(ana, ordem, itens, { tributoPrevisto: '1200.00' })).rejects.toMatchObject(
    refusal('CONFLITO', '1.300,00'),
  );

  const acessorio = { infracao: 'falta_de_declaracao', descricao: 'Setembro', competencias: ['2024-09'] };
  await expect(
    autuar(ana, ordem, itens, { itens: [{ ...acessorio, infracao: 'terreno_sujo' }] }),
  ).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'fiscalização urbana', 'itens.0.infracao'));
  await cidade.mutate('definirMatricula', { servidorId: ana.id, matricula: '4321' });
  const auto = await autuar(ana, ordem, itens, { itens: [acessorio] });
  const { pecas } = await lerComunicacao(ana, auto.comunicacaoId, 'pecas { url }');
  expect((await pdfPages(await ana.download(pecas[0].url)))[0].replace(/\s+/g, ' ')).toMatch(
    /Autuado: .*Santarém.*Lavrado em 15\/01\/2025 12:00 por Ana, matrícula 4321/,
  );
  expect(auto.itens.map(({ multa }) => multa)).toEqual(['550.00', '150.00', '200.00']);
  await expect(autuar(ana, ordem, [itemCom([outubro])])).rejects.toMatchObject(
    refusal('CONFLITO', 'já está em um auto'),
  );
  await expect(ana.mutate('salvarPlanilha', { processoId, linhas: [], excluirIds: [outubro] })).rejects.toMatchObject(
    recusa('não muda'),
  );
  const encerramento = { processoId, conclusao: 'Houve receita sem nota.' };
  await expect(ana.mutate('encerrarFiscalizacao', encerramento)).rejects.toMatchObject(recusa('ciência do auto'));
  await expect(cidade.mutate('cancelarOrdemServico', { processoId, motivo: 'Engano' })).rejects.toMatchObject(
    recusa('1/2025'),
  );
  await darCiencia(ana, auto, '2025-01-15');
  expect((await numeros())[1]).toBe('iss 2024-10 150.00 50.00 150.00 50.00 100.00 0.00 0.00 2029-10-01');
  await ana.mutate('encerrarFiscalizacao', encerramento);

  const outra = await abrirOrdem(ana, oficina, SEMESTRE);
  await apurar(ana, outra, linha('2024-10', '3600.00'));
  expect((await lerPlanilha(ana, outra, 'diferenca'))['iss 2024-10']).toEqual({ diferenca: '30.00' });
});

test('what a decision or a cancelled note leaves uncovered can be demanded again, the first only on purpose', async () => {
  const { cidade, oficina, ana } = await cenario();
  const julgador = await servidor(cidade, 'Júlio', { papeis: ['julgador'] });
  const nota = await emitir(cidade, oficina, { competencia: '2024-11-10' });
  const ordem = await abrirOrdem(ana, oficina, SEMESTRE);
  await iniciar(ana, ordem, '2025-01-15');
  const linhas = await apurar(ana, ordem, ...['08', '09', '10', '11'].map((mes) => linha(`2024-${mes}`, '8000.00')));
  const auto = await autuar(
    ana,
    ordem,
    linhas.map((id) => itemCom([id])),
  );
  await darCiencia(ana, auto, '2025-01-15');
  const itemIds = idsDe(auto.itens).slice(0, 3);
  // October's cannot be revised, so its relief is an extinction.
  await cidade.act(async (act) => {
    const penhora = { causa: 'penhora', impede: ['cancelamento'], inicio: act.hoje, processo: null };
    await bloquear(act, idsDe((await debitosPorItem(act, [itemIds[2]])).flat()), penhora);
  });
  const { processoId } = await impugnar(cidade, { itemIds });
  await ana.mutate('replicarImpugnacao', { processoId });
  await julgar(julgador, { processoId }, ['PROCEDENTE', { ISS: '100.00' }, { ISS: '250.00' }]);
  await cienciaDaDecisao(cidade, { processoId }, '2025-01-15');
  await cidade.mutate('desistirDaImpugnacao', { processoId });
  await ana.mutate('cancelarNfseDeOficio', { nfseId: nota.id, causa: 'DUPLICIDADE', justificativa: 'Repetida' });

  const numeros = async () =>
    Object.values(await lerPlanilha(ana, ordem, 'autuado exonerado diferenca'))
      .slice(1, 5)
      .map((mes) => Object.values(mes).join(' '));
  expect(await numeros()).toEqual([
    '0.00 400.00 400.00',
    '100.00 300.00 300.00',
    '250.00 150.00 150.00',
    '350.00 0.00 50.00',
  ]);
  const [agosto, , , novembro] = linhas;
  await expect(autuar(ana, ordem, [itemCom([agosto])])).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'decisão definitiva'),
  );
  await autuar(ana, ordem, [itemCom([agosto, novembro], { apesarDaDecisao: true })], { tributoPrevisto: '450.00' });
  expect(await numeros()).toEqual([
    '400.00 400.00 0.00',
    '100.00 300.00 300.00',
    '250.00 150.00 150.00',
    '400.00 0.00 0.00',
  ]);
  expect(await cidade.violations()).toEqual([]);
});

test('the books count only ISS that a note collects, at a rate that demands nothing more', async () => {
  const { cidade, oficina, ana } = await cenario();
  // 5% of R$ 10,11 is rounded to 0,51, which is 5,04% of it.
  await emitir(cidade, oficina, { competencia: '2024-10-10', valorServicos: '10.11' });
  const novembro = await emitir(cidade, oficina, { competencia: '2024-11-10' });
  await receberCopia(cidade, oficina, novembro, { recolhimento: 'estimativa' });
  // R$ 50,00 on 1.000,00 and R$ 2.000,00 on 100.000,00 are 2,029702...%. At 2,03% they would come to R$ 0,30 more.
  const dezembro = await emitir(cidade, oficina, { competencia: '2024-12-10' });
  await receberCopia(cidade, oficina, dezembro, { base: 10000000n, iss: 200000n });
  const ordem = await abrirOrdem(ana, oficina, { de: '2024-10', tributos: ['iss'] });
  expect(
    Object.values(await lerPlanilha(ana, ordem, 'livros { iss aliquota }')).flatMap(({ livros }) => livros),
  ).toEqual([
    { iss: '0.51', aliquota: '5' },
    { iss: '50.00', aliquota: '5' },
    { iss: '2050.00', aliquota: '2.0297' },
  ]);
});

test("the Simples' ISS is demanded only if its regime is set aside, and another tributo by its principal", async () => {
  const { cidade, oficina, ana } = await cenario({ enquadramento: { regime: 'simples', anexo: 'III' } });
  const ordem = await abrirOrdem(ana, oficina, { de: '2024-01', tributos: ['iss', 'iptu'] });
  await iniciar(ana, ordem, '2025-01-15');
  const iptu = { competencia: '2024-01', tributo: 'iptu', principal: '300.00', vencimento: '2024-04-10' };
  await apurar(ana, ordem, linha('2024-09', '2000.00'), iptu);
  const meses = await lerPlanilha(ana, ordem);
  const [doIss, doIptu] = ['iss 2024-09', 'iptu 2024-01'].map((qual) => [meses[qual].linhas[0].id]);
  await expect(autuar(ana, ordem, [itemCom(doIss)])).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'Simples'));
  await darCiencia(
    ana,
    await autuar(ana, ordem, [itemCom(doIss, { desconsiderarRegime: true }), itemCom(doIptu)]),
    '2025-01-15',
  );
  const { debitos } = await cidade.contribuinte(OFICINA, 'debitos { nodes { valor vencimento } }');
  expect(debitos.nodes).toEqual(
    expect.arrayContaining([
      { valor: '100.00', vencimento: '2024-10-10' },
      { valor: '300.00', vencimento: '2024-04-10' },
    ]),
  );
});

test('what is declared after the termo de início is not spontaneous, and does not shorten the time to assess', async () => {
  const { cidade, oficina, ana } = await cenario();
  const ordem = await abrirOrdem(ana, oficina, {
    tipoId: await tipoDeFiscalizacao(cidade, { bloqueiaDeclaracoes: false }),
  });
  await iniciar(ana, ordem, '2025-01-15');
  erario.today('2025-01-16');
  await emitir(cidade, oficina, { competencia: '2024-11-10' });
  expect((await lerPlanilha(cidade, ordem, 'declarado declaradoAposOInicio decaiEm'))['iss 2024-11']).toEqual({
    declarado: '50.00',
    declaradoAposOInicio: '50.00',
    decaiEm: '2029-12-31',
  });
});

test("from the notice of its start to its end, an audit locks its months, and nobody else's", async () => {
  const { cidade, oficina, ana } = await cenario();
  const hospital = await empresa(cidade, { cpfCnpj: HOSPITAL, nome: 'Hospital São Lucas' });
  const nota = await emitir(cidade, oficina, { competencia: '2024-12-10' });
  const declarado = await declarar(cidade, oficina, tomado());
  await encerrar(cidade, oficina, '2024-12');
  await aderir(cidade, oficina.contribuinteId);
  const ordem = await abrirOrdem(ana, oficina, { tipoId: await tipoDeFiscalizacao(cidade, { bloqueiaGuias: true }) });
  const termo = await iniciar(ana, ordem);
  await encerrar(cidade, oficina, '2024-10');
  await darCiencia(ana, termo, '2025-01-15');

  const dela = { empresaId: oficina.id };
  for (const ato of [
    () => encerrar(cidade, oficina, '2024-11'),
    () => cidade.mutate('retificarDeclaracao', { ...dela, mes: '2024-12', motivo: 'Erro' }),
    () => emitir(cidade, oficina, { competencia: '2024-12-20' }),
    () => cidade.mutate('cancelarNfse', { ...dela, nfseId: nota.id, causa: 'DUPLICIDADE' }),
    () => declarar(cidade, oficina, tomado({ numero: '78' })),
    () => cidade.mutate('excluirDocumentoDeclarado', { ...dela, nfseId: declarado.id, justificativa: 'Erro' }),
    () => guiaDoIss(cidade, oficina, { meses: ['2024-12'] }),
  ])
    await expect(ato()).rejects.toMatchObject(recusa('sob fiscalização'));

  await confiar(cidade);
  const [emissor, emDezembro] = [new Emissor(cidade, await assinante(OFICINA)), { data: '2024-12-20' }];
  for (const [operacao, pedido] of Object.entries({
    GerarNfse: emissor.gerar(1, emDezembro),
    RecepcionarLoteRpsSincrono: emissor.loteSincrono(1, [1, [2, emDezembro]]),
    CancelarNfse: emissor.cancelar(nota.numero),
    SubstituirNfse: emissor.substituir(nota.numero, 1),
  }))
    expect((await emissor.enviar(operacao, pedido)).um('Mensagem')).toContain('12/2024 está sob fiscalização');
  const protocolo = (await emissor.enviar('RecepcionarLoteRps', emissor.lote(2, [[1, emDezembro]]))).um('Protocolo');
  const doLote = () => emissor.consultar('ConsultarLoteRps', emissor.porProtocolo(protocolo));
  await until(async () => Number((await doLote()).um('Situacao')) > 2);
  expect((await doLote()).um('Mensagem')).toContain('12/2024 está sob fiscalização');
  // No refusal took a number.
  expect((await emissor.enviar('GerarNfse', emissor.gerar(1))).numeros).toEqual(['2']);

  await encerrar(cidade, oficina, '2024-06');
  await encerrar(ana, oficina, '2024-09');
  const tomador = { cpfCnpj: OFICINA, nome: 'Oficina Tapajós Ltda' };
  await emitir(cidade, hospital, { competencia: '2024-11-10', tomador });
  await receberCopia(cidade, oficina, nota);
  await encerrar(ana, oficina, '2024-12');
  const bloqueios = async () => {
    const { debitos } = await cidade.contribuinte(OFICINA, 'debitos { nodes { bloqueios { causa levantadoEm } } }');
    return debitos.nodes.flatMap((debito) => debito.bloqueios);
  };
  expect(await bloqueios()).toEqual(Array(2).fill({ causa: 'fiscalizacao', levantadoEm: null }));

  const noBalcao = async (quem) =>
    (await quem.query(`{ empresa(id: "${oficina.id}") { bloqueiosDaFiscalizacao { de ate ordem { numero } } } }`))
      .empresa.bloqueiosDaFiscalizacao;
  const atendente = await servidor(cidade, 'Davi', { papeis: ['atendente'] });
  expect(await noBalcao(atendente)).toEqual([{ ...SEMESTRE, ordem: null }]);
  expect(await noBalcao(ana)).toEqual([{ ...SEMESTRE, ordem: { numero: '1/2025' } }]);

  await ana.mutate('encerrarFiscalizacao', { processoId: ordem.processoId, conclusao: 'Nada a exigir.' });
  expect(await noBalcao(atendente)).toEqual([]);
  await encerrar(cidade, oficina, '2024-11');
  await guiaDoIss(cidade, oficina, { meses: ['2024-12'] });
});

test("a provider's audit neither bars an intermediary's confirmation nor is told to it", async () => {
  const { cidade, ana } = await cenario();
  const deFora = { tipo: 'de_fora', autorizadaDesde: null, endereco: enderecoEm('1501402') };
  const construtora = await empresa(cidade, { cpfCnpj: CONSTRUTORA, ...deFora });
  const hospital = await empresa(cidade, { cpfCnpj: HOSPITAL });
  const dps = {
    tomador: { cpfCnpj: OFICINA },
    retencao: 'INTERMEDIARIO',
    intermediario: { cpfCnpj: HOSPITAL, nome: 'Hospital' },
  };
  const nota = await declarar(cidade, construtora, tomado({ papel: 'PRESTADOR', prestador: null, dps }));
  const confirmar = ({ id: nfseId }, reteve) =>
    cidade.mutate('confirmarRetencao', { empresaId: hospital.id, nfseId, reteve }, 'nfse { id recolhimento }');
  await iniciar(ana, await abrirOrdem(ana, construtora), '2025-01-15');
  const confirmada = await confirmar(nota, true);
  expect(confirmada.recolhimento).toBe('RETIDO');
  await iniciar(ana, await abrirOrdem(ana, hospital), '2025-01-15');
  await expect(confirmar(confirmada, false)).rejects.toMatchObject(recusa('sob fiscalização'));
});

test('documents come by the portal or by a clerk who cannot read the case, and paper goes back', async () => {
  const { cidade, oficina, ana } = await cenario();
  const [dona, davi] = [await titular(cidade, OFICINA), await servidor(cidade, 'Davi', { papeis: ['atendente'] })];
  const ordem = await abrirOrdem(ana, oficina, { tipoId: await tipoDeFiscalizacao(cidade), motivo: 'Denúncia' });
  const { processoId } = ordem;
  const aEntregar = async () =>
    (await davi.query(`{ contribuinte(id: "${oficina.contribuinteId}") { documentosAEntregar { documentoId nome } } }`))
      .contribuinte.documentosAEntregar;
  const { comunicacaoId } = await iniciar(ana, ordem);
  expect([await lerOrdem(dona, ordem, 'id'), await aEntregar()]).toEqual([undefined, []]);

  await dona.mutate('abrirComunicacao', { comunicacaoId });
  await ana.mutate('intimarNaFiscalizacao', { processoId, texto: 'Traga o livro.', documentos: ['Livro Razão'] });
  const { exigencias, andamentos } = await lerProcesso(
    dona,
    processoId,
    'exigencias { id prazoAte } andamentos { nodes { texto } }',
  );
  expect(exigencias).toMatchObject([{ prazoAte: '2025-01-22' }]);
  expect(JSON.stringify(andamentos)).not.toContain('Denúncia');
  expect((await lerOrdem(dona, ordem, 'documentos { nome }')).documentos).toEqual([
    { nome: 'Livro Caixa' },
    { nome: 'Extratos' },
  ]);
  await expect(lerPlanilha(dona, ordem)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));

  const anexos = [await anexo(dona, 'Extratos')];
  await dona.mutate('responderExigencia', { exigenciaId: exigencias[0].id, texto: 'O livro vai em papel.', anexos });
  const [livro, ...outros] = await aEntregar();
  expect([livro.nome, outros]).toEqual(['Livro Caixa', []]);
  const entrega = { processoId, documentoIds: [livro.documentoId], portador: 'Paulo, contador' };
  const termo = await davi.mutate('receberDocumentos', { ...entrega, emPapel: true }, 'termo { url }');
  expect((await davi.download(termo.url)).subarray(0, 4).toString()).toBe('%PDF');
  expect((await (await servidor(cidade, 'Eva', { papeis: ['atendente'] })).fetch(termo.url)).ok).toBe(false);
  expect(
    await davi.query(
      `{ ordensServico { totalCount } ordemServico(id: "${ordem.id}") { id } planilhaDaFiscalizacao(processoId: "${processoId}") { meses { devido } } }`,
    ),
  ).toEqual({ ordensServico: { totalCount: 0 }, ordemServico: null, planilhaDaFiscalizacao: null });

  await ana.mutate('devolverDocumentos', entrega);
  await expect(ana.mutate('devolverDocumentos', entrega)).rejects.toMatchObject(refusal('CONFLITO', 'Livro Caixa'));
  expect((await lerOrdem(ana, ordem, 'documentos { recebidoEm devolvidoEm }')).documentos).toEqual([
    { recebidoEm: '2025-01-15', devolvidoEm: '2025-01-15' },
    { recebidoEm: '2025-01-15', devolvidoEm: null },
    { recebidoEm: null, devolvidoEm: null },
  ]);
});

test('companies are ranked by their figures, and their orders shared out by workload', async () => {
  const { cidade, setorId, oficina, ana } = await cenario();
  const bia = await servidor(cidade, 'Bia', { setorId });
  const hospital = await empresa(cidade, { cpfCnpj: HOSPITAL, nome: 'Hospital São Lucas', abertura: '2024-10-20' });
  await emitir(cidade, oficina, { competencia: '2024-11-10' });
  await encerrar(cidade, oficina, '2024-11');
  await encerrar(cidade, oficina, '2024-12');
  const listar = async (filtro, ordem = 'RECEITA') => {
    const { candidatasAFiscalizacao } = await ana.query(
      `query ($filtro: FiltroDeCandidatas) { candidatasAFiscalizacao(filtro: $filtro, ordem: ${ordem}) {
        nodes { receita issDeclarado issPago vencido mesesSemDeclaracao } } }`,
      { filtro: { ...SEMESTRE, ...filtro } },
    );
    return candidatasAFiscalizacao.nodes.map((numeros) => Object.values(numeros).join(' '));
  };
  const [daOficina, doHospital] = ['1000.00 50.00 0.00 50.00 4', '0.00 0.00 0.00 0.00 3'];
  expect(await listar({ bairro: 'cent', item: '14.01' })).toEqual([daOficina, doHospital]);
  expect(await listar({}, 'NOME')).toEqual([doHospital, daOficina]);
  expect(await listar({ declaradoMaximo: '49.99' })).toEqual([doHospital]);
  expect(await listar({ vencidoMinimo: '50.00', mesesSemDeclaracao: 4 }, 'MESES_SEM_DECLARACAO')).toEqual([daOficina]);

  const lote = { tipoId: await tipoDeFiscalizacao(cidade), tributos: ['iss'], distribuirEntre: [ana.id, bia.id] };
  expect(
    await ana.mutate('abrirOrdensServico', { ...lote, empresaIds: [oficina.id, hospital.id] }, 'ordens { auditores }'),
  ).toEqual([{ auditores: ['Ana'] }, { auditores: ['Bia'] }]);
  expect(await listar({ semFiscalizacaoDesde: '2020-01-01' })).toEqual([]);
});
