import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, enderecoEm, HOSPITAL, OFICINA, servico } from '../../../test/iss.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { CASA, JOAO, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';

// It is 15/01/2025. Santarém's example law gives 10 days to cancel, and 30 to replace or dispute.

const erario = useInstallation();

const DO_HOSPITAL = { cpfCnpj: HOSPITAL, nome: 'Hospital de Belém', endereco: enderecoEm('1501402') };
const RPS = { numero: '77', serie: 'A', tipo: 'RPS', emitidoEm: '2025-01-14' };

const ler = async (client, id, selection) => (await client.query(`{ nfse(id: "${id}") { ${selection} } }`)).nfse;
const daEmpresa = async (client, { id }, selection) =>
  (await client.query(`{ empresa(id: "${id}") { ${selection} } }`)).empresa;
const recusa = (promise, ...how) => expect(promise).rejects.toMatchObject(refusal(...how));

async function previa(client, { id }, dps, selection = 'tributacao { iss }') {
  const query = `query ($dps: DpsInput!) { empresa(id: "${id}") { previaDeNfse(dps: $dps) { ${selection} } } }`;
  return (await client.query(query, { dps: servico(dps) })).empresa.previaDeNfse;
}

/** A town with the workshop, its owner's account, and its first note. */
async function comNota(dps) {
  const town = await erario.town();
  const oficina = await empresa(town);
  const dono = await titular(town, OFICINA);
  const { id } = await emitir(dono, oficina, dps);
  const sobre = (nfseId = id) => ({ nfseId, empresaId: oficina.id, causa: 'ERRO_NA_EMISSAO' });
  return { town, oficina, dono, id, sobre };
}

test('a provider cancels once, up to the term’s last day, and subscribers are told', async () => {
  const { town, oficina, id, sobre } = await comNota();
  const { id: outra } = await emitir(town, oficina);
  erario.today('2025-01-25');
  await recusa(town.mutate('cancelarNfse', { ...sobre(), causa: 'OUTRO' }), 'ENTRADA_INVALIDA', '', 'justificativa');
  expect(await town.mutate('cancelarNfse', sobre(), 'nfse { canal situacao eventos { tipo autor motivo } }')).toEqual({
    canal: 'PORTAL',
    situacao: 'CANCELADA',
    eventos: [{ tipo: 'CANCELAMENTO', autor: 'PRESTADOR', motivo: 'ERRO_NA_EMISSAO' }],
  });
  await recusa(town.mutate('cancelarNfse', sobre()), 'ENTRADA_INVALIDA', 'já foi cancelada');
  erario.today('2025-01-26');
  await recusa(town.mutate('cancelarNfse', sobre(outra)), 'ENTRADA_INVALIDA', 'acabou em 25/01/2025');

  const feed = town.subscribe(
    'subscription { eventoPublicado(after: "0", tipos: ["nfse.emitida", "nfse.cancelada"]) { tipo dados } }',
  );
  await until(() => feed.values.length === 3);
  await feed.close();
  const dados = { origem: 'municipal', empresaId: oficina.id, mes: '2025-01', valorServicos: '1000.00', iss: '50.00' };
  expect(feed.values).toEqual([
    { tipo: 'nfse.emitida', dados: { ...dados, nfseId: id } },
    { tipo: 'nfse.emitida', dados: { ...dados, nfseId: outra } },
    { tipo: 'nfse.cancelada', dados: { ...dados, nfseId: id } },
  ]);
});

test('a replacement takes the next number; one that is refused takes none, and cancels nothing', async () => {
  const { oficina, dono, id, sobre } = await comNota({ rps: RPS });
  const substituir = (dps) =>
    dono.mutate('substituirNfse', { ...sobre(), dps: servico(dps) }, 'nfse { numero iss substitui { id situacao } }');
  await recusa(substituir({ item: '17.01' }), 'ENTRADA_INVALIDA', 'não está entre os serviços', 'item');
  await recusa(substituir({ rps: RPS }), 'ENTRADA_INVALIDA', 'já foi convertido na NFS-e nº 1');
  await recusa(previa(dono, oficina, { rps: RPS }), 'ENTRADA_INVALIDA', 'já foi convertido', 'rps.numero');
  expect(await ler(dono, id, 'situacao')).toEqual({ situacao: 'NORMAL' });
  expect(await substituir({ valorServicos: '800.00' })).toEqual({
    numero: '2',
    iss: '40.00',
    substitui: { id, situacao: 'SUBSTITUIDA' },
  });
  await recusa(substituir({}), 'ENTRADA_INVALIDA', 'já foi cancelada ou substituída');
});

