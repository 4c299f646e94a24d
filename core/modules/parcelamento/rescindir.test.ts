import { ajustar, desfazer } from '../../../test/ajustes.js';
import { refusal } from '../../../test/client.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, guiaDoIss, OFICINA } from '../../../test/iss.js';
import { useMail } from '../../../test/mail.js';
import {
  cidadeComAcordo,
  cidadeEndividada,
  comParcelamento,
  DE_SANTAREM,
  guiasDoParcelamento,
  lerParcelamento,
} from '../../../test/parcelamento.js';
import { until } from '../../../test/wait.js';
import { read, sql } from '../../platform/index.js';
import { mudarFase } from '../debitos/index.js';
import { documentosPorAssunto } from '../modelos/index.js';
import { vigiarParcelamentos } from './index.js';

const erario = useInstallation();
const mail = useMail(erario);
beforeAll(() => erario.app.plugins.add(flatLaw));

const DUAS = { prestacoesParaRescindir: 2 };

async function vigiarEm(cidade, dia) {
  erario.today(dia);
  const { avisar, rescindir } = await vigiarParcelamentos(cidade.session);
  return [...avisar.map(() => 'avisou'), ...rescindir.map(() => 'rescindiu')].join();
}

const entregar = (cidade, parcelamentoId, dia) =>
  cidade.mutate(
    'registrarEntregaDoAvisoDeRescisao',
    { parcelamentoId, dia, comprovante: 'Carta' },
    'parcelamento { prazoDoAviso }',
  );

const aEntregar = async (cidade) =>
  (await cidade.query('{ parcelamentos(filtro: { avisoAEntregar: true }) { totalCount } }')).parcelamentos.totalCount;

const mensagemQue = (cidade, estado) =>
  until(() => read(cidade.session, (tx) => tx.first(sql`select id from mensagem where estado = ${estado}`)));

const papeisDe = async (cidade, id) => (await cidade.act((act) => documentosPorAssunto(act, [id]))).flat();

test('on rescission each debt keeps the principal that was not paid, as was shown, and later instalments earn no discount', async () => {
  const { cidade, id, guias, ler } = await cidadeComAcordo(erario, {}, 2);
  erario.today('2025-09-01');
  // 151,13 pays the first debt's 101,00, and 50,13 of the second's 100,75: 49,76 of its principal.
  await cidade.pagar(guias[0]);
  expect((await ler('debitos { saldo semOAcordo }')).debitos).toEqual([
    { saldo: '0.00', semOAcordo: '0.00' },
    { saldo: '50.24', semOAcordo: '56.52' },
    { saldo: '100.00', semOAcordo: '112.00' },
  ]);
  const pedido = { parcelamentoId: id, motivo: 'A pedido' };
  await expect((await cidade.as('atendente')).mutate('rescindirParcelamento', pedido)).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
  await cidade.mutate('rescindirParcelamento', pedido);
  await expect(cidade.mutate('rescindirParcelamento', pedido)).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'já foi rescindido'),
  );
  expect(await cidade.saldos('lote')).toEqual(['0.00', '50.24', '100.00']);
  expect((await papeisDe(cidade, id))[1].dados).toMatchObject({ motivo: 'A pedido', saldo: 'R$ 168,52' });
  expect((await guiasDoParcelamento(cidade, id))[1].situacao).toBe('SEM_EFEITO');
  expect(await cidade.mutate('emitirSegundaVia', { guiaId: guias[1].id }, 'guia { tipo valor }')).toEqual({
    tipo: 'AVULSA',
    valor: '168.52',
  });

  erario.today('2025-10-01');
  // Of 56,52 and 112,00, its 151,12 pays the same fraction, by the largest remainder.
  await cidade.pagar(guias[1]);
  expect(await cidade.saldos('lote')).toEqual(['0.00', '5.19', '10.32']);
  expect(await ler('pago prestacoes { situacao }')).toEqual({
    pago: '151.13',
    prestacoes: [{ situacao: 'PAGA' }, { situacao: 'CANCELADA' }],
  });
});

