import { ajustar } from '../../../test/ajustes.js';
import { aguardando, avulso, confirmar, desfecho, pedido, rascunho } from '../../../test/avulsa.js';
import { refusal } from '../../../test/client.js';
import { runAs } from '../../../test/database.js';
import { useInstallation } from '../../../test/installation.js';
import { empresa, enderecoEm, servico } from '../../../test/iss.js';
import { pdfPages } from '../../../test/pdf.js';
import { titular } from '../../../test/representacao.js';
import { CASA, JOAO, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';

const erario = useInstallation();

const HOJE = '2025-01-15';

async function comPedido(dps = {}) {
  const town = await erario.town();
  const joao = await avulso(town);
  return { town, joao, feito: await aguardando(town, joao, dps) };
}

const pagar = (town, guia, mudancas = {}) => town.pagar({ ...guia, pagoEm: HOJE, ...mudancas });

const notas = async (town) => (await town.query('{ nfses { totalCount } }')).nfses.totalCount;

const debitoDe = async (town, feito) =>
  (await pedido(town, feito, 'guia { debitos { id lancamento { id } } }')).guia.debitos[0];

const ultimoPagamento = async (town) =>
  (await town.query('{ pagamentos(first: 1) { nodes { id } } }')).pagamentos.nodes[0];

test('a draft is edited and printed, owes nothing, and becomes a note only when its guia is paid', async () => {
  const town = await erario.town();
  const inscricao = await avulso(town);
  const joao = await titular(town, JOAO);
  const { id } = await rascunho(joao, inscricao, { discriminacao: 'Conserto de portão' });
  const impresso = async () => (await pdfPages(await joao.download((await pedido(joao, { id }, 'pdf')).pdf)))[0];
  expect(await impresso()).toMatch(/SEM VALOR FISCAL.*Conserto de portão/);
  await joao.mutate('alterarNotaAvulsa', { id, dps: servico({ valorServicos: '800.00', discriminacao: 'Solda' }) });
  expect(await impresso()).toMatch(/Solda.*R\$ 40,00/);
  expect(await town.razao()).toMatchObject({ lancado: '0.00' });

  const confirmado = await confirmar(joao, { id });
  expect(confirmado).toMatchObject({
    situacao: 'AGUARDANDO_PAGAMENTO',
    guia: { valor: '40.00', vencimento: '2025-01-22' },
    caducaEm: '2025-02-01',
    nfse: null,
  });
  const { guia } = await pedido(joao, { id }, 'guia { pdf }');
  expect((await pdfPages(await joao.download(guia.pdf)))[0]).toContain('João Pedreiro');
  await expect(confirmar(joao, { id })).rejects.toMatchObject(refusal('OPERACAO_RECUSADA', 'já foi confirmado'));
  await expect(joao.mutate('alterarNotaAvulsa', { id, dps: servico() })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'Só um rascunho'),
  );

  await pagar(town, confirmado.guia);
  expect((await desfecho(joao, { id })).nfse).toMatchObject({
    numero: '1',
    origem: 'AVULSA',
    iss: '40.00',
    recolhimento: 'ANTECIPADO',
  });
  expect(await pagar(town, confirmado.guia)).toMatchObject({ credito: '40.00' });
  await town.hurry();
  expect(await notas(town)).toBe(1);
  expect(await town.razao()).toMatchObject({ lancado: '40.00', aReceber: '0.00' });
  await expect(joao.mutate('desistirDeNotaAvulsa', { id })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'liberada'),
  );
});

test('a short payment releases nothing, until the rest is paid by a second copy', async () => {
  const { town, feito } = await comPedido();
  await pagar(town, feito.guia, { valor: '30.00' });
  await town.hurry();
  expect(await pedido(town, feito)).toMatchObject({ situacao: 'AGUARDANDO_PAGAMENTO', saldo: '20.00', nfse: null });
  await town.mutate('emitirSegundaVia', { guiaId: feito.guia.id });
  const { guia } = await pedido(town, feito);
  expect(guia.valor).toBe('20.00');
  await pagar(town, guia);
  expect(await desfecho(town, feito)).toMatchObject({ situacao: 'EMITIDO', valorPago: '50.00' });
});

