import { Client, refusal } from '../../../test/client.js';
import { abrir, comCaixaPostal } from '../../../test/dte.js';
import { useInstallation } from '../../../test/installation.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { JOAO } from '../../../test/town.js';
import { openLogin } from '../../platform/access/logins.js';
import { deixarSemEfeito } from './index.js';

const erario = useInstallation();

const pedirCertidao = (conta, { contribuinteId } = conta) =>
  conta.mutate('emitirCertidao', { contribuinteId }, 'certidao { tipo }');
const ATENDIDO = { tipo: 'NEGATIVA' };
const BLOQUEADO = refusal('OPERACAO_RECUSADA', 'abra na caixa postal a mensagem 1/2025: "Divergência"');

test("Extrema's portal does nothing else for a taxpayer until the notice is opened, even after it lapses", async () => {
  const { cidade, maria, notificar } = await comCaixaPostal(erario, { plugins: ['extrema'] });
  const id = await notificar();
  await notificar({ tipo: 'comunicado' });
  await expect(pedirCertidao(maria)).rejects.toMatchObject(BLOQUEADO);
  expect(await maria.query('{ representacoes { bloqueadaPor { id } } }')).toEqual({
    representacoes: [{ bloqueadaPor: { id } }],
  });
  expect(await pedirCertidao(cidade, maria)).toEqual(ATENDIDO);
  await maria.mutate('sairDoDte', { contribuinteId: maria.contribuinteId });

  erario.today('2025-02-05');
  await cidade.hurry();
  await expect(pedirCertidao(maria)).rejects.toMatchObject(BLOQUEADO);
  await abrir(maria, id);
  expect(await pedirCertidao(maria)).toEqual(ATENDIDO);
});

test('a notice left sem efeito neither locks, lapses nor opens, and one that had lapsed keeps its ciência', async () => {
  const { cidade, maria, notificar } = await comCaixaPostal(erario, { plugins: ['extrema'] });
  const decorrida = await notificar();
  erario.today('2025-02-05');
  const retirada = await notificar();
  await cidade.act((act) => deixarSemEfeito(act, { ids: [decorrida, retirada] }));
  expect((await abrir(maria, decorrida)).ciencia.forma).toBe('DECURSO');
  expect(await pedirCertidao(maria)).toEqual(ATENDIDO);
  await expect(abrir(maria, retirada)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'sem efeito em 05/02/2025'));

  erario.today('2025-03-10');
  await cidade.hurry();
  const quantas = (estado) => `${estado}: comunicacoes(filtro: { estado: ${estado} }) { totalCount }`;
  expect(
    await maria.query(`{ comunicacao(id: "${retirada}") { semEfeitoEm texto ciencia { dia } }
      ${quantas('COM_NOVIDADE')} ${quantas('SEM_CIENCIA')} }`),
  ).toEqual({
    comunicacao: { semEfeitoEm: '2025-02-05', texto: null, ciencia: null },
    COM_NOVIDADE: { totalCount: 0 },
    SEM_CIENCIA: { totalCount: 0 },
  });
});

test("the lock holds a proxy who may open the notice, and neither one who may not nor the proxy's other clients", async () => {
  const { cidade, maria, notificar } = await comCaixaPostal(erario, { plugins: ['extrema'] });
  const joao = await titular(cidade, JOAO);
  const [advogada, contador] = [await cidade.cidadao('adv@exemplo.test'), await cidade.cidadao('cont@exemplo.test')];
  for (const cliente of [maria, joao])
    await outorgar(cliente, 'adv@exemplo.test', advogada, { poderes: ['certidoes', 'dte_ciencia'] });
  await outorgar(maria, 'cont@exemplo.test', contador, { poderes: ['certidoes', 'dte'] });
  await notificar();
  await expect(pedirCertidao(advogada, maria)).rejects.toMatchObject(BLOQUEADO);
  expect([await pedirCertidao(advogada, joao), await pedirCertidao(contador, maria)]).toEqual([ATENDIDO, ATENDIDO]);
});

test('a kind that asks for a certificate is opened only by such a login, and locks no other', async () => {
  const { cidade, maria, notificar } = await comCaixaPostal(erario);
  const regras = { ativo: true, porSistemas: true, exigeCiencia: true, aceitaResposta: false, bloqueiaPortal: true };
  await cidade.mutate('salvarTipoDeComunicacao', {
    nome: 'Sigilosa',
    cor: 'VERMELHO',
    exigeCertificado: true,
    ...regras,
  });
  const id = await notificar({ tipo: 'm-sigilosa' });
  const entrar = async (meio) => {
    const { secret } = await openLogin(cidade.session, { id: maria.contaId, tipo: 'cidadao', nome: 'Maria' }, { meio });
    return new Client(cidade.address, secret);
  };
  for (const conta of [await entrar('senha'), await entrar('oidc')]) {
    await expect(abrir(conta, id)).rejects.toMatchObject(refusal('SEM_PERMISSAO', 'entre com certificado digital'));
    expect(await pedirCertidao(conta, maria)).toEqual(ATENDIDO);
  }
  const comCertificado = await entrar('certificado');
  await expect(pedirCertidao(comCertificado, maria)).rejects.toMatchObject(BLOQUEADO);
  expect((await abrir(comCertificado, id)).ciencia.quem).toMatch(/autenticado por certificado digital$/);
});
