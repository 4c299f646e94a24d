import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, OFICINA, servico } from '../../../test/iss.js';
import { useMail } from '../../../test/mail.js';
import { pdfPages, scanPdf } from '../../../test/pdf.js';
import { titular } from '../../../test/representacao.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { escriturar, nfsePorId, teorDe } from '../nfse/index.js';

const erario = useInstallation();
const mail = useMail(erario);

const NOTA = 'id numero codigoDeVerificacao chaveDeAcesso pdf';
const EMAIL = 'maria@exemplo.com.br';
const paraMaria = (email = EMAIL) => ({ tomador: { cpfCnpj: MARIA, nome: 'Maria da Conceição', email } });

async function comNota(dps = {}) {
  const town = await erario.town();
  const oficina = await empresa(town);
  const nota = await emitir(town, oficina, dps, NOTA);
  return { town, oficina, nota, dela: { nfseId: nota.id, empresaId: oficina.id } };
}

const lido = async (client, path) => (await pdfPages(await client.download(path))).join(' ');

const conferir = async ({ visitor }, codigo) =>
  (
    await visitor.query(
      `{ v: verificarDocumento(codigo: "${codigo}") { veredito titulo explicacao pdf dados { valor } } }`,
    )
  ).v;

const codigoDe = ({ numero, codigoDeVerificacao }) => `nfse-${OFICINA}-${numero}-${codigoDeVerificacao}`;

const mensagens = async (town) => (await town.query('{ mensagens { totalCount } }')).mensagens.totalCount;

const substituir = (town, dela, dps) =>
  town.mutate('substituirNfse', { ...dela, causa: 'ERRO_NA_EMISSAO', dps: servico(dps) }, `nfse { ${NOTA} }`);