test('a request waits for a fiscal, who refuses it with a reason or grants it, once', async () => {
  const { town, dono, id, sobre } = await comNota({ rps: RPS });
  const [fiscal, atendente] = [await town.as('fiscal'), await town.as('atendente')];
  const pedir = (mais) =>
    dono.mutate('pedirCancelamentoDeNfse', { ...sobre(), justificativa: 'Saiu duas vezes', ...mais }, 'pedido { id }');
  const decidir = (quem, { id: pedidoId }, deferir, justificativa) =>
    quem.mutate('decidirCancelamentoDeNfse', { pedidoId, deferir, justificativa }, 'pedido { nfse { situacao } }');
  const fila = async () =>
    (await fiscal.query('{ fila: pedidosDeCancelamentoDeNfse(pendentes: true) { nodes { id } } }')).fila.nodes;

  await recusa(pedir({ justificativa: ' ' }), 'ENTRADA_INVALIDA', '', 'justificativa');
  await recusa(pedir({ substituta: servico({ rps: RPS }) }), 'ENTRADA_INVALIDA', 'já foi convertido');
  const primeiro = await pedir();
  await recusa(pedir(), 'CONFLITO', 'já tem um pedido');
  expect(await fila()).toEqual([primeiro]);
  for (const quem of [dono, atendente]) await recusa(decidir(quem, primeiro, true), 'SEM_PERMISSAO');
  await recusa(decidir(fiscal, primeiro, false), 'ENTRADA_INVALIDA', '', 'justificativa');
  expect(await decidir(fiscal, primeiro, false, 'Falta a outra nota')).toEqual({ nfse: { situacao: 'NORMAL' } });
  await recusa(decidir(fiscal, primeiro, true), 'CONFLITO', 'já foi decidido');

  expect(await decidir(fiscal, await pedir(), true)).toEqual({ nfse: { situacao: 'CANCELADA' } });
  expect(await fila()).toEqual([]);
  expect((await ler(dono, id, 'eventos { tipo autor decisao { tipo } }')).eventos).toEqual([
    { tipo: 'PEDIDO_DE_CANCELAMENTO', autor: 'PRESTADOR', decisao: { tipo: 'INDEFERIMENTO' } },
    { tipo: 'INDEFERIMENTO', autor: 'MUNICIPIO', decisao: null },
    { tipo: 'PEDIDO_DE_CANCELAMENTO', autor: 'PRESTADOR', decisao: { tipo: 'CANCELAMENTO' } },
    { tipo: 'CANCELAMENTO', autor: 'MUNICIPIO', decisao: null },
  ]);
});

test('the town cancels at any time, with a reason, which ends a pending request', async () => {
  const { town, dono, id, sobre } = await comNota();
  const pedido = await dono.mutate('pedirCancelamentoDeNfse', { ...sobre(), justificativa: 'Erro' }, 'pedido { id }');
  const deOficio = (quem, justificativa) =>
    quem.mutate('cancelarNfseDeOficio', { nfseId: id, causa: 'DUPLICIDADE', justificativa }, 'nfse { situacao }');
  await recusa(deOficio(dono, 'Quero'), 'SEM_PERMISSAO');
  erario.today('2025-06-02');
  await recusa(deOficio(town), 'ENTRADA_INVALIDA', '', 'justificativa');
  expect(await deOficio(town, 'Processo 12/2025')).toEqual({ situacao: 'CANCELADA' });
  await recusa(town.mutate('decidirCancelamentoDeNfse', { pedidoId: pedido.id, deferir: true }), 'CONFLITO');
});

