import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { pdfPages } from '../../../test/pdf.js';
import { aderir, anexo, lerComunicacao, servidor, setor } from '../../../test/processos.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';

const erario = useInstallation();
const mail = useMail(erario);

const CIENCIA = 'prazoAte ciencia { forma dia quem }';

async function comMaria({ aderiu = true } = {}) {
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Lima`));
  const maria = await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria');
  if (aderiu) await aderir(maria, maria.contribuinteId);
  const notificar = async (mudancas = {}, quem = cidade) => {
    const mensagem = {
      cpfCnpj: MARIA,
      tipo: 'notificacao',
      assunto: 'Divergência',
      texto: 'Explique R$ 900,00.',
      ...mudancas,
    };
    return (await quem.mutate('enviarComunicacao', mensagem, 'comunicacao { id }')).id;
  };
  return { cidade, maria, notificar };
}

const abrir = (conta, comunicacaoId, selecao = CIENCIA) =>
  conta.mutate('abrirComunicacao', { comunicacaoId }, `comunicacao { ${selecao} }`);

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