describe('the PDF and the public check', () => {
  test('the QR code leads to a check that hides the customer, and gives the PDF', async () => {
    const { town, nota } = await comNota({ discriminacao: 'Troca de óleo\nAlinhamento' });
    const pdf = await town.download(nota.pdf);
    const [pagina, ...outras] = await pdfPages(pdf);
    expect(outras).toEqual([]);
    for (const trecho of [
      nota.codigoDeVerificacao,
      nota.chaveDeAcesso,
      '11.222.333/0001-81',
      '529.982.247-25',
      'R$ 50,00',
    ])
      expect(pagina).toContain(trecho);

    const [url] = await scanPdf(pdf);
    const resposta = await conferir(town, url.split('/conferir/')[1]);
    expect(resposta.veredito).toBe('VALIDO');
    expect(JSON.stringify(resposta)).not.toMatch(/Maria|529\.982|óleo/);
    expect(await lido(town.visitor, resposta.pdf)).toContain('Troca de óleo Alinhamento');
    const digitado = `nfse-11.222.333/0001-81-001-${nota.codigoDeVerificacao.toLowerCase()}`;
    expect((await conferir(town, digitado)).veredito).toBe('VALIDO');
  });

  test('a wrong code, a wrong number and another town all find nothing, and guessing is limited', async () => {
    const { town, nota } = await comNota();
    const respostas = [
      await conferir(town, codigoDe({ ...nota, codigoDeVerificacao: '222222222' })),
      await conferir(town, codigoDe({ ...nota, numero: '2' })),
      await conferir(town, 'nfse-1-2-3'),
      await conferir(await erario.town(), codigoDe(nota)),
    ];
    expect(respostas).toEqual(
      Array(4).fill(expect.objectContaining({ veredito: 'DESCONHECIDO', pdf: null, dados: [] })),
    );
    for (let vez = 3; vez < 60; vez++) await conferir(town, 'nfse-1');
    await expect(conferir(town, codigoDe(nota))).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS'));
  });

  test('once replaced or cancelled, a note that was already printed says so', async () => {
    const { town, nota, dela } = await comNota();
    expect(await lido(town, nota.pdf)).not.toContain('SUBSTITUÍDA');
    const nova = await substituir(town, dela, { tomador: { nome: 'Outra pessoa' } });
    const antiga = await lido(town, nota.pdf);
    expect(antiga).toContain('SUBSTITUÍDA Substituída pela nota nº 2');
    expect(antiga).not.toContain(nova.codigoDeVerificacao);
    expect(await lido(town, nova.pdf)).toContain('substitui a de nº 1');
    await town.mutate('cancelarNfse', { ...dela, nfseId: nova.id, causa: 'DUPLICIDADE' });
    expect(await lido(town, nova.pdf)).toContain('CANCELADA Cancelada em 15/01/2025');
    expect([await conferir(town, codigoDe(nota)), await conferir(town, codigoDe(nova))]).toMatchObject([
      { veredito: 'SEM_VALIDADE', titulo: 'Nota fiscal substituída' },
      { veredito: 'SEM_VALIDADE', titulo: 'Nota fiscal cancelada' },
    ]);
  });

  test('only the parties fetch the PDF, and a preview has no fiscal value', async () => {
    const { town, oficina, nota } = await comNota();
    await empresa(town, { cpfCnpj: MARIA, tipo: 'autonomo' });
    const [dono, maria, joao] = [await titular(town, OFICINA), await titular(town, MARIA), await titular(town, JOAO)];
    const status = async (quem) => (await quem.fetch(nota.pdf)).status;
    expect([await status(dono), await status(maria), await status(joao), await status(town.visitor)]).toEqual([
      200, 200, 404, 401,
    ]);

    const query = `query ($dps: DpsInput!) { empresa(id: "${oficina.id}") { previaDeNfse(dps: $dps) { pdfEmBase64 } } }`;
    const previa = Buffer.from(
      (await dono.query(query, { dps: servico() })).empresa.previaDeNfse.pdfEmBase64,
      'base64',
    );
    expect([(await pdfPages(previa))[0], await scanPdf(previa)]).toEqual([
      expect.stringContaining('SEM VALOR FISCAL'),
      [],
    ]);
    const umaPorNota = `query ($dps: DpsInput!) { nfses(first: 20) { nodes { empresa { previaDeNfse(dps: $dps) { pdfEmBase64 } } } } }`;
    await expect(dono.query(umaPorNota, { dps: servico() })).rejects.toMatchObject(refusal('LIMITE_EXCEDIDO'));
  });

  test.each([
    ['nacional', 'recebeu do Ambiente de Dados Nacional'],
    ['declarada', 'Não é uma nota fiscal'],
  ])('a document of origin %s says where it came from, and mails nobody', async (origem, procedencia) => {
    const { town, nota } = await comNota(paraMaria());
    const { emitidas } = await town.act(async (act) => {
      const [modelo] = await nfsePorId(act, [nota.id]);
      const { empresaId, emitidaEm } = modelo;
      const teor = { ...teorDe(modelo), tributacao: { ...teorDe(modelo).tributacao, recolhimento: 'simples' } };
      return escriturar(act, [{ origem, canal: 'api', empresaId, emitidaEm, numero: 90n, memoria: null, teor }]);
    });
    expect(await lido(town, nota.pdf.replace(nota.id, emitidas[0].id))).toContain(procedencia);
    expect(await mensagens(town)).toBe(1);
  });
});

