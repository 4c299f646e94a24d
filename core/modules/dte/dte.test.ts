import { refusal } from '../../../test/client.js';
import { comCertificado } from '../../../test/divida.js';
import { abrir, CIENCIA, comCaixaPostal } from '../../../test/dte.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { pdfPages, pdfSignatures } from '../../../test/pdf.js';
import { aderir, anexo, lerComunicacao, servidor, setor } from '../../../test/processos.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { useSms } from '../../../test/sms.js';
import { JOAO, MARIA } from '../../../test/town.js';

const erario = useInstallation();
const mail = useMail(erario);
const sms = useSms(erario);

const comMaria = (opcoes) => comCaixaPostal(erario, opcoes);

test('a notice shows nothing until it is opened, and opening it gives ciência with a termo that says who and when', async () => {
  const { cidade, maria, notificar } = await comMaria();
  const id = await notificar({ anexos: [await anexo(cidade)] });
  const [{ url }] = (await lerComunicacao(cidade, id, 'pecas { url }')).pecas;
  expect(await lerComunicacao(maria, id, 'assunto texto pecas { url }')).toEqual({
    assunto: 'Divergência',
    texto: null,
    pecas: [],
  });
  expect((await maria.fetch(url)).status).toBe(404);

  erario.today('2025-01-17');
  const aberta = await abrir(maria, id, 'texto prazoAte ciencia { forma dia termo { url } }');
  // Read on a Friday: fifteen days from Monday the 20th.
  expect(aberta).toMatchObject({
    texto: 'Explique R$ 900,00.',
    prazoAte: '2025-02-03',
    ciencia: { forma: 'LEITURA', dia: '2025-01-17' },
  });
  expect((await maria.fetch(url)).status).toBe(200);
  const termo = (await pdfPages(await maria.download(aberta.ciencia.termo.url))).join(' ').replace(/\s+/g, ' ');
  for (const parte of ['Maria (maria@exemplo.test)', '17/01/2025 12:00:00', 'até 03/02/2025'])
    expect(termo).toContain(parte);

  erario.today('2025-01-20');
  expect((await abrir(maria, id)).ciencia.dia).toBe('2025-01-17');
});

test('an unread notice counts as read on its last day, whether the routine or a late reader finds that out', async () => {
  const { cidade, maria, notificar } = await comMaria();
  const [lidaTarde, esquecida] = [await notificar(), await notificar()];
  // Ten days from Thursday the 16th end on a Saturday.
  const porDecurso = { prazoAte: '2025-02-11', ciencia: { forma: 'DECURSO', dia: '2025-01-27', quem: null } };
  erario.today('2025-01-27');
  await cidade.hurry();
  expect(await lerComunicacao(cidade, esquecida, CIENCIA)).toEqual({ prazoAte: null, ciencia: null });
  erario.today('2025-02-05');
  expect(await abrir(maria, lidaTarde)).toEqual(porDecurso);
  await cidade.hurry();
  expect(await lerComunicacao(maria, esquecida, CIENCIA)).toEqual(porDecurso);
});

test("the day of a reading is the town's, and not the server's", async () => {
  const { maria, notificar } = await comMaria();
  const [antes, depois] = [await notificar(), await notificar()];
  erario.app.clock = () => new Date('2025-01-28T02:59:59Z');
  expect((await abrir(maria, antes)).ciencia).toMatchObject({ forma: 'LEITURA', dia: '2025-01-27' });
  erario.app.clock = () => new Date('2025-01-28T03:00:00Z');
  expect((await abrir(maria, depois)).ciencia).toMatchObject({ forma: 'DECURSO', dia: '2025-01-27' });
});

test('in Acre, five hours behind UTC, the last day to read ends two hours after it does in Brasília', async () => {
  const municipio = { ...flatLaw.legislacao.municipio, fuso: 'America/Rio_Branco' };
  erario.app.plugins.add({ ...flatLaw, nome: 'lei-do-acre', legislacao: { ...flatLaw.legislacao, municipio } });
  const { cidade, maria, notificar } = await comMaria({ plugins: ['lei-do-acre'] });
  // Still Monday the 20th there, so ten days end on Thursday the 30th.
  erario.app.clock = () => new Date('2025-01-21T04:30:00Z');
  const [lida, esquecida] = [await notificar(), await notificar()];
  erario.app.clock = () => new Date('2025-01-31T04:59:59Z');
  await cidade.hurry();
  const { ciencia } = await abrir(maria, lida, 'ciencia { forma dia termo { url } }');
  expect(ciencia).toMatchObject({ forma: 'LEITURA', dia: '2025-01-30' });
  expect((await pdfPages(await maria.download(ciencia.termo.url))).join(' ')).toContain('30/01/2025 23:59:59');
  erario.app.clock = () => new Date('2025-01-31T05:00:00Z');
  await cidade.hurry();
  expect((await lerComunicacao(cidade, esquecida, CIENCIA)).ciencia).toMatchObject({
    forma: 'DECURSO',
    dia: '2025-01-30',
  });
});

