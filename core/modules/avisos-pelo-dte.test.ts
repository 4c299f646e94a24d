// The notices that modules send through the mailbox to whoever has joined it.
import { campanha, comEmail, comRegua, linhaDaRegua, passagem } from '../../test/cobranca.js';
import { refusal } from '../../test/client.js';
import { comCertificado, comNotificacoes } from '../../test/divida.js';
import { flatLaw } from '../../test/flat-law.js';
import { useInstallation } from '../../test/installation.js';
import { empresa } from '../../test/iss.js';
import { useMail } from '../../test/mail.js';
import { cidadeComAcordo } from '../../test/parcelamento.js';
import { pdfPages } from '../../test/pdf.js';
import { aderir, lerComunicacao, ultimaComunicacao } from '../../test/processos.js';
import { titular } from '../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../test/town.js';
import { read, sql } from '../platform/index.js';
import { comunicacoesEmDia } from './dte/index.js';
import { vigiarParcelamentos } from './parcelamento/index.js';

const erario = useInstallation();
useMail(erario);
beforeAll(() => erario.app.plugins.add(flatLaw));

const DO_JOAO = LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Lima`);

async function mariaNoDte(cidade) {
  const maria = await titular(cidade, MARIA);
  await aderir(maria, maria.contribuinteId);
  await comEmail(cidade, MARIA, 'maria@exemplo.test');
  return maria;
}

async function abrirAUltima(conta) {
  const { id } = await ultimaComunicacao(conta);
  await conta.mutate('abrirComunicacao', { comunicacaoId: id });
  return lerComunicacao(conta, id, 'assunto prazoAte pecas { url }');
}

const quantas = async (cliente, lista) => (await cliente.query(`{ ${lista} { totalCount } }`))[lista].totalCount;
const emails = async (cidade) =>
  (
    await read(cidade.session, (tx) => tx.query(sql`select assunto from mensagem where para = 'maria@exemplo.test'`))
  ).map(({ assunto }) => assunto);

test('the carnê of someone who joined goes once to their mailbox and not to print, and its ciência is the notice', async () => {
  const cidade = await erario.assessed(CASA, DO_JOAO);
  const maria = await mariaNoDte(cidade);
  const imprimir = async () =>
    (await cidade.run('emitirCarnes', { exercicio: 2025 }, 'carnes { carnes peloDte }')).carnes;
  const notificacao = async (inscricao) =>
    (await cidade.lancamento(inscricao, 'notificacao { meio data }')).notificacao;
  expect([await imprimir(), await imprimir()]).toEqual(Array(2).fill({ carnes: 1, peloDte: 1 }));
  expect([await quantas(cidade, 'comunicacoes'), await notificacao('casa')]).toEqual([1, null]);

  erario.today('2025-01-22');
  const { assunto, prazoAte, pecas } = await abrirAUltima(maria);
  // Twenty business days from Thursday 23 January.
  expect([assunto, prazoAte]).toEqual(['Notificação de lançamento: IPTU 2025', '2025-02-19']);
  expect(await notificacao('casa')).toEqual({ meio: 'DTE', data: '2025-01-22' });
  const [papel, ...carne] = await pdfPages(await maria.download(pecas[0].url));
  expect([papel, carne.join()]).toEqual([expect.stringContaining('R$ 978,00'), expect.stringContaining('842,10')]);

  // João's was posted before he joined.
  await aderir(cidade, (await cidade.contribuinte(JOAO)).id);
  expect(await imprimir()).toEqual({ carnes: 1, peloDte: 1 });
  await expect(
    cidade.mutate('notificarPeloDte', { lancamentoId: (await cidade.lancamento('lote')).id }),
  ).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'ainda não notificado'));
});

test('CTN 145: a revision and an estimate are notified as they are made, a lapse dates the notice, and what was revised has none', async () => {
  const cidade = await erario.assessed(CASA);
  await mariaNoDte(cidade);
  const { id: lancamentoId, notificavelPeloDte } = await cidade.lancamento('casa', 'id notificavelPeloDte');
  expect(notificavelPeloDte).toBe(true);
  await cidade.mutate('notificarPeloDte', { lancamentoId });
  await cidade.mutate('revisarIptu', { lancamentoId, motivo: 'Área errada' });
  const oficina = await empresa(cidade, { enquadramento: { regime: 'estimativa', baseEstimada: 1000000n } });
  await aderir(cidade, oficina.contribuinteId);
  await cidade.mutate('encerrarDeclaracao', { empresaId: oficina.id, mes: '2024-12' });

  // Ten days from Wednesday 15 January end on a Saturday, and so on Monday the 27th.
  erario.today('2025-01-29');
  await cidade.hurry();
  const { lancamentos } = await cidade.query(
    '{ lancamentos(first: 3) { nodes { comunicacao { assunto semEfeitoEm } notificacao { meio data } } } }',
  );
  const notificacao = { meio: 'DTE', data: '2025-01-27' };
  expect(lancamentos.nodes).toEqual(
    ['ISS 12/2024', 'IPTU 2025', 'IPTU 2025'].map((nome, indice) => ({
      comunicacao: { assunto: `Notificação de lançamento: ${nome}`, semEfeitoEm: indice < 2 ? null : '2025-01-15' },
      notificacao: indice < 2 ? notificacao : null,
    })),
  );
});

async function emAtraso() {
  const cidade = await erario.town({ plugins: [flatLaw.nome] });
  await cidade.importar(CASA, DO_JOAO);
  await cidade.lancar(2025);
  erario.today('2025-07-01');
  return { cidade, maria: await mariaNoDte(cidade) };
}

test('a letter goes to the mailbox alone, cannot be read elsewhere, and counts as sent from its ciência', async () => {
  const { cidade, maria } = await emAtraso();
  const { avisos, lerAvisos } = await campanha(cidade);
  expect(avisos.map(({ situacao, enviadoEm, email }) => [situacao, enviadoEm, email])).toEqual([
    ['A_IMPRIMIR', null, null],
    ['NO_DTE', null, null],
  ]);
  expect([await emails(cidade), await quantas(maria, 'documentos')]).toEqual([[], 0]);
  expect((await maria.fetch(avisos[1].documento.pdf)).ok).toBe(false);
  erario.today('2025-07-03');
  expect((await abrirAUltima(maria)).pecas).toHaveLength(1);
  expect((await lerAvisos())[1]).toMatchObject({ situacao: 'CIENTE', enviadoEm: '2025-07-03' });
});

test("the pipeline issues no CDA until the notificação's days have run from its ciência", async () => {
  const { cidade } = await emAtraso();
  await comNotificacoes(cidade);
  await comCertificado(cidade);
  await comRegua(cidade, [linhaDaRegua({ inscricao: 1, notificacao: 0, cda: 1 })], { prazoDaNotificacao: 5 });
  async function passos(dia) {
    erario.today(dia);
    const { id } = await ultimaComunicacao(cidade);
    await cidade.act((act) => comunicacoesEmDia(act, [id]));
    await passagem(cidade);
    return [await quantas(cidade, 'comunicacoes'), await quantas(cidade, 'cdas')];
  }
  await passagem(cidade);
  // The paper's five days end on 7 July, the lapse is on the 11th, and five days from Monday the 14th end on the 18th.
  expect([await passos('2025-07-10'), await passos('2025-07-18'), await passos('2025-07-19')]).toEqual([
    [1, 0],
    [1, 0],
    [1, 1],
  ]);
});

test("an agreement's days of notice run from the ciência, with nothing for staff to deliver, and its rescission goes the same way", async () => {
  const { cidade, ler } = await cidadeComAcordo(erario, { prestacoesParaRescindir: 1, diasDeAviso: 10 });
  const maria = await mariaNoDte(cidade);
  async function vigiar(dia) {
    erario.today(dia);
    await vigiarParcelamentos(cidade.session);
    return ler('situacao prazoDoAviso avisoAEntregar');
  }
  expect(await vigiar('2025-08-13')).toEqual({
    situacao: 'AVISADO',
    prazoDoAviso: '2025-08-25',
    avisoAEntregar: false,
  });
  erario.today('2025-08-22');
  // A Friday, so the ten days start on Monday the 25th.
  expect((await abrirAUltima(maria)).prazoAte).toBe('2025-09-03');
  await cidade.mutate('incluirFeriado', { data: '2025-09-03', nome: 'Padroeira' });
  expect(await vigiar('2025-09-05')).toMatchObject({ situacao: 'AVISADO', prazoDoAviso: '2025-09-04' });
  expect((await vigiar('2025-09-08')).situacao).toBe('RESCINDIDO');
  expect((await ultimaComunicacao(maria, 'assunto')).assunto).toBe('Rescisão do parcelamento nº 1/2025');
  expect([await emails(cidade), await quantas(maria, 'documentos')]).toEqual([[], 1]);
});

test('paying the arrears leaves sem efeito an aviso de rescisão that had no ciência', async () => {
  const { cidade, guias } = await cidadeComAcordo(erario, { prestacoesParaRescindir: 1, diasDeAviso: 10 });
  const maria = await mariaNoDte(cidade);
  erario.today('2025-08-13');
  await vigiarParcelamentos(cidade.session);
  await cidade.pagar({ ...guias[0], pagoEm: '2025-08-11' });
  expect(await ultimaComunicacao(maria, 'tipo semEfeitoEm')).toEqual({
    tipo: 'aviso_de_rescisao',
    semEfeitoEm: '2025-08-13',
  });
});
