import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { empresa, HOSPITAL } from '../../../test/iss.js';
import { pdfPages } from '../../../test/pdf.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { Enquadramento } from '../empresas/enquadramento.entity.js';

const erario = useInstallation();

const fixo = (categoria, outros) => ({ regime: 'fixo', categoria, ...outros });
/** Under Santarém's example law, R$ 1.200,00 a year. */
const dentista = (town, dados) =>
  empresa(town, {
    cpfCnpj: MARIA,
    nome: 'Maria da Conceição',
    tipo: 'autonomo',
    enquadramento: fixo('Nível superior'),
    ...dados,
  });

const lote = (town, opcoes) =>
  town.run('lancarIssFixo', { exercicio: 2025, ...opcoes }, 'issFixo { empresas total jaLancados recusados vencidos }');
const lancarUma = (town, { id }, selection = 'id', opcoes = {}) =>
  town.mutate('lancarIssFixoDaEmpresa', { empresaId: id, exercicio: 2025, ...opcoes }, `lancamento { ${selection} }`);
async function inscricoes(town, selection, exercicio = 2025) {
  const { exercicioDoIssFixo } = await town.query(
    `{ exercicioDoIssFixo(exercicio: ${exercicio}) { inscricoes { nodes { ${selection} } } } }`,
  );
  return exercicioDoIssFixo.inscricoes.nodes;
}

test('a batch assesses those under the fixed regime once, and a bad one does not stop the rest', async () => {
  const town = await erario.town();
  const semTabela = await empresa(town, { cpfCnpj: JOAO, enquadramento: fixo('Mestre') });
  const suspensa = await dentista(town, { situacao: 'suspensa' });
  await dentista(town);
  await empresa(town, { cpfCnpj: HOSPITAL, enquadramento: fixo('nivel medio', { profissionais: 3 }) });
  await empresa(town);
  await dentista(town, { situacao: 'baixada', encerramento: '2024-12-31' });

  const resumo = { empresas: 2, total: '3000.00', jaLancados: 0, recusados: 2, vencidos: 0 };
  expect((await lote(town, { simular: true })).issFixo).toEqual(resumo);
  expect((await town.razao()).lancado).toBe('0.00');
  const { issFixo, ocorrencias } = await lote(town);
  expect(issFixo).toEqual(resumo);
  expect(ocorrencias).toMatchObject([
    { referencia: semTabela.inscricao, mensagem: expect.stringContaining('não tem valor para "Mestre"') },
    { referencia: suspensa.inscricao, mensagem: expect.stringContaining('está suspensa') },
  ]);
  expect((await lote(town)).issFixo).toMatchObject({ empresas: 0, jaLancados: 2 });
  await lancarUma(town, suspensa);
  expect((await town.razao()).lancado).toBe('4200.00');
  expect(await town.violations()).toEqual([]);
});

test('a year counts the months spent open and under the regime, and benefits that cover every service', async () => {
  const town = await erario.town();
  await dentista(town, { abertura: '2025-08-20' });
  await dentista(town, { situacao: 'baixada', encerramento: '2025-03-01' });
  await dentista(town, { enquadramento: fixo('Nível superior', { inicio: '2025-11-01' }) });
  const { id: empresaId } = await dentista(town);
  await town.act(
    (act) =>
      void act.em.create(Enquadramento, { empresaId, inicio: '2025-07-01', regime: 'normal', substituto: false }),
  );
  await dentista(town, { beneficios: [{ tipo: 'isencao' }] });
  await dentista(town, { beneficios: [{ tipo: 'reducao_de_aliquota', percentual: '25' }] });
  await dentista(town, {
    beneficios: [
      { tipo: 'isencao', item: '01.07' },
      { tipo: 'isencao', fim: '2024-12-31' },
    ],
  });
  await lote(town);

  const linhas = await inscricoes(town, 'previsao { primeiroVencimento } lancamento { total beneficio { renuncia } }');
  expect(
    linhas.map(({ previsao, lancamento }) => [
      lancamento.total,
      previsao.primeiroVencimento,
      lancamento.beneficio?.renuncia,
    ]),
  ).toEqual([
    ['500.00', '2025-09-19', undefined],
    ['300.00', '2025-03-31', undefined],
    ['200.00', '2025-12-01', undefined],
    ['600.00', '2025-03-31', undefined],
    ['0.00', null, '1200.00'],
    ['900.00', '2025-03-31', '300.00'],
    ['1200.00', '2025-03-31', undefined],
  ]);
  expect(await inscricoes(town, 'previsao { imposto }', 2026)).toHaveLength(5);
  expect((await inscricoes(town, 'previsao { imposto }', 2029))[0].previsao.imposto).toBe('1080.00');
});