test('a customer accepts or disputes once and in time, changes no tax, cannot cancel, and is answered', async () => {
  const { town, oficina, dono, id, sobre } = await comNota();
  const [segunda, terceira] = [(await emitir(dono, oficina)).id, (await emitir(dono, oficina)).id];
  await town.importar(CASA);
  const [maria, joao] = [await titular(town, MARIA), await titular(town, JOAO)];
  const dizer = (quem, nfseId, mais, contribuinteId = quem.contribuinteId) =>
    quem.mutate('manifestarNfse', { nfseId, contribuinteId, ...mais }, 'nfse { situacao iss eventos { tipo autor } }');
  const contestar = { aceitar: false, causa: 'SERVICO_NAO_PRESTADO', justificativa: 'Nunca fui lá' };

  expect(await ler(joao, id, 'id')).toBeNull();
  expect(await ler(maria, id, 'numero empresa { id }')).toEqual({ numero: '1', empresa: null });
  await recusa(ler(maria, id, 'memoria { formula }'), 'SEM_PERMISSAO');
  await recusa(maria.mutate('cancelarNfse', sobre()), 'NAO_ENCONTRADO');
  await recusa(dizer(dono, id, { aceitar: true }), 'NAO_ENCONTRADO');
  await recusa(dizer(maria, id, { aceitar: false }), 'ENTRADA_INVALIDA', '', 'causa');
  expect(await dizer(maria, id, contestar)).toEqual({
    situacao: 'NORMAL',
    iss: '50.00',
    eventos: [{ tipo: 'CONTESTACAO', autor: 'TOMADOR' }],
  });
  expect((await dizer(maria, segunda, { aceitar: true })).eventos).toEqual([{ tipo: 'ACEITE', autor: 'TOMADOR' }]);
  await recusa(dizer(maria, segunda, contestar), 'CONFLITO');
  const fila = async () => (await town.query('{ nfses(filtro: { contestadas: true }) { nodes { id } } }')).nfses.nodes;
  expect(await fila()).toEqual([{ id }]);

  const eventoDe = async (nfseId) => (await ler(town, nfseId, 'eventos { id }')).eventos[0].id;
  const manter = async (quem, nfseId, justificativa = 'Há ordem de serviço') =>
    quem.mutate('manterNfseContestada', { contestacaoId: await eventoDe(nfseId), justificativa }, 'contestacao { id }');
  await recusa(manter(dono, id), 'SEM_PERMISSAO');
  await recusa(manter(town, segunda), 'NAO_ENCONTRADO');
  await recusa(manter(town, id, ' '), 'ENTRADA_INVALIDA', '', 'justificativa');
  await manter(town, id);
  await recusa(manter(town, id), 'CONFLITO');
  expect(await ler(maria, id, 'situacao eventos { tipo decisao { justificativa } }')).toEqual({
    situacao: 'NORMAL',
    eventos: [
      { tipo: 'CONTESTACAO', decisao: { justificativa: 'Há ordem de serviço' } },
      { tipo: 'MANUTENCAO', decisao: null },
    ],
  });
  const { id: cancelada } = await emitir(dono, oficina);
  await dizer(maria, cancelada, contestar);
  await dono.mutate('cancelarNfse', sobre(cancelada));
  await recusa(manter(town, cancelada), 'CONFLITO');
  expect(await fila()).toEqual([]);

  erario.today('2025-02-15');
  await recusa(dizer(town, terceira, contestar, maria.contribuinteId), 'OPERACAO_RECUSADA', 'acabou em 14/02/2025');
});

test('a customer who is a company cannot cancel through an inscrição of its own', async () => {
  const { town, id, sobre } = await comNota({ tomador: DO_HOSPITAL });
  const hospital = await empresa(town, { cpfCnpj: HOSPITAL, nome: 'Hospital' });
  const conta = await titular(town, HOSPITAL);
  const pedido = { ...sobre(), empresaId: hospital.id, justificativa: 'Não quero' };
  await recusa(conta.mutate('cancelarNfse', pedido), 'NAO_ENCONTRADO');
  await recusa(conta.mutate('pedirCancelamentoDeNfse', pedido), 'NAO_ENCONTRADO');
  await recusa(conta.mutate('substituirNfse', { ...pedido, dps: servico() }), 'NAO_ENCONTRADO');
  expect(await ler(conta, id, 'situacao eventos { tipo }')).toEqual({ situacao: 'NORMAL', eventos: [] });
});

