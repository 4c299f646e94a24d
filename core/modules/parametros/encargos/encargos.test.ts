import { useInstallation } from '../../../../test/installation.js';
import { copiarPadroes } from '../copiar-padroes.js';

const erario = useInstallation();

const REGRA = 'regra { id situacao fim }';
const MULTA = { encargo: 'MULTA', percentual: '2', base: 'LANCADO', inicio: '2025-02-01', fundamento: 'Lei 7/2025' };
const EFEITO =
  'descricao alcance retroativa consequencias avisos atrasos { diasDeAtraso diferenca depois { multa honorarios } }';

const definir = (cidade, pedido) => cidade.mutate('definirRegraDeEncargo', { ...MULTA, ...pedido }, REGRA);

async function listar(cidade, encargo) {
  const { regrasDeEncargo } = await cidade.query(
    '{ regrasDeEncargo { id encargo fase percentual situacao fim exemplo } }',
  );
  return regrasDeEncargo.filter((regra) => regra.encargo === encargo);
}

async function simular(cidade, pedido) {
  const query = `query ($input: DefinirRegraDeEncargoInput!) { simularRegraDeEncargo(input: $input) { ${EFEITO} } }`;
  return (await cidade.query(query, { input: { ...MULTA, ...pedido } })).simularRegraDeEncargo;
}

/** Under Extrema's example law, R$ 1.000,00 paid twenty days late in one month bear only the multa, of 10%. */
async function atualizar(cidade, pedido = {}) {
  const input = { tributo: 'iptu', principal: '1000.00', vencimento: '2025-03-10', pagamento: '2025-03-30', ...pedido };
  const query =
    'query ($input: SimularAtualizacaoInput!) { simularAtualizacao(input: $input) { principal multa honorarios total exemplo } }';
  return (await cidade.query(query, { input })).simularAtualizacao;
}

const extrema = () => erario.town({ plugins: ['extrema'] });

test("a town starts with its plugin's honorários, which an upgrade does not bring back once withdrawn", async () => {
  const cidade = await extrema();
  expect(await atualizar(cidade)).toMatchObject({ honorarios: '0.00', total: '1100.00' });
  const inscrito = { inscritoEm: '2025-03-20' };
  expect(await atualizar(cidade, inscrito)).toMatchObject({
    principal: '1000.00',
    honorarios: '110.00',
    total: '1210.00',
  });
  expect(await atualizar(cidade, { ...inscrito, ajuizadoEm: '2025-03-21' })).toMatchObject({ honorarios: '165.00' });
  await expect(atualizar(cidade, { ...inscrito, ajuizadoEm: '2025-03-19' })).rejects.toMatchObject({
    campo: 'ajuizadoEm',
  });

  for (const { id } of await listar(cidade, 'HONORARIOS'))
    await cidade.mutate('retirarRegraDeEncargo', { id, motivo: 'A lei não os prevê' }, REGRA);
  await cidade.act(copiarPadroes);
  expect(await listar(cidade, 'HONORARIOS')).toMatchObject(Array(2).fill({ situacao: 'RETIRADA', exemplo: true }));
  expect(await atualizar(cidade, inscrito)).toMatchObject({ honorarios: '0.00' });
});