test('its debts are explained, printed, paid and certified as any other', async () => {
  const town = await erario.town();
  const maria = await dentista(town);
  const { id, explicacao, origem } = await lancarUma(town, maria, 'id explicacao origem { especie numero }');
  expect(origem).toEqual({ especie: 'Inscrição municipal', numero: maria.inscricao });
  expect(explicacao).toEqual([
    'O ISS fixo é um valor anual por profissional, que não depende do preço dos serviços. O de 2025 é de R$ 1.200,00.',
    'O total é de R$ 1.200,00, em 4 parcelas, a primeira em 31/03/2025.',
    'Em cota única, até 31/03/2025, são R$ 1.080,00: R$ 120,00 de desconto.',
  ]);

  const carne = await town.mutate(
    'emitirCarne',
    { lancamentoId: id },
    'carne { pdf guias { valor vencimento codigoBarras imovel { id } } }',
  );
  const [capa] = await pdfPages(await town.download(carne.pdf));
  for (const texto of ['ISS fixo 2025', 'Maria da Conceição', 'Rua do Comércio', 'Nível superior'])
    expect(capa).toContain(texto);
  expect(capa).not.toMatch(/imóvel/i);

  const certidao = async () =>
    (await town.mutate('emitirCertidao', { contribuinteId: maria.contribuinteId }, 'certidao { tipo }')).tipo;
  erario.today('2025-04-15');
  expect(await certidao()).toBe('POSITIVA');
  await town.pagar(carne.guias[0]);
  expect(await certidao()).toBe('NEGATIVA');
  expect(await town.violations()).toEqual([]);
});

test('one that an officer cancelled comes back only by itself, and what was paid follows it', async () => {
  const town = await erario.town();
  const maria = await dentista(town);
  const { id } = await lancarUma(town, maria);
  await expect(lancarUma(town, maria)).rejects.toMatchObject(refusal('CONFLITO', 'já foi lançado'));
  const { guias } = await town.mutate(
    'emitirCarne',
    { lancamentoId: id },
    'carne { guias { valor vencimento codigoBarras } }',
  );
  await town.pagar(guias[1]);
  await town.mutate('cancelarLancamento', { lancamentoId: id, motivo: 'Categoria errada' });

  expect((await lote(town)).ocorrencias).toMatchObject([{ mensagem: expect.stringContaining('Categoria errada') }]);
  const { debitos } = await lancarUma(town, maria, 'debitos { saldo }');
  expect(debitos.map(({ saldo }) => saldo)).toEqual(['0.00', '300.00', '300.00', '300.00']);
});

test('what cannot be assessed is refused with its cause', async () => {
  const town = await erario.town();
  const [maria, normal, semCategoria] = [
    await dentista(town),
    await empresa(town),
    await dentista(town, { enquadramento: fixo(null) }),
  ];
  for (const [quem, opcoes, esperada] of [
    [normal, {}, refusal('OPERACAO_RECUSADA', 'não esteve ativa no regime fixo')],
    [semCategoria, {}, refusal('ENTRADA_INVALIDA', 'Falta a categoria')],
    [maria, { exercicio: 2027 }, refusal('ENTRADA_INVALIDA', 'só simulado')],
    [maria, { exercicio: 2033 }, refusal('ENTRADA_INVALIDA', 'deixa de existir')],
    [maria, { primeiroVencimento: '2024-12-31' }, refusal('ENTRADA_INVALIDA', 'deve vencer entre')],
  ])
    await expect(lancarUma(town, quem, 'id', opcoes)).rejects.toMatchObject(esperada);
  await expect(lote(await town.as('atendente'))).rejects.toMatchObject(refusal('SEM_PERMISSAO', ''));
  expect((await lote(town, { simular: true, primeiroVencimento: '2025-01-02' })).issFixo.vencidos).toBe(1);
});