test('a procuração shows notes with one power, and acts on them with another', async () => {
  const { town, oficina, dono, id, sobre } = await comNota();
  const procurador = async (poder) => {
    const conta = await town.cidadao(`${poder}@exemplo.com.br`);
    await outorgar(dono, `${poder}@exemplo.com.br`, conta, { poderes: [poder] });
    return conta;
  };
  const [deDebitos, leitor, emissor] = [
    await procurador('debitos'),
    await procurador('notas'),
    await procurador('emitir_notas'),
  ];
  expect(await ler(deDebitos, id, 'id')).toBeNull();
  await recusa(daEmpresa(deDebitos, oficina, 'nfses { totalCount }'), 'SEM_PERMISSAO');
  expect(await ler(leitor, id, 'numero')).toEqual({ numero: '1' });
  await recusa(previa(leitor, oficina), 'SEM_PERMISSAO');
  await recusa(emitir(leitor, oficina), 'SEM_PERMISSAO');
  await recusa(leitor.mutate('cancelarNfse', sobre()), 'SEM_PERMISSAO');
  expect(await emitir(emissor, oficina, {}, 'numero')).toEqual({ numero: '2' });
  expect(await emissor.mutate('cancelarNfse', sobre(), 'nfse { situacao }')).toEqual({ situacao: 'CANCELADA' });
});

test('a provider gets back what it wrote of a customer, and nothing of a citizen from the register', async () => {
  const town = await erario.town();
  await town.importar(CASA);
  await empresa(town, { cpfCnpj: MARIA, nome: 'Maria da Conceição', tipo: 'autonomo' });
  const [oficina, hospital] = [await empresa(town), await empresa(town, { cpfCnpj: HOSPITAL, nome: 'Hospital' })];
  const dono = await titular(town, OFICINA);
  const tomador = async (cpfCnpj) =>
    (await previa(dono, oficina, { tomador: { cpfCnpj } }, 'dps { tomador { nome email endereco { cep } } }')).dps
      .tomador;

  await emitir(town, hospital, { tomador: { cpfCnpj: MARIA, nome: 'Paciente Maria', email: 'maria@exemplo.com.br' } });
  expect(await tomador(MARIA)).toEqual({ nome: null, email: null, endereco: null });
  await emitir(dono, oficina, { tomador: { cpfCnpj: MARIA, nome: 'Dona Maria' } });
  expect(await tomador(MARIA)).toEqual({ nome: 'Dona Maria', email: null, endereco: null });
  expect(await tomador(HOSPITAL)).toEqual({ nome: 'Hospital', email: null, endereco: { cep: '68005000' } });
  expect((await dono.query(`{ nfses(filtro: { tomador: "${MARIA}" }) { totalCount } }`)).nfses.totalCount).toBe(1);
});

test('the same key twice is one note, and a refusal names every fault', async () => {
  const { oficina, dono } = await comNota();
  const pedido = { empresaId: oficina.id, dps: servico(), chaveIdempotencia: 'a-mesma-chave-duas-vezes' };
  const enviar = () => dono.mutate('emitirNfse', pedido, 'nfse { numero }');
  expect([...(await Promise.all([enviar(), enviar()])), await enviar()]).toEqual(Array(3).fill({ numero: '2' }));
  const { criticas } = await emitir(dono, oficina, { tomador: { cpfCnpj: HOSPITAL } }).catch((error) => error);
  expect(criticas.map(({ codigo, campo }) => [codigo, campo])).toEqual([
    ['E118', 'tomador.nome'],
    ['E56', 'tomador.endereco.logradouro'],
  ]);
  expect(await emitir(dono, oficina, {}, 'numero')).toEqual({ numero: '3' });
});

