import { comAuto, darCiencia, issDe, lerAuto, TRES_ITENS } from '../../../../test/autos.js';
import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { lerProcesso, servidor, setor } from '../../../../test/processos.js';
import { titular } from '../../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../test/town.js';
import { sql } from '../../../platform/index.js';
import { definirLimitesDosAjustes } from '../../ajustes/index.js';
import { apurarItens } from './apurar.js';

const erario = useInstallation();

async function comMaria() {
  erario.today('2025-01-15');
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE.replace(MARIA, JOAO));
  const { id } = await cidade.contribuinte(MARIA);
  const apurar = (...itens) => cidade.act((act) => apurarItens(act, itens, id));
  return { cidade, id, apurar };
}

const doIss = (...parcelas) => ({ infracao: 'iss_nao_recolhido', descricao: 'Receita omitida', parcelas });
const declarado = (...periodo) => ({ ...issDe(...periodo), antecipado: true });
const semDeclaracao = (...competencias) => ({ infracao: 'falta_de_declaracao', descricao: 'Omissão', competencias });

describe('what is refused when an auto is written', () => {
  let apurar;
  beforeAll(async () => ({ apurar } = await comMaria()));
  beforeEach(() => erario.today('2025-01-15'));
  const recusado = (item, ...recusa) =>
    expect(apurar(item)).rejects.toMatchObject({
      message: expect.stringContaining(recusa[0]),
      campo: `itens.0.${recusa[1]}`,
    });

  test('CTN 150 §4: with something paid, five years run from the fact; with fraud or nothing paid, from the next January (173, I)', async () => {
    const janeiro = ['2020-01', '2020-02-10', 10000n];
    await recusado(
      doIss(declarado(...janeiro)),
      '01/2020 decaiu em 01/01/2025 (CTN, art. 150, § 4º)',
      'parcelas.0.competencia',
    );
    const emTempo = await apurar({ ...doIss(declarado(...janeiro)), dolo: true }, doIss(issDe(...janeiro)));
    expect(emTempo.map(({ multa }) => multa)).toEqual([10000n, 5000n]);
  });

  test('CTN 173, I: tax and accessory fines lapse at the end of the fifth year after their own', async () => {
    const causa = '12/2019 decaiu em 31/12/2024 (CTN, art. 173, I)';
    await recusado(doIss(issDe('2019-12', '2020-01-10', 10000n)), causa, 'parcelas.0.competencia');
    await recusado(semDeclaracao('2019-12', '2020-01'), causa, 'competencias');
  });

  const setembro = issDe('2024-09', '2024-10-10', 10000n);
  test.each([
    ['O valor deve estar entre R$ 0,01', 'parcelas.0.valor', doIss({ ...setembro, valor: 0n })],
    ['O valor deve estar entre R$ 0,00', 'parcelas.0.base', doIss({ ...setembro, base: -1n })],
    ['e R$ 999.999.999,99', 'parcelas.0.valor', doIss({ ...setembro, valor: 10n ** 12n })],
    ['não tem o tributo', 'parcelas.0.tributo', doIss({ ...setembro, tributo: 'icms' })],
    ['não é uma receita de ISS', 'parcelas.0.receita', doIss({ ...setembro, receita: 'iptu' })],
    ['que já venceu', 'parcelas.0.vencimento', doIss({ ...setembro, vencimento: '2025-02-10' })],
    ['antes do fato gerador', 'parcelas.0.vencimento', doIss({ ...setembro, vencimento: '2024-08-10' })],
    ['o mês do fato gerador', 'parcelas.0.competencia', doIss({ ...setembro, competencia: '2024-08' })],
    ['duas vezes no item', 'parcelas.1.competencia', doIss(setembro, { ...setembro, receita: 'iss_retido' })],
    ['ao menos um período', 'parcelas', doIss()],
    ['não exige tributo', 'parcelas', { ...doIss(setembro), infracao: 'terreno_sujo' }],
    ['data futura', 'ocorridaEm', { ...semDeclaracao(), ocorridaEm: '2025-01-16' }],
    ['menor que o mínimo', 'quantidade', { ...semDeclaracao(), quantidade: '0' }],
    ['o valor da operação', 'valorDaOperacao', { ...semDeclaracao(), infracao: 'servico_sem_nota' }],
    ['não existe', 'infracao', { ...semDeclaracao(), infracao: 'inventada' }],
  ])('an item that could not be assessed: %s', (causa, campo, item) => recusado(item, causa, campo));
});

test('a period that lapses between the writing and the ciência is left out with its share of the fine, and the case says so', async () => {
  const { cidade, id } = await comMaria();
  const periodos = [declarado('2020-02', '2020-03-10', 30000n), declarado('2020-03', '2020-04-13', 10000n)];
  const auto = await comAuto(cidade, id, [doIss(...periodos), doIss(periodos[0])]);
  erario.today('2025-02-03');
  await darCiencia(cidade, auto, '2025-02-03');
  expect((await lerAuto(cidade, auto, 'itens { situacao debitos { valor } periodos { decaido } }')).itens).toEqual([
    {
      situacao: 'NO_PRAZO',
      debitos: [{ valor: '100.00' }, { valor: '50.00' }],
      periodos: [{ decaido: true }, { decaido: false }],
    },
    { situacao: 'DECAIDO', debitos: [], periodos: [{ decaido: true }] },
  ]);
  const { andamentos } = await lerProcesso(cidade, auto.processoId, 'andamentos { nodes { tipo texto } }');
  expect(andamentos.nodes.find(({ tipo }) => tipo === 'decadencia').texto).toContain(
    'Item 1, 02/2020: decaiu em 01/02/2025, com R$ 300,00 de tributo e R$ 150,00 de multa.',
  );
});