test('CTN 210: a broken agreement gets one notice, and is rescinded once its days and the bank’s have run out', async () => {
  const { cidade, debitoIds } = await cidadeEndividada(erario);
  const { id } = await comParcelamento(cidade, debitoIds, { programa: DUAS, email: 'maria@exemplo.com.br' });
  expect(await vigiarEm(cidade, '2025-09-11')).toBe('');
  erario.today('2025-09-12');
  await cidade.hurry();
  // Fifteen days end on a Saturday.
  expect(await lerParcelamento(cidade, id, 'situacao prazoDoAviso')).toEqual({
    situacao: 'AVISADO',
    prazoDoAviso: '2025-09-29',
  });
  expect((await mail.next('maria@exemplo.com.br')).text).toMatch(
    /2 prestações em atraso. Hoje o atraso soma R\$ 205,54[^]*até 29\/09\/2025/,
  );

  await mensagemQue(cidade, 'enviada');
  expect(await aEntregar(cidade)).toBe(0);

  expect(await vigiarEm(cidade, '2025-09-30')).toBe('');
  expect(await vigiarEm(cidade, '2025-10-01')).toBe('rescindiu');
  expect(await vigiarEm(cidade, '2025-10-02')).toBe('');
  const marcos = sql`select distinct dia from marco_da_prescricao where causa = 'rescisao_do_parcelamento'`;
  expect(await cidade.act((act) => act.query(marcos))).toEqual([{ dia: '2025-08-11' }]);
  expect((await mail.next('maria@exemplo.com.br')).subject).toContain('foi rescindido');
  expect((await papeisDe(cidade, id)).map(({ tipo }) => tipo)).toEqual([
    'termo_de_parcelamento',
    'aviso_de_rescisao',
    'termo_de_rescisao',
  ]);
});

test('a notice that no e-mail carries waits for staff, and its days count from when they post it', async () => {
  const { cidade, id } = await cidadeComAcordo(erario, DUAS);
  await expect(entregar(cidade, id)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'não tem aviso'));
  expect(await vigiarEm(cidade, '2025-09-12')).toBe('avisou');
  expect([await vigiarEm(cidade, '2025-10-08'), await aEntregar(cidade)]).toEqual(['', 1]);
  for (const dia of ['2025-09-11', '2025-10-09'])
    await expect(entregar(cidade, id, dia)).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '12/09/2025'));
  expect(await entregar(cidade, id, '2025-10-06')).toEqual({ prazoDoAviso: '2025-10-21' });
  await expect(entregar(cidade, id)).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'entregue em 06/10/2025'));
  expect([await vigiarEm(cidade, '2025-10-22'), await aEntregar(cidade)]).toEqual(['', 0]);
  expect(await vigiarEm(cidade, '2025-10-23')).toBe('rescindiu');

  // The delivery of one notice does not serve for the next, and a notice ends with its agreement.
  await cidade.mutate('desfazerRescisaoDoParcelamento', { parcelamentoId: id, motivo: 'Engano' });
  expect([await vigiarEm(cidade, '2025-10-24'), await aEntregar(cidade)]).toEqual(['avisou', 1]);
  await cidade.mutate('rescindirParcelamento', { parcelamentoId: id, motivo: 'A pedido' });
  expect((await papeisDe(cidade, id)).at(-2).semEfeito).toContain('outro motivo');
});

test('an e-mail that was refused is no notice, and sent again it gives all the days from then', async () => {
  const { cidade, debitoIds } = await cidadeEndividada(erario);
  await comParcelamento(cidade, debitoIds, { programa: DUAS, email: 'maria@exemplo.com.br' });
  mail.misbehave.recipient = '550 No such user';
  await vigiarEm(cidade, '2025-09-12');
  const { id } = await mensagemQue(cidade, 'falhou');
  expect([await vigiarEm(cidade, '2025-10-06'), await aEntregar(cidade)]).toEqual(['', 1]);

  mail.reset();
  await cidade.mutate('reenviarMensagem', { id });
  await mensagemQue(cidade, 'enviada');
  expect([await vigiarEm(cidade, '2025-10-22'), await aEntregar(cidade)]).toEqual(['', 0]);
  expect(await vigiarEm(cidade, '2025-10-23')).toBe('rescindiu');
});

test('catching up ends the notice, a new breach takes a new one, and nothing is done while a court suspends the debt', async () => {
  const { cidade, id, guias, ler, debitoIds } = await cidadeComAcordo(erario, DUAS);
  expect(await vigiarEm(cidade, '2025-09-12')).toBe('avisou');
  erario.today('2025-09-30');
  await cidade.pagar({ ...guias[0], valor: '102.77', pagoEm: '2025-09-29' });
  expect(await ler('situacao prazoDoAviso')).toEqual({ situacao: 'EM_ATRASO', prazoDoAviso: null });
  expect((await papeisDe(cidade, id))[1].semEfeito).toContain('O atraso foi pago');
  expect(await vigiarEm(cidade, '2025-10-01')).toBe('');

  const liminar = await ajustar(cidade, 'suspenderDebitos', { debitoIds: [debitoIds[2]], causa: 'TUTELA' });
  expect(await vigiarEm(cidade, '2025-10-14')).toBe('');
  await desfazer(cidade, liminar);
  expect(await vigiarEm(cidade, '2025-10-15')).toBe('avisou');
});