test('a rule ends the one before it, replaces one of its own day, and is refused where it would overlap another', async () => {
  const cidade = await extrema();
  await definir(cidade, {});
  expect((await atualizar(cidade)).multa).toBe('20.00');

  const seguinte = { inicio: '2025-04-01', percentual: '3' };
  expect((await simular(cidade, seguinte)).consequencias).toEqual([
    expect.stringMatching(/de 2%.*terminar em 31\/03\/2025/),
  ]);
  await definir(cidade, seguinte);
  await definir(cidade, { ...seguinte, percentual: '4' });
  expect(await listar(cidade, 'MULTA')).toMatchObject([
    { percentual: '2', situacao: 'FUTURA', fim: '2025-03-31' },
    { percentual: '3', situacao: 'RETIRADA' },
    { percentual: '4', situacao: 'FUTURA', fim: null },
  ]);
  expect((await atualizar(cidade, { vencimento: '2025-04-10', pagamento: '2025-04-30' })).multa).toBe('40.00');

  await expect(definir(cidade, { inicio: '2025-03-31', fim: '2025-03-31' })).rejects.toThrow(
    'Em 31/03/2025 já vale outra',
  );
  await expect(definir(cidade, { tributo: 'itbi' })).rejects.toMatchObject({ campo: 'tributo' });
  await definir(cidade, { tributo: 'iptu', percentual: '5' });
  expect((await atualizar(cidade)).multa).toBe('50.00');

  const juntas = await Promise.allSettled(
    ['2025-02-01', '2025-02-02'].map((inicio) => definir(cidade, { encargo: 'CUSTAS', inicio, fim: '2025-12-31' })),
  );
  expect(juntas.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('whatever reaches the past needs a reason, which the history keeps, and only those who keep the law may do it', async () => {
  const cidade = await extrema();
  const passada = { inicio: '2025-01-01' };
  const semMotivo = { campo: 'motivo' };
  await expect(definir(await cidade.as('atendente'), {})).rejects.toThrow(/permissão/);
  await expect(definir(cidade, passada)).rejects.toMatchObject(semMotivo);
  const { id } = await definir(await cidade.as('fiscal'), { ...passada, motivo: 'Lei publicada em dezembro' });

  const encerrar = (pedido) => cidade.mutate('encerrarRegraDeEncargo', { id, ...pedido }, REGRA);
  await expect(encerrar({ fim: '2025-01-14' })).rejects.toMatchObject(semMotivo);
  await expect(encerrar({ fim: '2024-12-31' })).rejects.toThrow('retire-a');
  expect(await encerrar({ fim: '2025-03-10' })).toMatchObject({ situacao: 'EM_VIGOR', fim: '2025-03-10' });
  await expect(encerrar({ fim: '2025-06-30' })).rejects.toThrow('já termina');
  expect((await atualizar(cidade)).multa).toBe('20.00');
  expect((await atualizar(cidade, { vencimento: '2025-03-11' })).multa).toBe('100.00');

  await expect(cidade.mutate('retirarRegraDeEncargo', { id }, REGRA)).rejects.toMatchObject(semMotivo);
  await cidade.mutate('retirarRegraDeEncargo', { id, motivo: 'Lei errada' }, REGRA);
  expect((await atualizar(cidade)).multa).toBe('100.00');

  const HISTORICO = 'historico(first: 5) { nodes { registro ato { descricao motivo } campos { rotulo depois } } }';
  const { historico } = (await cidade.query(`{ regraDeEncargo(id: "${id}") { ${HISTORICO} } }`)).regraDeEncargo;
  expect(historico.nodes).toMatchObject([
    { registro: 'Multa de mora', ato: { descricao: 'Retirada de regra de encargo', motivo: 'Lei errada' } },
    { campos: [{ rotulo: 'Vale até', depois: '10/03/2025' }] },
    {
      ato: { motivo: 'Lei publicada em dezembro' },
      campos: expect.arrayContaining([{ rotulo: 'Base de cálculo', depois: 'Somente o valor lançado' }]),
    },
  ]);
});

test('the effect is shown on sample delays, with a warning for a rate that a ceiling cuts, and saves nothing', async () => {
  const cidade = await extrema();
  erario.today('2025-06-20');
  const futura = { inicio: '2026-01-01' };
  const efeito = await simular(cidade, futura);
  expect(efeito).toMatchObject({ retroativa: false, avisos: [], consequencias: [] });
  expect(efeito.atrasos[0]).toMatchObject({ diasDeAtraso: 15, diferenca: '-80.00', depois: { multa: '20.00' } });

  const avisos = async (pedido) => (await simular(cidade, { ...futura, ...pedido })).avisos.join();
  expect(await avisos({ percentual: '30' })).toContain('Tema 816');
  expect(await avisos({ encargo: 'JUROS', aplicacao: 'VIRADA_DO_MES', percentual: '3' })).toContain('Tema 1217');
  expect(await avisos({ encargo: 'JUROS', aplicacao: 'VIRADA_DO_MES', percentual: '0.1' })).toBe('');
  expect(await avisos({ encargo: 'HONORARIOS' })).toContain('antes da inscrição');

  const naExecucao = await simular(cidade, { ...futura, encargo: 'HONORARIOS', fase: 'EXECUCAO', percentual: '20' });
  expect(naExecucao.atrasos.map(({ depois }) => depois.honorarios)).toEqual(Array(4).fill('200.00'));
  expect(await listar(cidade, 'MULTA')).toEqual([]);
});