test('a period that another auto demands is refused unless the item says it adds to it, and an earlier auto hints at repetition', async () => {
  const { cidade, id, apurar } = await comMaria();
  const itens = [TRES_ITENS[0], semDeclaracao('2024-10', '2024-11')];
  const auto = await comAuto(cidade, id, itens);
  for (const item of [itens[0], semDeclaracao('2024-11')])
    await expect(apurar(item)).rejects.toThrow('já está no auto nº 1/2025');
  expect(await apurar({ ...itens[0], complementar: true }, semDeclaracao('2024-12'))).toMatchObject([
    { avisos: [] },
    { avisos: [] },
  ]);

  await darCiencia(cidade, auto, '2025-01-15');
  erario.today('2025-04-01');
  const simular = 'query ($input: SimularAutoInput!) { simularAuto(input: $input) { total itens { avisos } } }';
  expect(
    (await cidade.query(simular, { input: { contribuinteId: id, itens: [semDeclaracao('2025-02')] } })).simularAuto,
  ).toEqual({
    total: '200.00',
    itens: [{ avisos: [expect.stringContaining('Pode haver reincidência: a mesma infração está no auto nº 1/2025')] }],
  });
  await cidade.mutate('cancelarAuto', { autoId: auto.id, motivo: 'Vício formal' });
  expect(await apurar(itens[0])).toMatchObject([{ multa: 50000n }]);
});

test("a new rule reaches facts from its day on, changes no auto, and an infraction's end bars only later facts", async () => {
  const { cidade, id, apurar } = await comMaria();
  const auto = await comAuto(cidade, id, [semDeclaracao('2024-12')]);
  const regra = (valor) => ({
    ...{
      codigo: 'falta_de_declaracao',
      nome: 'Omitir declaração',
      especie: 'ACESSORIA',
      fundamento: 'Lei 2',
      inicio: '2024-07-01',
    },
    multa: { base: 'FIXA', valor, porCompetencia: true, emUnidadeFiscal: false },
  });
  for (const valor of ['3000', '300']) await cidade.mutate('definirInfracao', regra(valor));
  await cidade.mutate('encerrarInfracao', { codigo: 'falta_de_declaracao', fim: '2024-10-31' });
  expect(await apurar(semDeclaracao('2024-06', '2024-07'))).toMatchObject([{ multa: 50000n }]);
  await expect(apurar(semDeclaracao('2024-11'))).rejects.toThrow('não valia em 01/11/2024');
  await darCiencia(cidade, auto, '2025-01-15');
  expect(await lerAuto(cidade, auto, 'saldo')).toEqual({ saldo: '200.00' });
  await expect(cidade.mutate('definirInfracao', { ...regra('1'), especie: 'URBANA' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'não muda', 'especie'),
  );
});

test('cancelling an auto before its ciência meets the limit of ajustes, and leaves it with no ciência to give', async () => {
  const { cidade, id } = await comMaria();
  await cidade.act((act) => definirLimitesDosAjustes(act, { geral: 100000n, porTipo: [] }));
  const [auto, fiscal] = [await comAuto(cidade, id), await servidor(cidade, 'Ana', { papeis: ['admin'] })];
  const ajuste = await fiscal.mutate(
    'cancelarAuto',
    { autoId: auto.id, motivo: 'Engano' },
    'ajuste { id estado valor }',
  );
  expect([ajuste.estado, ajuste.valor]).toEqual(['PENDENTE', '2300.00']);
  expect(await lerAuto(cidade, auto, 'situacao')).toEqual({ situacao: 'AGUARDANDO_CIENCIA' });
  await (await servidor(cidade, 'Bia', { papeis: ['admin'] })).mutate('aprovarAjuste', { ajusteId: ajuste.id });
  await expect(darCiencia(cidade, auto, '2025-01-15')).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'sem efeito'),
  );
  expect(await lerAuto(cidade, auto, 'situacao cienteEm saldo')).toEqual({
    situacao: 'CANCELADO',
    cienteEm: null,
    saldo: '0.00',
  });
});

test('an auto is seen by its addressee only after the ciência, and by staff only if they may read its case', async () => {
  const { cidade, id } = await comMaria();
  const auto = await comAuto(cidade, id);
  await cidade.act((act) => act.query(sql`update processo set sigiloso = true, acessos = '[]', visivel = true`));
  const [maria, joao] = [await titular(cidade, MARIA), await titular(cidade, JOAO)];
  const deFora = await servidor(cidade, 'Caio', { setorId: await setor(cidade, 'Outro') });
  const quantos = async (cliente) => {
    const { autosDeInfracao } = await cliente.query('{ autosDeInfracao { totalCount } }');
    return [autosDeInfracao.totalCount, Boolean(await lerAuto(cliente, auto, 'itens { descricao conta { total } }'))];
  };
  expect([await quantos(maria), await lerProcesso(maria, auto.processoId, 'autos { id }')]).toEqual([
    [0, false],
    { autos: [] },
  ]);

  await darCiencia(cidade, auto, '2025-01-15');
  expect([await quantos(maria), await quantos(joao), await quantos(deFora)]).toEqual([
    [1, true],
    [0, false],
    [0, false],
  ]);
  const { debitos } = await deFora.query('{ debitos { nodes { itemDoAuto { id } } } }');
  expect(debitos.nodes).toEqual(Array(5).fill({ itemDoAuto: null }));
  await expect(deFora.mutate('cancelarAuto', { autoId: auto.id, motivo: 'Engano' })).rejects.toMatchObject(
    refusal('NAO_ENCONTRADO'),
  );
});