test('a fault in issuing keeps the payment, and the note comes when it is mended', async () => {
  const { town, feito } = await comPedido();
  const comoDono = (statement) => runAs(erario.env.DATABASE_OWNER_URL, statement);
  await comoDono('alter table nfse add constraint quebrada check (false) not valid');
  try {
    expect(await pagar(town, feito.guia)).toMatchObject({ aplicado: '50.00' });
    await until(() => erario.takeErrors().length > 0);
    expect(await pedido(town, feito)).toMatchObject({ situacao: 'AGUARDANDO_PAGAMENTO', saldo: '0.00' });
    erario.today('2025-03-01');
  } finally {
    await comoDono('alter table nfse drop constraint quebrada');
  }
  await town.hurry();
  expect((await desfecho(town, feito)).nfse.numero).toBe('1');
  erario.takeErrors();
});

test('an unpaid request lapses; money that comes later is credit, and pays for it if it is taken up again', async () => {
  const { town, feito } = await comPedido();
  erario.today('2025-01-31');
  await town.hurry();
  expect((await pedido(town, feito)).situacao).toBe('AGUARDANDO_PAGAMENTO');
  erario.today('2025-02-01');
  await town.hurry();
  expect((await pedido(town, feito)).situacao).toBe('CADUCADO');
  expect(await town.razao()).toMatchObject({ aReceber: '0.00' });

  expect(await pagar(town, feito.guia, { pagoEm: '2025-01-22' })).toMatchObject({ credito: '50.00' });
  expect(await notas(town)).toBe(0);
  expect(await confirmar(town, feito)).toMatchObject({ situacao: 'EMITIDO', nfse: { numero: '1' } });
  expect(await town.razao()).toMatchObject({ recebido: '50.00', creditos: '0.00', aReceber: '0.00' });
});

test('giving up cancels the debt, and what was paid of it is credit', async () => {
  const { town, feito } = await comPedido();
  await pagar(town, feito.guia, { valor: '30.00' });
  await town.mutate('desistirDeNotaAvulsa', { id: feito.id });
  expect(await pagar(town, feito.guia)).toMatchObject({ credito: '50.00' });
  await town.hurry();
  expect(await pedido(town, feito)).toMatchObject({ situacao: 'DESISTIDO', nfse: null });
  expect(await town.razao()).toMatchObject({ aReceber: '0.00', creditos: '80.00' });
});

test('money that was refunded does not pay for a request that is taken up again', async () => {
  const { town, joao, feito } = await comPedido();
  await town.mutate('desistirDeNotaAvulsa', { id: feito.id });
  await pagar(town, feito.guia);
  const favorecido = { favorecido: 'João', cpfCnpj: JOAO, forma: 'PIX', dadosDoPagamento: JOAO };
  await ajustar(town, 'restituirCredito', { contribuinteId: joao.contribuinteId, valor: '50.00', ...favorecido });
  expect(await confirmar(town, feito)).toMatchObject({ situacao: 'AGUARDANDO_PAGAMENTO', saldo: '50.00', nfse: null });
});

test('a payment reversed after the release leaves the note standing and its debt open', async () => {
  const { town, feito } = await comPedido();
  await pagar(town, feito.guia);
  await desfecho(town, feito);
  await ajustar(town, 'estornarPagamento', { pagamentoId: (await ultimoPagamento(town)).id });
  erario.today('2025-06-01');
  await town.hurry();
  expect(await pedido(town, feito)).toMatchObject({
    situacao: 'EMITIDO',
    saldo: '50.00',
    nfse: { situacao: 'NORMAL' },
  });
});

test('only the town cancels the note, and that alone turns its tax into credit', async () => {
  const { town, joao, feito } = await comPedido();
  await pagar(town, feito.guia);
  const cancelamento = {
    nfseId: (await desfecho(town, feito)).nfse.id,
    causa: 'DUPLICIDADE',
    justificativa: 'Repetida',
  };
  await expect(town.mutate('cancelarNfse', { ...cancelamento, empresaId: joao.id })).rejects.toThrow('Só a prefeitura');
  const lancamentoId = (await debitoDe(town, feito)).lancamento.id;
  await expect(ajustar(town, 'cancelarLancamento', { lancamentoId })).rejects.toThrow('Cancele a nota');
  await town.mutate('cancelarNfseDeOficio', cancelamento);
  expect(await town.razao()).toMatchObject({ lancado: '0.00', creditos: '50.00' });
});

