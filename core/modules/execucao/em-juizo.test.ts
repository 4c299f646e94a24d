import { ajustar, desfazer } from '../../../test/ajustes.js';
import { refusal } from '../../../test/client.js';
import { comCdas } from '../../../test/divida.js';
import { cidadeComExecucao, comExecucoes, naExecucao, processo, QUINTAL } from '../../../test/execucao.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { comParcelamento } from '../../../test/parcelamento.js';
import { titular } from '../../../test/representacao.js';
import { MARIA } from '../../../test/town.js';
import { read, sql } from '../../platform/index.js';
import { substituirCda } from '../divida-ativa/index.js';

const erario = useInstallation();
beforeAll(() => erario.app.plugins.add(flatLaw));

/** Filed on 10 July. It is now 11 August, when the debt is 336,00, with 30,00 of honorários and 3,00 of custas. */
async function ajuizada(...outrosImoveis) {
  const execucao = await cidadeComExecucao(erario, ...outrosImoveis);
  await execucao.ajuizar();
  erario.today('2025-08-11');
  return execucao;
}

const fases = async (cidade) => (await cidade.debitos('lote', 'fase')).map(({ fase }) => fase);
const certidao = async (cidade) =>
  (await cidade.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { tipo }')).tipo;
const ultimoDia = async (cidade) => (await cidade.debitos('lote', 'prescricao { ultimoDia }'))[0].prescricao.ultimoDia;

const pagarTudo = async ({ cidade, debitoIds }) =>
  cidade.pagar(await cidade.mutate('emitirGuia', { debitoIds }, 'guia { valor vencimento codigoBarras }'));

async function comPendencia(cidade, pendencia) {
  const { execucoesFiscais } = await cidade.query(
    `{ execucoesFiscais(filtro: { pendencia: ${pendencia} }) { nodes { numero } } }`,
  );
  return execucoesFiscais.nodes.map(({ numero }) => numero);
}

async function fatoDaUltimaPeticao(cidade) {
  const { dados } = await read(cidade.session, (tx) =>
    tx.one(sql`select dados from documento order by id desc limit 1`),
  );
  return dados.fato;
}

test('a filed debt bears honorários and custas, and once paid its suit waits for extinction', async () => {
  const execucao = await ajuizada();
  const { cidade, ler, agir, andamento } = execucao;
  const valores = { principal: '300.00', acrescimos: '36.00', honorarios: '30.00', custas: '3.00', total: '369.00' };
  const campos = `{ ${Object.keys(valores)} }`;
  expect([await fases(cidade), await ler(`situacao devido ${campos}`)]).toEqual([
    Array(3).fill('EXECUCAO'),
    { situacao: 'AJUIZADA', devido: valores },
  ]);
  await expect(agir('peticionarNaExecucao', { pedido: 'EXTINCAO' })).rejects.toThrow('ainda tem saldo');

  await pagarTudo(execucao);
  expect(await ler(`situacao recebido ${campos}`)).toEqual({ situacao: 'PAGA', recebido: valores });
  expect(await comPendencia(cidade, 'A_EXTINGUIR')).toEqual(['1/2025']);
  const { carteirasDosProcuradores } = await cidade.query(
    '{ carteirasDosProcuradores { procurador { nome } situacao quantidade honorarios } }',
  );
  expect(carteirasDosProcuradores).toEqual([
    { procurador: { nome: 'Ana Ribeiro' }, situacao: 'PAGA', quantidade: 1, honorarios: '30.00' },
  ]);
  const { from, dimensoes, medidas } = erario.app.all('datasets').find(({ codigo }) => codigo === 'execucoes');
  const linha = await read(cidade.session, (tx) =>
    tx.one(
      sql`select ${dimensoes.situacao.sql} as situacao, ${medidas.recebido.sql}::bigint as recebido from ${from} group by 1`,
    ),
  );
  expect(linha).toEqual({ situacao: 'Paga', recebido: 36900n });

  await agir('peticionarNaExecucao', { pedido: 'EXTINCAO' });
  expect(await fatoDaUltimaPeticao(cidade)).toBe('foi paga');
  await andamento('EXTINCAO', '2025-08-11');
  expect(await comPendencia(cidade, 'A_EXTINGUIR')).toEqual([]);

  const [{ id: pagamentoId }] = (await cidade.query('{ pagamentos { nodes { id } } }')).pagamentos.nodes;
  await ajustar(cidade, 'estornarPagamento', { pagamentoId });
  expect([await fases(cidade), (await ler('recebido { total }')).recebido.total]).toEqual([
    Array(3).fill('DIVIDA_ATIVA'),
    '0.00',
  ]);
});

test('a filing is checked as of its own day, and takes a case number once', async () => {
  const execucao = await cidadeComExecucao(erario, QUINTAL);
  const { cidade, ajuizar, situacao } = execucao;
  const [outraId] = await comExecucoes(cidade, await comCdas(cidade, 'quintal'));
  erario.today('2025-07-15');
  await pagarTudo(execucao);
  await expect(ajuizar()).rejects.toThrow('foram pagos ou cancelados');
  await expect(ajuizar({ dia: '2025-07-09' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'antes da petição', 'dia'),
  );
  await expect(ajuizar({ dia: '2025-07-16' })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'futuro', 'dia'));
  await ajuizar({ dia: '2025-07-14' });
  expect(await situacao()).toBe('PAGA');
  await expect(naExecucao(cidade, outraId).ajuizar()).rejects.toMatchObject(
    refusal('CONFLITO', 'execução nº 1/2025', 'processo'),
  );

  const { buscar } = await cidade.query(
    `{ buscar(texto: "${processo(1).replace(/\D/g, '')}") { grupos { tipo achados { registroId } } } }`,
  );
  expect(buscar.grupos).toEqual([{ tipo: 'execucao_fiscal', achados: [{ registroId: execucao.execucaoId }] }]);
  const maria = await titular(cidade, MARIA);
  const noPortal = (campos) =>
    maria.query(
      `{ contribuinte(id: "${execucao.contribuinteId}") { execucoesFiscais { totalCount nodes { ${campos} } } } }`,
    );
  expect((await noPortal('processo')).contribuinte.execucoesFiscais).toEqual({
    totalCount: 1,
    nodes: [{ processo: processo(1) }],
  });
  await expect(noPortal('peticao { pdf }')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
});

test('CTN 151, VI: a suit in an agreement is listed, and its stay can be asked for; a remitted one is cancelled', async () => {
  const { cidade, debitoIds, agir, situacao } = await ajuizada(QUINTAL);
  await expect(agir('peticionarNaExecucao', { pedido: 'SUSPENSAO' })).rejects.toThrow('não está toda parcelada');
  await comParcelamento(cidade, debitoIds);
  expect([await situacao(), await comPendencia(cidade, 'EM_ACORDO')]).toEqual(['EM_ACORDO', ['1/2025']]);
  await agir('peticionarNaExecucao', { pedido: 'SUSPENSAO' });
  expect(await fatoDaUltimaPeticao(cidade)).toBe('foi parcelada (Parcelamento nº 1/2025)');

  const outra = naExecucao(cidade, (await comExecucoes(cidade, await comCdas(cidade, 'quintal')))[0]);
  await outra.ajuizar({ processo: processo(2) });
  await ajustar(cidade, 'remitirDebitos', {
    debitoIds: (await cidade.debitos('quintal')).map(({ id }) => id),
    percentual: '100',
  });
  expect([await outra.situacao(), await comPendencia(cidade, 'A_EXTINGUIR')]).toEqual(['CANCELADA', ['2/2025']]);
});

test('Lei 6.830/80, art. 40; STJ Súmula 314: with no assets found, one year and then five; an annulled event counts for nothing', async () => {
  const { cidade, andamento, anular, agir, ler } = await ajuizada();
  await andamento('DESPACHO_DE_CITACAO', '2025-07-15');
  await andamento('BENS_NAO_ENCONTRADOS', '2025-07-22');
  await andamento('BENS_NAO_ENCONTRADOS', '2025-08-05');
  expect(await ultimoDia(cidade)).toBe('2031-07-22');
  await andamento('CITACAO', '2025-08-06');
  await anular('CITACAO');
  await anular('BENS_NAO_ENCONTRADOS');
  await agir('alterarExecucao', { processo: processo(7) });
  expect(await ultimoDia(cidade)).toBe('2031-07-22');
  expect((await ler('andamentos { motivoDaAnulacao }')).andamentos.map((um) => um.motivoDaAnulacao)).toEqual([
    null,
    null,
    null,
    'Engano',
    'Engano',
  ]);
  await expect(andamento('CITACAO', '2025-07-09')).rejects.toThrow('antes do ajuizamento');
  await expect(anular('AJUIZAMENTO')).rejects.toThrow('depois dos outros andamentos');
});

test('CTN 174, §1 (LC 236): closing a suit for want of debtor or assets restarts the five years, from 4 September 2026', async () => {
  const { cidade, andamento, anular } = await ajuizada();
  await andamento('DESPACHO_DE_CITACAO', '2025-07-15');
  erario.today('2026-09-10');
  await andamento('EXTINCAO_SEM_DEVEDOR_OU_BENS', '2026-09-03');
  expect(await ultimoDia(cidade)).toBe('2030-07-15');
  await anular('EXTINCAO_SEM_DEVEDOR_OU_BENS');
  await andamento('EXTINCAO_SEM_DEVEDOR_OU_BENS', '2026-09-04');
  expect(await ultimoDia(cidade)).toBe('2031-09-04');
});

test('an extinction frees the CDA and drops the honorários, and a filing in error leaves no trace on the debt', async () => {
  const { cidade, cdaIds, andamento, anular, ler, situacao } = await ajuizada();
  await andamento('EXTINCAO', '2025-08-11');
  erario.today('2025-08-12');
  expect([await fases(cidade), (await ler('devido { total }')).devido.total]).toEqual([
    Array(3).fill('DIVIDA_ATIVA'),
    '336.00',
  ]);
  const nova = naExecucao(cidade, (await comExecucoes(cidade, cdaIds))[0]);
  await expect(anular('EXTINCAO')).rejects.toThrow('já está na execução nº 2/2025');
  await nova.agir('descartarExecucao', { motivo: 'Engano' });
  await anular('EXTINCAO');
  expect([await situacao(), await fases(cidade)]).toEqual(['AJUIZADA', Array(3).fill('EXECUCAO')]);
  await anular('AJUIZAMENTO');
  expect([await ler('situacao processo'), await fases(cidade)]).toEqual([
    { situacao: 'EM_PREPARACAO', processo: null },
    Array(3).fill('DIVIDA_ATIVA'),
  ]);
  expect(await ultimoDia(cidade)).toMatch(/^2030-03/);
});

test('Lei 6.830/80, art. 2, §8; STJ Súmula 392: a CDA is replaced only until the first-instance ruling', async () => {
  const { cidade, cdaIds, andamento } = await ajuizada();
  const substituir = () =>
    cidade.act((act) => substituirCda(act, { cdaId: cdaIds[0], erro: 'material', motivo: 'Nome' }));
  await andamento('EMBARGOS', '2025-08-01');
  await substituir();
  await andamento('SENTENCA', '2025-08-11');
  await expect(substituir()).rejects.toThrow('decisão de primeira instância');
});

test('CTN 206: a sufficient attachment gives the certidão until it is released; CTN 151, X: surety suspends', async () => {
  const { cidade, garantir, anular, ler } = await ajuizada();
  const bloqueios = async () =>
    (await cidade.debitos('lote', 'bloqueios { causa impede inicio levantadoEm }'))[0].bloqueios;
  const carro = await garantir('PENHORA', '2025-08-01', '368.99');
  expect(await certidao(cidade)).toBe('POSITIVA');
  await garantir('PENHORA', '2025-08-04', '0.01');
  expect([await certidao(cidade), await ler('cobertura')]).toEqual([
    'POSITIVA_COM_EFEITO_DE_NEGATIVA',
    { cobertura: 'PENHORA' },
  ]);
  await cidade.mutate('liberarGarantia', { garantiaId: carro, motivo: 'Bem de família' });
  expect(await certidao(cidade)).toBe('POSITIVA');

  await garantir('SEGURO_GARANTIA', '2025-08-05', '369.00');
  expect(await certidao(cidade)).toBe('POSITIVA_COM_EFEITO_DE_NEGATIVA');
  await anular('SEGURO_GARANTIA');
  expect(await bloqueios()).toEqual([
    { causa: 'penhora', impede: ['CERTIDAO_POSITIVA'], inicio: '2025-08-04', levantadoEm: '2025-08-11' },
    { causa: 'garantia', impede: ['COBRANCA'], inicio: '2025-08-05', levantadoEm: '2025-08-05' },
  ]);
});

test('CTN 156, VI: a deposit turned into revenue pays the debts as of its own day, once, and can be undone', async () => {
  const { cidade, garantir, anular, ler } = await ajuizada();
  const garantiaId = await garantir('DEPOSITO', '2025-08-11', '369.00');
  expect([await ler('cobertura'), (await cidade.razao()).recebido]).toEqual([{ cobertura: 'DEPOSITO' }, '0.00']);
  erario.today('2025-11-20');
  const converter = (pedido) => ajustar(cidade, 'converterDeposito', { garantiaId, ...pedido });
  await expect(converter({ valor: '369.01' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'rendimento', 'valor'),
  );
  const ajuste = await converter();
  expect(await cidade.razao()).toMatchObject({ recebido: '369.00', aReceber: '0.00', creditos: '0.00' });
  expect(await ler('situacao cobertura garantias { situacao pagamento { pagoEm } }')).toEqual({
    situacao: 'PAGA',
    cobertura: null,
    garantias: [{ situacao: 'CONVERTIDA', pagamento: { pagoEm: '2025-08-11' } }],
  });
  await expect(converter()).rejects.toThrow('já foi convertida');
  await expect(anular('DEPOSITO')).rejects.toThrow('Desfaça antes');

  await desfazer(cidade, ajuste);
  expect(await ler('situacao cobertura garantias { situacao }')).toEqual({
    situacao: 'AJUIZADA',
    cobertura: 'DEPOSITO',
    garantias: [{ situacao: 'VIGENTE' }],
  });
});

test('STJ Súmula 112: half a deposit suspends nothing; with its complement it does, and both pay the debt exactly', async () => {
  const { cidade, garantir, ler } = await ajuizada();
  const primeiro = await garantir('DEPOSITO', '2025-08-11', '184.50');
  expect([await ler('cobertura'), await certidao(cidade)]).toEqual([{ cobertura: null }, 'POSITIVA']);
  erario.today('2025-10-10');
  // The other 150,00 bear 15,00 of multa, 1,75 + 1,50 + 1,25 of juros, 15,00 of honorários and 1,50 of custas.
  const segundo = await garantir('DEPOSITO', '2025-10-10', '186.00');
  expect(await ler('cobertura')).toEqual({ cobertura: 'DEPOSITO' });
  for (const garantiaId of [segundo, primeiro]) await ajustar(cidade, 'converterDeposito', { garantiaId });
  expect(await cidade.razao()).toMatchObject({ recebido: '370.50', aReceber: '0.00', creditos: '0.00' });
});

test('CNJ Res. 547, art. 1: a small suit is listed after a year with no summons or assets, and joined suits add up', async () => {
  const { cidade, execucaoId, ajuizar, andamento, garantir } = await cidadeComExecucao(erario, QUINTAL);
  const outra = naExecucao(cidade, (await comExecucoes(cidade, await comCdas(cidade, 'quintal')))[0]);
  await ajuizar();
  await outra.ajuizar({ processo: processo(2) });
  erario.today('2026-07-10');
  await andamento('DEVEDOR_NAO_ENCONTRADO', '2026-03-02');
  expect(await comPendencia(cidade, 'PARADA')).toEqual([]);
  erario.today('2026-07-11');
  await cidade.mutate('definirParametro', {
    parametro: 'execucaoDeBaixoValor',
    inicio: '2026-07-11',
    valor: '401.40',
    fundamento: 'Resolução de teste',
  });
  expect(await comPendencia(cidade, 'PARADA')).toEqual(['2/2025', '1/2025']);
  await outra.agir('apensarExecucao', { principalId: execucaoId });
  expect(await comPendencia(cidade, 'PARADA')).toEqual([]);
  await outra.agir('apensarExecucao');
  await garantir('PENHORA', '2025-07-10', '10.00');
  await outra.andamento('CITACAO', '2025-07-11');
  expect(await comPendencia(cidade, 'PARADA')).toEqual([]);
});