test("the termo de ciência is signed with the town's certificate", async () => {
  const { cidade, maria, notificar } = await comMaria();
  await comCertificado(cidade);
  const { ciencia } = await abrir(maria, await notificar(), 'ciencia { termo { url } }');
  const veredito = await pdfSignatures(await maria.download(ciencia.termo.url));
  expect(veredito).toContain('Signature is Valid');
  expect(veredito).toContain('Total document signed');
});

test("a message's PDF has its text, ciência and thread, and is not to be had before it is opened", async () => {
  const { cidade, maria, notificar } = await comMaria();
  const comunicacaoId = await notificar({ anexos: [await anexo(cidade)] });
  const { pdf } = await lerComunicacao(cidade, comunicacaoId, 'pdf');
  expect([await lerComunicacao(maria, comunicacaoId, 'pdf'), (await maria.fetch(pdf)).status]).toEqual([
    { pdf: null },
    404,
  ]);
  await abrir(maria, comunicacaoId);
  await maria.mutate('responderComunicacao', { comunicacaoId, texto: 'Já paguei.' });
  expect((await pdfPages(await maria.download(pdf))).join(' ')).toMatch(
    /Divergência.*1\/2025.*Explique R\$ 900,00.*prova\.pdf.*15 dias corridos, até 30\/01\/2025.*Já paguei/,
  );
  expect((await (await titular(cidade, JOAO)).fetch(pdf)).status).toBe(404);
});

test('a merge brings the messages of both records into one mailbox, under the adesão of either', async () => {
  const { cidade, maria, notificar } = await comMaria({ aderiu: false });
  const outro = await cidade.mutate(
    'cadastrarContribuinte',
    { cpfCnpj: '39053344705', nome: 'M. da Conceição' },
    'contribuinte { id }',
  );
  await aderir(cidade, outro.id);
  const antes = await notificar({ cpfCnpj: '39053344705' });
  await cidade.mutate('unificarContribuintes', {
    principalId: maria.contribuinteId,
    duplicadoId: outro.id,
    motivo: 'CPF errado',
  });
  await cidade.run('enviarComunicado', { tipo: 'notificacao', assunto: 'Todos', texto: 'Oi', grupo: 'aderentes' });
  const dela = { decursoEm: '2025-01-27', contribuinte: { id: maria.contribuinteId } };
  expect(
    (await maria.query('{ comunicacoes { nodes { decursoEm contribuinte { id } } } }')).comunicacoes.nodes,
  ).toEqual([dela, dela]);
  expect((await abrir(maria, antes)).ciencia.forma).toBe('LEITURA');
});

test('nothing lapses for someone who never joined, and staff record the notice given by post', async () => {
  const { cidade, notificar } = await comMaria({ aderiu: false });
  const comunicacaoId = await notificar();
  erario.today('2025-03-20');
  await cidade.hurry();
  const porCarta = (dia) =>
    cidade.mutate(
      'registrarCiencia',
      { comunicacaoId, forma: 'POSTAL', dia, quem: 'AR 123' },
      `comunicacao { ${CIENCIA} }`,
    );
  await expect(porCarta('2025-01-14')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '15/01/2025', 'dia'));
  expect(await porCarta('2025-03-10')).toMatchObject({ prazoAte: '2025-03-25', ciencia: { forma: 'POSTAL' } });
  await expect(porCarta('2025-03-11')).rejects.toMatchObject(refusal('CONFLITO', 'Já houve ciência, em 10/03/2025'));
});

test('leaving the DT-e stops later notices from lapsing, and not those already sent', async () => {
  const { cidade, maria, notificar } = await comMaria();
  const antes = await notificar();
  await maria.mutate('sairDoDte', { contribuinteId: maria.contribuinteId });
  const depois = await notificar();
  erario.today('2025-02-05');
  await cidade.hurry();
  expect((await lerComunicacao(cidade, antes, CIENCIA)).ciencia.forma).toBe('DECURSO');
  expect((await lerComunicacao(cidade, depois, CIENCIA)).ciencia).toBeNull();
});

test('a local holiday declared later lengthens the periods that are running', async () => {
  const { cidade, maria, notificar } = await comMaria();
  const [porLer, lida] = [await notificar(), await notificar({ prazo: { dias: 10, contagem: 'UTEIS' } })];
  expect((await abrir(maria, lida)).prazoAte).toBe('2025-01-29');
  await cidade.mutate('incluirFeriado', { data: '2025-01-27', nome: 'Luto oficial' });
  expect(await lerComunicacao(cidade, porLer, 'decursoEm')).toEqual({ decursoEm: '2025-01-28' });
  expect(await lerComunicacao(cidade, lida, 'prazoAte')).toEqual({ prazoAte: '2025-01-30' });
});