test.each([
  ['cancelarLancamento', ({ lancamento }) => ({ lancamentoId: lancamento.id })],
  ['remitirDebitos', ({ id }) => ({ debitoIds: [id], percentual: '100' })],
])('a debt that ends by %s was not paid, and gives no note', async (operacao, pedir) => {
  const { town, feito } = await comPedido();
  await ajustar(town, operacao, pedir(await debitoDe(town, feito)));
  expect(await desfecho(town, feito)).toMatchObject({ situacao: 'CANCELADO', nfse: null });
  await expect(confirmar(town, feito)).rejects.toThrow('cancelou');
});

test('what a remission leaves of the debt is all that must be paid', async () => {
  const { town, feito } = await comPedido();
  await ajustar(town, 'remitirDebitos', { debitoIds: [(await debitoDe(town, feito)).id], percentual: '50' });
  await town.mutate('emitirSegundaVia', { guiaId: feito.guia.id });
  await pagar(town, (await pedido(town, feito)).guia);
  expect(await desfecho(town, feito)).toMatchObject({ situacao: 'EMITIDO', valorPago: '25.00' });
});

test('a suspended debt does not lapse', async () => {
  const { town, feito } = await comPedido();
  const debitoIds = [(await debitoDe(town, feito)).id];
  await town.mutate('suspenderDebitos', { debitoIds, causa: 'TUTELA', processo: '1/2025' });
  erario.today('2025-06-01');
  await town.hurry();
  expect((await pedido(town, feito)).situacao).toBe('AGUARDANDO_PAGAMENTO');
});

test('with no ISS due here the note comes at once, and an old service bears late charges', async () => {
  const { town, joao, feito } = await comPedido({ item: '07.02', municipioDaPrestacao: '1501402', aliquota: '3' });
  expect(feito).toMatchObject({
    situacao: 'EMITIDO',
    guia: null,
    nfse: { iss: '30.00', recolhimento: 'OUTRO_MUNICIPIO' },
  });
  expect(await town.razao()).toMatchObject({ lancado: '0.00' });

  const antigo = await aguardando(town, joao, { competencia: '2024-09-10' });
  expect(Number(antigo.guia.valor)).toBeGreaterThan(50);
  await pagar(town, antigo.guia);
  expect((await desfecho(town, antigo)).nfse).toMatchObject({ numero: '2', iss: '50.00' });
});

test('a taxpayer needs an active inscrição as avulso, and staff a permission of its own', async () => {
  const town = await erario.town();
  await town.importar(CASA);
  const suspensa = await avulso(town, { situacao: 'suspensa' });
  await expect(rascunho(await titular(town, JOAO), suspensa)).rejects.toThrow('está suspensa');
  const oficina = await empresa(town, { enquadramento: { regime: 'mei' } });
  await expect(rascunho(await titular(town, oficina.cpfCnpj), oficina)).rejects.toThrow('não é de prestador avulso');
  await expect(rascunho(town, oficina)).rejects.toThrow('Simples Nacional');

  const tomador = { cpfCnpj: oficina.cpfCnpj, nome: 'Oficina', endereco: enderecoEm('1506807') };
  const noBalcao = { contribuinteId: (await town.contribuinte(MARIA)).id, dps: servico({ tomador }) };
  const pedir = (quem) => quem.mutate('pedirNotaAvulsa', noBalcao, 'pedido { id empresa { id tipo } }');
  await expect(pedir(await town.as('atendente'))).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  const [um, outro] = await Promise.all([pedir(town), pedir(town)]);
  expect([um.empresa.tipo, outro.empresa.id]).toEqual(['AVULSO', um.empresa.id]);
  const confirmacoes = await Promise.allSettled([confirmar(town, um), confirmar(town, um)]);
  expect(confirmacoes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(await town.razao()).toMatchObject({ lancado: '50.00' });
});