describe('mail', () => {
  const RECEBIDA = 'aceita aceitavel contestavelAte';
  const responder = ({ visitor }, passe, resposta) =>
    visitor.mutate('responderNfse', { passe, ...resposta }, `nfseRecebida { ${RECEBIDA} }`);

  test('the customer’s link lets them dispute a note once, and the provider’s code does not', async () => {
    const { town, nota } = await comNota(paraMaria());
    const carta = await mail.next(EMAIL);
    expect(carta.subject).toBe('NFS-e nº 1 de Oficina Tapajós Ltda');
    const passe = carta.link.split('#')[1];
    const { nfseRecebida } = await town.visitor.query(
      `{ nfseRecebida(passe: "${passe}") { ${RECEBIDA} verificacao { pdf } } }`,
    );
    expect(nfseRecebida).toMatchObject({ aceita: null, aceitavel: true });

    const daCopia = nfseRecebida.verificacao.pdf.split('/').at(-1);
    for (const falso of [nota.codigoDeVerificacao, codigoDe(nota), daCopia])
      await expect(responder(town, falso, { aceitar: true })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
    const contestacao = { aceitar: false, causa: 'SERVICO_NAO_PRESTADO', justificativa: 'Nunca estive lá' };
    expect(await responder(town, passe, contestacao)).toEqual({
      aceita: false,
      aceitavel: false,
      contestavelAte: null,
    });
    await expect(responder(town, passe, { aceitar: true })).rejects.toMatchObject(refusal('CONFLITO'));
  });

  test('a provider who mails the link to itself cannot take away the customer’s dispute', async () => {
    const { town, nota } = await comNota(paraMaria('oficina@exemplo.com.br'));
    const passe = (await mail.next('oficina@exemplo.com.br')).link.split('#')[1];
    await responder(town, passe, { aceitar: true });
    await expect(responder(town, passe, { aceitar: true })).rejects.toMatchObject(refusal('CONFLITO'));

    await empresa(town, { cpfCnpj: MARIA, tipo: 'autonomo' });
    const maria = await titular(town, MARIA);
    const contestacao = { aceitar: false, causa: 'SERVICO_NAO_PRESTADO', justificativa: 'Nunca estive lá' };
    await maria.mutate('manifestarNfse', { nfseId: nota.id, contribuinteId: maria.contribuinteId, ...contestacao });
    expect((await maria.query(`{ nfse(id: "${nota.id}") { eventos { tipo peloLink } } }`)).nfse.eventos).toEqual([
      { tipo: 'ACEITE', peloLink: true },
      { tipo: 'CONTESTACAO', peloLink: false },
    ]);
    expect((await town.visitor.query(`{ nfseRecebida(passe: "${passe}") { aceita } }`)).nfseRecebida.aceita).toBe(
      false,
    );
  });

  test('a substitution is one mail, or two if the address changed; a cancellation is one', async () => {
    const { town, dela } = await comNota(paraMaria());
    await mail.next(EMAIL);
    const segunda = await substituir(town, dela, paraMaria());
    expect((await mail.next(EMAIL)).text).toContain('substitui a nota nº 1');
    const terceira = await substituir(town, { ...dela, nfseId: segunda.id }, paraMaria('outra@exemplo.com.br'));
    expect((await mail.next(EMAIL)).subject).toMatch(/^Cancelada: NFS-e nº 2/);
    expect((await mail.next('outra@exemplo.com.br')).subject).toMatch(/^NFS-e nº 3/);
    await town.mutate('cancelarNfse', { ...dela, nfseId: terceira.id, causa: 'DUPLICIDADE' });
    expect((await mail.next('outra@exemplo.com.br')).subject).toMatch(/^Cancelada: NFS-e nº 3/);
    expect(await mensagens(town)).toBe(5);
  });

  test('a note is issued with an unusable address, a refusing server or none', async () => {
    const { town, oficina } = await comNota(paraMaria('a(b)@c..d'));
    expect(await mensagens(town)).toBe(0);
    mail.misbehave.recipient = '550 No such user';
    expect((await emitir(town, oficina, paraMaria())).numero).toBe('2');
    erario.app.settings.smtp = undefined;
    expect((await emitir(town, oficina, paraMaria())).numero).toBe('3');
    expect(await mensagens(town)).toBe(1);
  });

  test('the provider sends the PDF with a comment, to few addresses and with no link of its own', async () => {
    const { town, nota, dela } = await comNota();
    const dono = await titular(town, OFICINA);
    const enviar = (para, comentario = undefined) => dono.mutate('enviarNfse', { ...dela, para, comentario });
    const varios = (quantos) => Array.from({ length: quantos }, (_, um) => `pessoa${um}@exemplo.com.br`);
    await enviar([EMAIL, EMAIL.toUpperCase()], '<b>Obrigado</b>');
    const carta = await mail.next(EMAIL);
    expect(carta.html).not.toContain('<b>Obrigado');
    expect([carta.text, carta.link]).toEqual([
      expect.stringContaining('<b>Obrigado</b>'),
      expect.stringContaining(codigoDe(nota)),
    ]);
    expect((await pdfPages(carta.attachments[0].content))[0]).toContain(nota.chaveDeAcesso);

    await expect(enviar(varios(6))).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'de 1 a 5', 'para'));
    await expect(enviar([EMAIL], 'Pague em www.exemplo.test')).rejects.toMatchObject({ campo: 'comentario' });
    await enviar(varios(5));
    await expect(enviar(varios(5))).rejects.toMatchObject(refusal('MUITAS_TENTATIVAS'));
    expect(await mensagens(town)).toBe(6);
  });
});