test('a proxy does only what the procuração covers, and nothing once it lapses', async () => {
  const { cidade, maria, notificar } = await comMaria();
  const id = await notificar({ anexos: [await anexo(cidade)] });
  const [{ url }] = (await lerComunicacao(cidade, id, 'pecas { url }')).pecas;
  const procurador = async (email, poderes) => {
    const conta = await cidade.cidadao(email, 'Dra. Lúcia');
    await outorgar(maria, email, conta, { poderes, validaAte: '2025-01-20' });
    return conta;
  };
  const [contador, leitor, advogada] = [
    await procurador('contador@exemplo.test', ['debitos']),
    await procurador('leitor@exemplo.test', ['dte']),
    await procurador('lucia@exemplo.test', ['dte_ciencia']),
  ];
  await expect(abrir(leitor, id)).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'abrir mensagens'));
  expect((await abrir(advogada, id)).ciencia.quem).toBe(
    'Dra. Lúcia (lucia@exemplo.test), com procuração válida até 20/01/2025',
  );
  await expect(advogada.mutate('responderComunicacao', { comunicacaoId: id, texto: 'Oi' })).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
  expect((await leitor.fetch(url)).status).toBe(200);

  erario.today('2025-01-21');
  for (const estranho of [contador, leitor, advogada, await titular(cidade, JOAO)]) {
    expect([await lerComunicacao(estranho, id, 'id'), (await estranho.fetch(url)).status]).toEqual([null, 404]);
    expect((await estranho.query('{ comunicacoes { totalCount } }')).comunicacoes.totalCount).toBe(0);
    await expect(abrir(estranho, id)).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  }
});

test("a sector's own message is not read by another sector, nor a system's by another system", async () => {
  const { cidade, notificar } = await comMaria();
  const [auditoria, obras] = [await setor(cidade, 'Auditoria'), await setor(cidade, 'Obras')];
  const [ana, bia, caio] = [
    await servidor(cidade, 'Ana', { setorId: auditoria }),
    await servidor(cidade, 'Bia', { setorId: auditoria }),
    await servidor(cidade, 'Caio', { setorId: obras }),
  ];
  const [sistema, outroSistema] = [await cidade.as('fiscal'), await cidade.as('fiscal')];
  const [reservada, doSistema] = [
    await notificar({ reservado: true, anexos: [await anexo(ana)] }, ana),
    await notificar({}, sistema),
  ];
  const [{ url }] = (await lerComunicacao(bia, reservada, 'pecas { url }')).pecas;
  const veem = async (quem) =>
    (await quem.query('{ comunicacoes { nodes { id } } }')).comunicacoes.nodes.map(({ id }) => id);
  expect([await veem(bia), await veem(caio), await veem(sistema), await veem(outroSistema)]).toEqual([
    [doSistema, reservada],
    [doSistema],
    [doSistema],
    [],
  ]);
  expect([(await bia.fetch(url)).status, (await caio.fetch(url)).status]).toEqual([200, 404]);
  await expect(caio.mutate('responderComunicacao', { comunicacaoId: reservada, texto: 'Oi' })).rejects.toMatchObject(
    refusal('NAO_ENCONTRADO'),
  );
});

test('replies make a thread, in which each side is shown that it is their turn', async () => {
  const { cidade, maria, notificar } = await comMaria();
  const comunicacaoId = await notificar();
  const responder = async (quem, texto, anexos) =>
    (await quem.mutate('responderComunicacao', { comunicacaoId, texto, anexos }, 'comunicacao { vez }')).vez;
  await expect(responder(maria, 'Já paguei')).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'Abra a mensagem'));
  await abrir(maria, comunicacaoId);
  await expect(responder(maria, 'Já paguei', [await anexo(cidade)])).rejects.toMatchObject(
    refusal('NAO_ENCONTRADO', '', 'anexos'),
  );
  expect([await responder(maria, 'Já paguei', [await anexo(maria)]), await responder(cidade, 'Confere')]).toEqual([
    'FISCO',
    'CONTRIBUINTE',
  ]);
  expect(await abrir(maria, comunicacaoId, 'vez respostas { nodes { texto doContribuinte pecas { nome } } }')).toEqual({
    vez: null,
    respostas: {
      nodes: [
        { texto: 'Já paguei', doContribuinte: true, pecas: [{ nome: 'prova.pdf' }] },
        { texto: 'Confere', doContribuinte: false, pecas: [] },
      ],
    },
  });
});

