import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { CASA, LOTE } from '../../../test/town.js';

const erario = useInstallation();

async function townOf(plugin, ...rows) {
  const town = await erario.town({ plugins: [plugin] });
  await town.importar(...rows);
  await town.lancar(2025);
  return town;
}

async function generate(town, codigo, formato, filtros = {}) {
  const input = { codigo, formato, filtros: Object.entries(filtros).map(([nome, valor]) => ({ nome, valor })) };
  const { arquivos, erro } = await town.run('gerarRelatorio', input);
  if (erro) throw new Error(erro);
  const bytes = await town.download(Object.values(arquivos)[0]);
  return formato === 'PDF'
    ? (await pdfPages(bytes))[0]
    : String(bytes).trim().replaceAll(';valores de exemplo', '*').split('\n').slice(1);
}

test("Santarém's report sums what is in force, by zone and use, as CSV and as PDF", async () => {
  const town = await townOf('santarem', CASA, LOTE, LOTE.replace('lote', 'cancelado'));
  await town.mutate('cancelarLancamento', {
    lancamentoId: (await town.lancamento('cancelado')).id,
    motivo: 'Duplicado',
  });
  await town.lancar(2026);
  expect(await generate(town, 'iptu-por-zona', 'CSV', { exercicio: '2025' })).toEqual([
    '2025;1;Residencial;1;181200,00;906,00;72,00;0,00*',
    '2025;1;Terreno vago;1;42000,00;630,00;0,00;0,00*',
  ]);
  expect(await generate(town, 'iptu-por-zona', 'PDF', { exercicio: '2025' })).toContain(
    'Total 2 223.200,00 1.536,00 72,00 0,00',
  );
  expect(await generate(town, 'declaracao-de-valor-venal', 'PDF', { inscricao: 'casa', exercicio: '2025' })).toContain(
    'venal de R$ 181.200,00',
  );
});

test("Muriaé's report accounts for every centavo received", async () => {
  // 51.000 at 2%, less 10% in the cota única.
  const town = await townOf('muriae', LOTE);
  const guias = await town.carne('lote');
  await town.pagar(guias[0], guias[2]);
  expect(await generate(town, 'arrecadacao-mensal', 'CSV')).toEqual([
    '03/2025;11125001;IPTU;1020,00;0,00;-102,00;0,00;0,00;918,00*',
    '04/2025;;;0,00;0,00;0,00;102,00;0,00;102,00*',
  ]);
  expect(await generate(town, 'arrecadacao-mensal', 'PDF')).toMatch(/Total .* 1\.020,00 Emitido/);
});

test("Extrema's report shows what is paid and open, and a bairro named like a formula stays text", async () => {
  // 100 m² at 140 UFM of R$ 4,15, at 1.2%, and 20 UFM of COSIP: six parcelas, the first of 130,05.
  const town = await townOf('extrema', LOTE.replace('Centro', '=1+1'));
  await town.pagar((await town.carne('lote'))[1]);
  expect(await generate(town, 'iptu-por-bairro', 'CSV')).toEqual(["2025;'=1+1;1;780,20;130,05;650,15*"]);
  expect(await generate(town, 'iptu-por-bairro', 'PDF')).toContain('=1+1 1 780,20');
});

test('a report takes only its own filters, from those who may see its data', async () => {
  const town = await townOf('santarem', CASA);
  await expect(generate(town, 'iptu-por-zona', 'CSV', { cor: 'azul' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'exercicio, zona'),
  );
  await expect(generate(town, 'iptu-por-zona', 'CSV', { exercicio: "2025' or 1=1" })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA'),
  );
  await expect(generate(await town.as('admin', ['relatorios.gerar']), 'iptu-por-zona', 'CSV')).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
});

test('a filter offers the values that the data has', async () => {
  const town = await townOf('santarem', CASA, LOTE.replace(';Centro;1;', ';Centro;2;'));
  await town.lancar(2024);
  const { relatorios } = await town.query(
    '{ relatorios(codigo: "iptu-por-zona") { filtros { tipo opcoes { valor } } } }',
  );
  expect(relatorios.flatMap(({ filtros }) => filtros)).toEqual([
    { tipo: 'ano', opcoes: [{ valor: '2025' }, { valor: '2024' }] },
    { tipo: 'texto', opcoes: [{ valor: '1' }, { valor: '2' }] },
  ]);
});

test('a report and a letter can be read on screen, by those who may read their data', async () => {
  const town = await townOf('santarem', CASA, LOTE);
  const onScreen = async (client, codigo, filtros) =>
    (
      await client.query(
        `{ resultadoDoRelatorio(codigo: "${codigo}", filtros: [${filtros}]) { linhas totais haMais paragrafos } }`,
      )
    ).resultadoDoRelatorio;
  const year = '{ nome: "exercicio", valor: "2025" }';
  const { linhas, totais, haMais } = await onScreen(town, 'iptu-por-zona', year);
  expect([...linhas, totais].map((cells) => [cells[2], cells[5]])).toEqual([
    ['Residencial', '906,00'],
    ['Terreno vago', '630,00'],
    ['', '1.536,00'],
  ]);
  expect(haMais).toBe(false);
  const { paragrafos } = await onScreen(
    town,
    'declaracao-de-valor-venal',
    `${year}, { nome: "inscricao", valor: "casa" }`,
  );
  expect(paragrafos[0]).toContain('situado em Rua São João, 10');
  const limited = await town.as('admin', ['relatorios.gerar']);
  await expect(onScreen(limited, 'iptu-por-zona', year)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
});
