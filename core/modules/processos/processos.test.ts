import { createHash } from 'node:crypto';
import { PDF } from '../../../test/attachments.js';
import { refusal } from '../../../test/client.js';
import { runAs } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import {
  anexo,
  lerProcesso,
  pedir,
  servidor,
  setor,
  tipoDeProcesso,
  ultimaComunicacao,
} from '../../../test/processos.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';

const erario = useInstallation();

/** Maria's request, waiting in Protocolo, where Ana and Bia work. Caio is in Cadastro, its next step, and Davi in Obras. */
async function comPedido(tipo = {}) {
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Lima`));
  const setores = [await setor(cidade, 'Protocolo'), await setor(cidade, 'Cadastro'), await setor(cidade, 'Obras')];
  const [ana, bia, caio, davi] = [
    await servidor(cidade, 'Ana', { setorId: setores[0] }),
    await servidor(cidade, 'Bia', { setorId: setores[0] }),
    await servidor(cidade, 'Caio', { setorId: setores[1] }),
    await servidor(cidade, 'Davi', { setorId: setores[2] }),
  ];
  const salvo = await tipoDeProcesso(cidade, setores.slice(0, 2), typeof tipo === 'function' ? tipo(setores) : tipo);
  const maria = await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria');
  const processoId = await pedir(maria, maria.contribuinteId);
  const agir = (quem, ato, pedido = {}) => quem.mutate(ato, { processoId, ...pedido });
  const ler = (quem, selecao) => lerProcesso(quem, processoId, selecao);
  return { cidade, setores, ana, bia, caio, davi, maria, tipo: salvo, processoId, agir, ler };
}

const titulos = async (ler, quem) =>
  (await ler(quem, 'andamentos(first: 50) { nodes { titulo } }')).andamentos.nodes.map(({ titulo }) => titulo);
const urls = async (ler, quem) =>
  (await ler(quem, 'andamentos { nodes { pecas { url } } }')).andamentos.nodes.flatMap(({ pecas }) =>
    pecas.map(({ url }) => url),
  );

test('a request goes through its steps to a decision, which takes ciência, and its author sees all but the internal notes', async () => {
  const { ana, caio, maria, agir, ler } = await comPedido();
  expect(await ler(ana, 'numero prazoDaEtapa setor { nome } respostas { texto }')).toEqual({
    numero: '1/2025',
    prazoDaEtapa: '2025-01-22',
    setor: { nome: 'Protocolo' },
    respostas: [{ texto: expect.stringMatching(/^R\$.150\.000,50$/) }],
  });
  const decisao = { resultado: 'DEFERIDO', texto: 'A escritura confere.' };
  await expect(agir(ana, 'decidirProcesso', decisao)).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'Não se decide'),
  );
  await agir(ana, 'avancarProcesso', { texto: 'Parece falsa.' });
  await expect(agir(ana, 'decidirProcesso', decisao)).rejects.toMatchObject(
    refusal('SEM_PERMISSAO', 'no setor Cadastro'),
  );
  await agir(caio, 'decidirProcesso', decisao);
  expect([await ler(caio, 'resultado'), await ler(maria, 'resultado'), await titulos(ler, maria)]).toEqual([
    { resultado: 'DEFERIDO' },
    { resultado: null },
    expect.not.arrayContaining(['Decisão']),
  ]);
  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  await agir(maria, 'avaliarProcesso', { nota: 5 });
  await agir(caio, 'arquivarProcesso');

  const publicos = [
    'Processo aberto',
    'Juntada dos documentos iniciais',
    'Enviado para "Etapa 2"',
    'Decisão',
    'Ciência em 15/01/2025',
    'Processo arquivado',
  ];
  expect([await titulos(ler, maria), await titulos(ler, caio)]).toEqual([
    publicos,
    publicos.toSpliced(2, 0, 'Despacho'),
  ]);
  expect(await ler(maria, 'situacao resultado nota')).toEqual({
    situacao: 'ARQUIVADO',
    resultado: 'DEFERIDO',
    nota: 5,
  });
  expect((await pdfPages(await maria.download((await urls(ler, maria)).at(-2)))).join()).toContain(
    'A escritura confere.',
  );
  await expect(agir(caio, 'despacharProcesso', { texto: 'Mais' })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'já foi concluído'),
  );
});

test('a request that lacks an answer or a document takes no number', async () => {
  const { maria, cidade } = await comPedido();
  const com = (mudancas) => pedir(maria, maria.contribuinteId, mudancas);
  await expect(com({ respostas: [] })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'Valor da compra', 'respostas.valor_da_compra'),
  );
  await expect(com({ anexos: [await anexo(maria)] })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'Falta anexar: Escritura'),
  );
  await expect(com({ contribuinteId: null })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', 'contribuinteId'));
  expect(await lerProcesso(cidade, await com({}), 'numero')).toEqual({ numero: '2/2025' });
});

test('two officers who act on one step at once give one result, and the second is told what the first did', async () => {
  const { ana, bia, caio, agir, ler } = await comPedido();
  const { passo } = await ler(ana, 'passo');
  const fins = await Promise.allSettled([ana, bia].map((quem) => agir(quem, 'avancarProcesso', { passo })));
  const vencedora = fins[0].status === 'fulfilled' ? 'Ana' : 'Bia';
  expect(fins.flatMap(({ reason }) => reason ?? [])).toMatchObject([
    refusal('CONFLITO', `${vencedora} já agiu no processo nº 1/2025, em 15/01/2025 12:00: "Enviado para "Etapa 2""`),
  ]);
  expect((await titulos(ler, caio)).filter((titulo) => titulo.startsWith('Enviado'))).toHaveLength(1);
});

test('cases that arrive together are shared out by workload, among the active staff of the sector', async () => {
  const { cidade, maria, setores } = await comPedido(([setorId]) => ({
    etapas: [{ nome: 'Análise', setorId, porCarga: true }],
  }));
  await servidor(cidade, 'Aaron', { setorId: setores[0], papeis: ['parceiro'] });
  await Promise.all([1, 2, 3, 4, 5].map(() => pedir(maria, maria.contribuinteId)));
  const { servidores } = await cidade.query('{ servidores { nome carga } }');
  expect(servidores.map(({ nome, carga }) => `${nome} ${carga}`)).toEqual(['Ana 3', 'Bia 3', 'Caio 0', 'Davi 0']);
});

test('a demand is hidden until its ciência, runs from it, and stops the clock of the step', async () => {
  const { ana, maria, agir, ler } = await comPedido();
  await agir(ana, 'fazerExigencia', { texto: 'Falta a matrícula.', documentos: [{ nome: 'Matrícula' }] });
  expect(await ler(ana, 'situacao prazoDaEtapa')).toEqual({ situacao: 'AGUARDANDO_INTERESSADO', prazoDaEtapa: null });
  await expect(agir(ana, 'avancarProcesso')).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'à espera do interessado'),
  );
  expect([(await ler(maria, 'exigencias { id }')).exigencias, await titulos(ler, maria)]).toEqual([
    [],
    expect.not.arrayContaining(['Exigência']),
  ]);

  erario.today('2025-02-03');
  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  const [{ id: exigenciaId, prazoAte }] = (await ler(maria, 'exigencias { id prazoAte }')).exigencias;
  expect(prazoAte).toBe('2025-02-17');
  await ana.mutate('prorrogarExigencia', { exigenciaId, ate: '2025-02-22', motivo: 'O cartório atrasou.' });
  expect((await ler(maria, 'exigencias { prazoAte }')).exigencias).toEqual([{ prazoAte: '2025-02-24' }]);

  erario.today('2025-03-10');
  const responder = async (anexos) => maria.mutate('responderExigencia', { exigenciaId, texto: 'Segue.', anexos });
  await expect(responder([])).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'Matrícula'));
  await responder([await anexo(maria, 'Matrícula')]);
  expect(await ler(ana, 'situacao prazoDaEtapa novidade')).toEqual({
    situacao: 'EM_ANDAMENTO',
    prazoDaEtapa: '2025-03-17',
    novidade: true,
  });
  expect((await titulos(ler, ana)).at(-1)).toBe('Resposta à exigência, fora do prazo');
});

test('a request is not denied while its author has time to answer, nor decided while suspended', async () => {
  const { ana, maria, agir } = await comPedido(([setorId]) => ({ etapas: [{ nome: 'Análise', setorId }] }));
  const decidir = (resultado) => agir(ana, 'decidirProcesso', { resultado, texto: 'Falta a matrícula.' });
  const temPrazo = refusal('OPERACAO_RECUSADA', 'ainda tem prazo');
  await agir(ana, 'fazerExigencia', { texto: 'Traga a matrícula.' });
  await expect(decidir('INDEFERIDO')).rejects.toMatchObject(temPrazo);
  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  // The tenth business day after Wednesday the 15th.
  erario.today('2025-01-29');
  await expect(decidir('PARCIALMENTE_DEFERIDO')).rejects.toMatchObject(temPrazo);
  erario.today('2025-01-30');
  await agir(ana, 'suspenderProcesso', { motivo: 'Há uma ação judicial.' });
  await expect(decidir('DEFERIDO')).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'está suspenso'));
  await agir(ana, 'retomarProcesso');
  await decidir('INDEFERIDO');
});

test('a demand that is closed, or a decision that is reopened, before its ciência is left sem efeito', async () => {
  const { cidade, ana, maria, agir, ler } = await comPedido(([setorId]) => ({
    etapas: [{ nome: 'Análise', setorId }],
  }));
  await agir(ana, 'fazerExigencia', { texto: 'Traga a matrícula.' });
  const [{ id: exigenciaId }] = (await ler(ana, 'exigencias { id }')).exigencias;
  await ana.mutate('encerrarExigencia', { exigenciaId, motivo: 'Já consta do cadastro.' });
  await agir(ana, 'decidirProcesso', { resultado: 'INDEFERIDO', texto: 'Não é a dona.' });
  await agir(cidade, 'reabrirProcesso', { motivo: 'Houve engano.' });
  await agir(ana, 'fazerExigencia', { texto: 'Traga o RG.' });
  await agir(maria, 'desistirDoProcesso', { motivo: 'Vendi a casa.' });
  const { comunicacoes } = await maria.query('{ comunicacoes(filtro: { estado: SEM_EFEITO }) { nodes { tipo } } }');
  expect(comunicacoes.nodes.map(({ tipo }) => tipo)).toEqual(['intimacao', 'decisao_de_pedido', 'intimacao']);
  expect(await ler(maria, 'resultado')).toEqual({ resultado: 'DESISTENCIA' });
});

test('the subject of an internal case learns neither who denounced them nor what staff did among themselves', async () => {
  const { cidade, ana, maria, setores } = await comPedido();
  const apuracao = { nome: 'Apuração', categoria: 'INTERNO', noPortal: false, documentos: [] };
  const perguntas = [{ rotulo: 'Denunciante', tipo: 'TEXTO' }];
  const { codigo: tipo } = await tipoDeProcesso(cidade, setores, { ...apuracao, perguntas });
  const respostas = [{ nome: 'denunciante', valor: 'João' }];
  const processoId = await pedir(ana, maria.contribuinteId, { tipo, respostas, anexos: [] });
  await ana.mutate('fazerExigencia', { processoId, texto: 'Explique a obra.' });
  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  const formulario = async (quem) => (await lerProcesso(quem, processoId, 'respostas { texto }')).respostas;
  expect([await formulario(ana), await formulario(maria)]).toEqual([[{ texto: 'João' }], []]);

  await ana.mutate('encaminharProcesso', { processoId, setorId: setores[2], texto: 'Vistoriem sem avisar.' });
  await expect(maria.mutate('juntarPeticao', { processoId, passo: 1, texto: 'Oi' })).rejects.toMatchObject({
    ...refusal('CONFLITO'),
    message: expect.not.stringContaining('Despacho'),
  });
});

test('no case, message or attachment reaches another taxpayer, a lapsed proxy, or a sector that it never went to', async () => {
  const { cidade, ana, caio, davi, maria, processoId, agir, ler } = await comPedido();
  const procuradora = await cidade.cidadao('lucia@exemplo.test');
  await outorgar(maria, 'lucia@exemplo.test', procuradora, { poderes: ['peticionar', 'dte'], validaAte: '2025-01-20' });
  await pedir(procuradora, maria.contribuinteId);
  await agir(ana, 'despacharProcesso', { texto: 'Segue o laudo.', publico: true, anexos: [await anexo(ana)] });
  await agir(ana, 'despacharProcesso', { texto: 'Só para nós.', anexos: [await anexo(ana)] });
  const { id: comunicacaoId, pecas } = await ultimaComunicacao(ana, 'id pecas { url }');
  await maria.mutate('abrirComunicacao', { comunicacaoId });
  const arquivos = [...(await urls(ler, ana)), pecas[0].url];
  const baixa = async (quem) => Promise.all(arquivos.map(async (url) => (await quem.fetch(url)).status));
  expect([await baixa(ana), await baixa(procuradora)]).toEqual([
    [200, 200, 200, 200, 200],
    [200, 200, 200, 404, 200],
  ]);

  erario.today('2025-01-21');
  for (const estranho of [await titular(cidade, JOAO), procuradora, caio, davi, await cidade.as('fiscal')]) {
    const listas = '{ processos { totalCount } comunicacoes { totalCount } documentos { totalCount } }';
    expect(Object.values(await estranho.query(listas)).map(({ totalCount }) => totalCount)).toEqual([0, 0, 0]);
    expect([await ler(estranho, 'id'), await baixa(estranho)]).toEqual([null, [404, 404, 404, 404, 404]]);
    await expect(estranho.mutate('juntarPeticao', { processoId, texto: 'Oi' })).rejects.toMatchObject(
      refusal('NAO_ENCONTRADO'),
    );
  }
  await agir(ana, 'avancarProcesso');
  expect([await baixa(caio), await baixa(ana), await ler(davi, 'id')]).toEqual([
    Array(5).fill(200),
    Array(5).fill(200),
    null,
  ]);
});

test("an attachment keeps its hash, is only a download, and is never served by the file's own address", async () => {
  const { cidade, ana, maria, agir, ler } = await comPedido();
  const enviado = await anexo(maria, undefined, Buffer.from('conta;valor\n1;10,00\n'), 'razão.html');
  await agir(maria, 'juntarPeticao', { texto: 'O razão.', anexos: [enviado] });
  const { nodes } = (await ler(ana, 'andamentos { nodes { id pecas { nome sha256 url } } }')).andamentos;
  const [[escritura], [razao]] = [nodes[1].pecas, nodes[2].pecas];
  expect([escritura.sha256, razao.nome]).toEqual([createHash('sha256').update(PDF).digest('hex'), 'razão.html.txt']);
  expect((await ana.fetch(escritura.url)).headers.get('content-disposition')).toMatch(/^attachment/);
  expect((await cidade.fetch(`arquivos/${enviado.arquivoId}`)).status).toBe(404);
  const xml = Buffer.from('\uFEFF<?xml version="1.0"?><a><script xmlns="http://www.w3.org/1999/xhtml">1</script></a>');
  const anexos = [await anexo(maria, undefined, xml, 'nota.xml'), await anexo(maria, undefined, xml, 'banco.ofx')];
  await agir(maria, 'juntarPeticao', { texto: 'A nota e o extrato.', anexos });
  const [nota, extrato] = await Promise.all((await urls(ler, ana)).slice(-2).map((url) => ana.fetch(url)));
  expect(
    [nota, extrato].map(({ headers }) => `${headers.get('content-type')} ${headers.get('content-disposition')}`),
  ).toEqual([
    'text/plain; charset=utf-8 attachment; filename=nota.xml.txt',
    'text/plain; charset=utf-8 attachment; filename=banco.ofx',
  ]);
  expect([nota.headers.get('x-content-type-options'), Buffer.from(await nota.arrayBuffer())]).toEqual(['nosniff', xml]);
  await expect(anexo(maria, undefined, Buffer.from('MZ\0\0'))).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'não é PDF'),
  );
  await expect(anexo(maria, undefined, Buffer.alloc(25 * 2 ** 20 + 1, 'a'))).rejects.toMatchObject(
    refusal('LIMITE_EXCEDIDO', '25 MB'),
  );

  await cidade.mutate('desentranharAnexos', { andamentoId: nodes[2].id, motivo: 'É de outra empresa.' });
  expect([(await cidade.fetch(razao.url)).status, await titulos(ler, maria)]).toEqual([
    404,
    expect.arrayContaining(['Juntada de petição do interessado']),
  ]);
});

test("the database refuses to change or remove a case's history", async () => {
  const { cidade } = await comPedido();
  const url = `${erario.env.DATABASE_URL}?options=${encodeURIComponent(`-c erario.tenant=${cidade.session.tenant.id}`)}`;
  for (const comando of [
    "update andamento set texto = 'x'",
    'delete from andamento',
    'delete from peca',
    "update processo set respostas = '{}'",
  ])
    await expect(runAs(url, comando)).rejects.toMatchObject({ code: expect.stringMatching(/^(42501|P0001|23\d+)$/) });
});

test('a joined case goes where its principal goes, and is decided by itself', async () => {
  const { cidade, ana, caio, maria, processoId: principalId, agir } = await comPedido();
  const [processoId, deJoao] = [
    await pedir(maria, maria.contribuinteId),
    await pedir(ana, (await cidade.contribuinte(JOAO)).id),
  ];
  await expect(ana.mutate('apensarProcesso', { processoId: deJoao, principalId })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'mesmo interessado'),
  );
  await ana.mutate('apensarProcesso', { processoId, principalId });
  await expect(ana.mutate('avancarProcesso', { processoId })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'é apenso'),
  );
  await agir(ana, 'avancarProcesso');
  await caio.mutate('decidirProcesso', { processoId, resultado: 'INDEFERIDO', texto: 'Repetido.' });
  expect(await lerProcesso(caio, principalId, 'situacao apensos { nodes { resultado setor { nome } } }')).toEqual({
    situacao: 'EM_ANDAMENTO',
    apensos: { nodes: [{ resultado: 'INDEFERIDO', setor: { nome: 'Cadastro' } }] },
  });
});

test('joining does not let one sector decide for another, and a separated case takes up its own step', async () => {
  const { cidade, ana, davi, maria, setores, processoId, agir, ler } = await comPedido();
  const etapas = [
    { nome: 'Triagem', setorId: setores[0] },
    { nome: 'Vistoria', setorId: setores[2] },
  ];
  const { codigo: tipo } = await tipoDeProcesso(cidade, [], { nome: 'Habite-se', etapas });
  const principalId = await pedir(maria, maria.contribuinteId, { tipo });
  await agir(ana, 'apensarProcesso', { principalId });
  await ana.mutate('avancarProcesso', { processoId: principalId });
  const decisao = { resultado: 'DEFERIDO', texto: 'Defiro.' };
  await expect(davi.mutate('decidirProcesso', { processoId, ...decisao })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'Outro setor decide'),
  );
  erario.today('2025-02-03');
  await davi.mutate('decidirProcesso', { processoId: principalId, ...decisao });
  expect(await ler(ana, 'principal { id } setor { nome } prazoDaEtapa emMaos')).toEqual({
    principal: null,
    setor: { nome: 'Protocolo' },
    prazoDaEtapa: '2025-02-10',
    emMaos: true,
  });
});

test('an open case stays on the version of its kind with which it was opened, and keeps its sectors in being', async () => {
  const { cidade, ana, tipo, setores, ler } = await comPedido();
  const mudar = (versao) => tipoDeProcesso(cidade, [setores[2]], { id: tipo.id, versao });
  expect((await mudar(1)).versao).toBe(2);
  await expect(mudar(1)).rejects.toMatchObject(refusal('CONFLITO', 'Alguém alterou'));
  expect((await mudar(2)).versao).toBe(2);
  expect((await ler(ana, 'nomesDasEtapas')).nomesDasEtapas).toEqual(['Etapa 1', 'Etapa 2']);
  const vazio = await setor(cidade, 'Vazio');
  await tipoDeProcesso(cidade, [vazio], { nome: 'Outro' });
  await expect(cidade.mutate('excluirSetor', { id: vazio })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'etapa de um tipo'),
  );
});

test("a request to the ouvidoria needs no contribuinte, and is its account's alone", async () => {
  const { cidade, ana, maria } = await comPedido();
  const { codigo: tipo } = await tipoDeProcesso(cidade, [null], {
    nome: 'Fale conosco',
    categoria: 'OUVIDORIA',
    perguntas: [],
    documentos: [],
  });
  const vizinho = await cidade.cidadao('vizinho@exemplo.test');
  const { id: processoId } = await vizinho.mutate('abrirProcesso', { tipo, texto: 'Fila longa.' }, 'processo { id }');
  expect(await lerProcesso(maria, processoId, 'id')).toBeNull();
  await expect(maria.mutate('desistirDoProcesso', { processoId, motivo: 'Não' })).rejects.toMatchObject(
    refusal('NAO_ENCONTRADO'),
  );
  await ana.mutate('fazerExigencia', { processoId, texto: 'Em que dia?' });
  const [{ id: exigenciaId, prazoAte }] = (await lerProcesso(vizinho, processoId, 'exigencias { id prazoAte }'))
    .exigencias;
  expect(prazoAte).toBe('2025-01-29');
  await vizinho.mutate('responderExigencia', { exigenciaId, texto: 'Ontem.' });
  await ana.mutate('decidirProcesso', { processoId, resultado: 'RESPONDIDO', texto: 'Abrimos outro guichê.' });
  await expect(ana.mutate('avaliarProcesso', { processoId, nota: 5 })).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  expect(await vizinho.mutate('avaliarProcesso', { processoId, nota: 4 }, 'processo { nota }')).toEqual({ nota: 4 });
});