test('the e-mail that announces a message says nothing of it', async () => {
  const { cidade, notificar } = await comMaria();
  await cidade.silence();
  mail.received.length = 0;
  await notificar();
  const { subject, text, link } = await mail.next('maria@exemplo.test');
  expect(link).toMatch(/\/caixa-postal$/);
  expect(`${subject} ${text}`).not.toMatch(/Maria|Divergência|900|Notificação|529/);
});

test('nor does the SMS, which goes to the number given with the adesão', async () => {
  const { cidade, maria, notificar } = await comMaria({ aderiu: false });
  const adesao = { contribuinteId: maria.contribuinteId, fundamento: 'Lei 1', celular: '(93) 99123-4567' };
  await cidade.mutate('aderirAoDte', adesao);
  sms.setUp();
  await notificar();
  const { body } = await sms.next();
  expect(body).toMatch(/93991234567/);
  expect(body).toMatch(/nova mensagem no DT-e.*caixa-postal/);
  expect(body).not.toMatch(/Maria|Divergência|900,00|Notificação|52998/);
});

test('a comunicado to a list reaches each person once, and names the numbers that are nobody', async () => {
  const { cidade } = await comMaria();
  const cpfCnpjs = [MARIA, '529.982.247-25', JOAO, '15350946056', '123'];
  const tarefa = await cidade.run('enviarComunicado', {
    tipo: 'comunicado',
    assunto: 'IPTU',
    texto: 'Saiu o carnê.',
    cpfCnpjs,
  });
  expect(tarefa.ocorrencias.map(({ referencia }) => referencia)).toEqual(['15350946056', '123']);
  const { nodes } = (await cidade.query('{ comunicacoes { nodes { contribuinte { cpfCnpj } } } }')).comunicacoes;
  expect(nodes.map(({ contribuinte }) => contribuinte.cpfCnpj).sort()).toEqual([JOAO, MARIA]);
});

test('a comunicado counts who read it, who let it lapse, who had it by post and who knows nothing yet', async () => {
  const { cidade, maria } = await comMaria();
  for (const cpfCnpj of ['39053344705', '15350946056'])
    await cidade.mutate('cadastrarContribuinte', { cpfCnpj, nome: 'Outro' });
  await aderir(cidade, (await cidade.contribuinte(JOAO)).id);
  const previa = await cidade.query('{ previaDoComunicado(grupo: "todos") { pessoas aderentes } }');
  expect(previa.previaDoComunicado).toEqual({ pessoas: 4, aderentes: 2 });
  await cidade.run('enviarComunicado', { tipo: 'notificacao', assunto: 'Recadastro', texto: 'Venha.', grupo: 'todos' });
  const de = async (cpfCnpj) =>
    (await cidade.contribuinte(cpfCnpj, 'comunicacoes { nodes { id } }')).comunicacoes.nodes[0].id;
  await abrir(maria, await de(MARIA));
  await cidade.mutate('registrarCiencia', {
    comunicacaoId: await de('39053344705'),
    forma: 'POSTAL',
    dia: '2025-01-15',
    quem: 'AR 1',
  });
  erario.today('2025-01-28');
  await cidade.hurry();
  const { comunicados } = await cidade.query(
    '{ comunicados { nodes { nomeDoGrupo alcance { enviadas lidas porDecurso porOutroMeio pendentes } } } }',
  );
  expect(comunicados.nodes).toEqual([
    {
      nomeDoGrupo: 'Todos os contribuintes',
      alcance: { enviadas: 4, lidas: 1, porDecurso: 1, porOutroMeio: 1, pendentes: 1 },
    },
  ]);
});

test('a report counts the messages of each month and kind', async () => {
  const relatorio = { codigo: 'dte', titulo: 'DT-e', descricao: 'Por mês', conjunto: 'comunicacoes' };
  const colunas = { dimensoes: ['mes', 'tipo'], medidas: ['enviadas', 'porLeitura', 'semCiencia'] };
  erario.app.plugins.add({
    nome: 'conta-dte',
    versaoDaApi: 1,
    descricao: 'Conta',
    relatorios: [{ ...relatorio, ...colunas }],
  });
  const { cidade, maria, notificar } = await comMaria({ plugins: ['santarem', 'conta-dte'] });
  await abrir(maria, await notificar());
  erario.app.clock = () => new Date('2025-02-01T02:00:00Z');
  await notificar();
  const { resultadoDoRelatorio } = await cidade.query('{ resultadoDoRelatorio(codigo: "dte") { linhas } }');
  expect(resultadoDoRelatorio.linhas).toEqual([['01/2025', 'Notificação', '2', '1', '1']]);
});