test('a rescission for want of a payment that the bank reported late is flagged, and undone as if it had never been', async () => {
  const { cidade, id, guias, ler } = await cidadeComAcordo(erario, DUAS);
  await vigiarEm(cidade, '2025-09-12');
  await entregar(cidade, id);
  await vigiarEm(cidade, '2025-10-01');
  erario.today('2025-10-20');
  await cidade.pagar(guias[2]);
  expect((await ler('rescisaoARever')).rescisaoARever).toBe(false);
  await cidade.pagar(guias[0]);
  expect(
    (await cidade.query('{ parcelamentos(filtro: { rescisaoARever: true }) { nodes { id } } }')).parcelamentos.nodes,
  ).toEqual([{ id }]);

  await cidade.mutate('desfazerRescisaoDoParcelamento', { parcelamentoId: id, motivo: 'O banco informou tarde' });
  expect(await ler('situacao saldo prestacoes { situacao }')).toEqual({
    situacao: 'EM_ATRASO',
    saldo: '102.77',
    prestacoes: [{ situacao: 'PAGA' }, { situacao: 'VENCIDA' }, { situacao: 'PAGA' }],
  });
  expect((await papeisDe(cidade, id))[2].semEfeito).toContain('A rescisão foi desfeita');
  const marcos = await cidade.act((act) =>
    act.query(sql`select distinct causa from marco_da_prescricao where anulacao_id is null`),
  );
  expect(marcos).toEqual([{ causa: 'pedido_de_parcelamento' }]);
  await cidade.pagar({ ...guias[1], valor: '102.77', pagoEm: '2025-10-20' });
  expect(await cidade.razao()).toMatchObject({ perdoado: '32.25', aReceber: '0.00', creditos: '0.00' });
});

test('a re-parcelamento rescinds and agrees in one act, on the remainder and with the higher down payment', async () => {
  const { cidade, id, guias, ler } = await cidadeComAcordo(erario, {}, 2);
  erario.today('2025-09-01');
  await cidade.pagar(guias[0]);
  const reparcelar = (programa) => comParcelamento(cidade, [], { programa, substituiId: id, prestacoes: 2 });
  await expect(reparcelar({})).rejects.toThrow('já foram parcelados');
  expect((await ler('situacao')).situacao).toBe('EM_DIA');

  // A fifth of 56,52 + 112,00, and the rest in two.
  const novo = await reparcelar({ reparcelamentos: 1, entradaNoReparcelamento: '20', faixas: [] });
  expect(novo.guias.map(({ titulo, valor }) => `${titulo} ${valor}`)).toEqual([
    'Entrada 33.70',
    'Prestação 1 67.41',
    'Prestação 2 67.41',
  ]);
  expect(await ler('situacao substituto { numero }')).toEqual({
    situacao: 'REPARCELADO',
    substituto: { numero: '2/2025' },
  });
  await expect(
    cidade.mutate('desfazerRescisaoDoParcelamento', { parcelamentoId: id, motivo: 'Engano' }),
  ).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'entraram em outro'));
  erario.today('2025-12-05');
  expect(await cidade.pagar(guias[1], ...novo.guias)).toMatchObject({ aplicado: '168.52', credito: '151.12' });
  expect(await cidade.saldos('lote')).toEqual(['0.00', '0.00', '0.00']);
});

test('an ISS that changes during its agreement is not agreed again at the old amount, and is revised once that ends', async () => {
  const cidade = await erario.town();
  const oficina = await empresa(cidade);
  const [nota] = [await emitir(cidade, oficina), await emitir(cidade, oficina)];
  const debitoIds = (await guiaDoIss(cidade, oficina, { meses: ['2025-01'] }, 'debitos { id }')).debitos.map(
    ({ id }) => id,
  );
  await cidade.act((act) => mudarFase(act, debitoIds, 'divida_ativa'));
  const pedido = {
    cpfCnpj: OFICINA,
    prestacoes: 2,
    programa: { ...DE_SANTAREM, somenteVencidos: false, reparcelamentos: 1 },
  };
  const { id, guias } = await comParcelamento(cidade, debitoIds, pedido);
  await cidade.mutate('cancelarNfseDeOficio', { nfseId: nota.id, causa: 'DUPLICIDADE', justificativa: 'Repetida' });
  expect(await lerParcelamento(cidade, id, 'revisaoPendente')).toEqual({ revisaoPendente: true });
  await expect(comParcelamento(cidade, [], { ...pedido, substituiId: id })).rejects.toThrow('a revisão aguarda');

  await cidade.pagar(...guias.map((guia) => ({ ...guia, pagoEm: '2025-01-15' })));
  await cidade.hurry();
  expect(await cidade.razao()).toMatchObject({ lancado: '50.00', aReceber: '0.00', creditos: '50.00' });
  expect(await lerParcelamento(cidade, id, 'situacao revisaoPendente')).toEqual({
    situacao: 'QUITADO',
    revisaoPendente: false,
  });
  await cidade.act((act) => mudarFase(act, debitoIds, 'exercicio'));
});