test('staff find notes by each filter, and by access key in the search', async () => {
  const { town, oficina, id, sobre } = await comNota({ competencia: '2024-12-20' });
  const cancelada = await emitir(town, oficina, { rps: RPS });
  await town.mutate('cancelarNfse', sobre(cancelada.id));
  erario.today('2025-01-20');
  await emitir(town, oficina, { tomador: DO_HOSPITAL, retencao: 'TOMADOR' });
  const { chaveDeAcesso, memoria } = await ler(town, id, 'chaveDeAcesso memoria { passos { rotulo valor } }');
  expect(memoria.passos.at(-1)).toEqual({ rotulo: 'ISS', valor: expect.stringContaining('50,00') });

  for (const [filtro, numeros] of [
    [{ prestador: '11.222.333/0001-81' }, '3 2 1'],
    [{ prestador: HOSPITAL }, ''],
    [{ tomador: MARIA }, '2 1'],
    [{ busca: '3' }, '3'],
    [{ busca: '0077' }, '2'],
    [{ busca: '45.997.418/0001-53' }, '3'],
    [{ busca: chaveDeAcesso }, '1'],
    [{ busca: "%'" }, ''],
    [{ mes: '2024-12' }, '1'],
    [{ de: '2025-01-16' }, '3'],
    [{ ate: '2025-01-15', situacao: 'NORMAL' }, '1'],
    [{ situacao: 'CANCELADA' }, '2'],
    [{ recolhimento: 'RETIDO' }, '3'],
    [{ origem: 'NACIONAL' }, ''],
  ]) {
    const { nfses } = await town.query(
      'query ($filtro: FiltroDeNfses) { nfses(filtro: $filtro) { nodes { numero } } }',
      { filtro },
    );
    expect([filtro, nfses.nodes.map(({ numero }) => numero).join(' ')]).toEqual([filtro, numeros]);
  }
  const { buscar } = await town.query(
    `{ buscar(texto: "${chaveDeAcesso}") { grupos { tipo achados { registroId } } } }`,
  );
  expect(buscar.grupos).toEqual([{ tipo: 'nfse', achados: [{ registroId: id }] }]);
});

test('who may not issue here is told so beforehand, in the words of the refusal', async () => {
  const town = await erario.town();
  const simples = await empresa(town, { enquadramento: { regime: 'simples', anexo: 'III' } });
  const mei = await empresa(town, { cpfCnpj: HOSPITAL, enquadramento: { regime: 'mei' } });
  const semAutorizacao = await empresa(town, { cpfCnpj: JOAO, tipo: 'autonomo', autorizadaDesde: null });
  const impedimento = async (qual) =>
    (await daEmpresa(town, qual, 'impedimentoParaEmitir { mensagem emissorNacional }')).impedimentoParaEmitir;

  erario.today('2026-10-31');
  expect(await impedimento(simples)).toBeNull();
  await emitir(town, simples);
  erario.today('2026-11-01');
  for (const [qual, texto, emissorNacional] of [
    [simples, 'Desde 01/11/2026', true],
    [mei, 'Desde 01/09/2023', true],
    [semAutorizacao, 'não está autorizada', false],
  ]) {
    const dito = await impedimento(qual);
    expect(dito).toEqual({ mensagem: expect.stringContaining(texto), emissorNacional });
    await recusa(emitir(town, qual), 'ENTRADA_INVALIDA', dito.mensagem);
  }
});

test('a Simples rate follows the notes of the twelve months before, less discounts and those cancelled', async () => {
  const town = await erario.town();
  const oficina = await empresa(town, { enquadramento: { regime: 'simples', anexo: 'III' } });
  const aliquota = async () => (await previa(town, oficina, {}, 'tributacao { aliquota }')).tributacao.aliquota;
  const { id: nfseId } = await emitir(town, oficina, {
    valorServicos: '460000.00',
    descontoIncondicionado: '100000.00',
    competencia: '2024-06-10',
  });
  await emitir(town, oficina, { valorServicos: '900000.00' });
  // (360.000 × 11,2% − 9.360) / 360.000 = 8,6%, of which the ISS is 32%.
  expect(await aliquota()).toBe('2.75');
  await town.mutate('cancelarNfse', { nfseId, empresaId: oficina.id, causa: 'DUPLICIDADE' });
  // The first band: 33,5% of 6%.
  expect(await aliquota()).toBe('2.01');
});
