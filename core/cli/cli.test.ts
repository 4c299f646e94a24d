import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { Command } from '../../test/command.js';
import { createDatabase, runAs } from '../../test/database.js';
import { CASA, HEADER, LOTE } from '../../test/town.js';
import { retornoDeExemplo } from '../demo/arquivos.js';
import { anoDe, dataNoFuso } from '../kernel/index.js';

const ANO = String(anoDe(dataNoFuso(new Date(), 'America/Santarem')) + 1);
const refused = (cause) => ({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'erario cli '))));
afterEach(() => rmSync(folder, { recursive: true }));

const write = (name, content) => writeFileSync(join(folder, name), content);
const text = (name) => readFileSync(join(folder, name), 'utf8');

test('with no server and no settings, the commands take a roll all the way to money in the ledger', async () => {
  const erario = new Command({}, folder);
  const inTown = (...args) => erario.json(...args, '--tenant', 'vila');
  await erario.json('tenant', 'create', 'vila', '--plugin', 'santarem', '--demo');

  write('cadastro.csv', [HEADER, CASA, LOTE.replace(';100;', ';cem;')].join('\n'));
  const importacao = await erario.run('importar', 'imoveis', 'cadastro.csv', '--tenant', 'vila', '--json');
  expect(importacao).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Linha 3, coluna area_terreno: "cem"'),
  });
  const { arquivoDeRejeitados, ...contagens } = JSON.parse(importacao.stdout);
  expect(contagens).toMatchObject({ lidos: 2, importados: 1, rejeitados: 1 });
  write('corrigido.csv', readFileSync(arquivoDeRejeitados, 'utf8').replace(';cem;', ';100;'));
  expect(await inTown('importar', 'imoveis', 'corrigido.csv')).toMatchObject({ importados: 1, rejeitados: 0 });

  const lote = await inTown('lancar', 'iptu', '--exercicio', ANO, '--out', 'saída/iptu.csv');
  expect(lote).toMatchObject({ imoveis: 2, total: '1608.00' });
  expect(text('saída/iptu.csv')).toContain('casa;181200,00;906,00;72,00\n');

  expect(await inTown('carnes', '--exercicio', ANO, '--out', 'carnes')).toMatchObject({ carnes: 2, guias: 18 });
  expect(readdirSync(join(folder, 'carnes'))).toEqual(['carnes-0001.pdf', 'grafica.csv', 'guias.csv']);
  const cota = parse(text('carnes/guias.csv'), { delimiter: ';', columns: true }).find(
    (guia) => guia.inscricao === 'casa',
  );
  expect(await erario.json('inspect', cota.codigo_barras)).toMatchObject({ valor: '842.10' });

  const pagamento = { codigoBarras: cota.codigo_barras, valor: 84210n, pagoEm: cota.vencimento };
  write('banco.ret', retornoDeExemplo({ nsa: 1, data: cota.vencimento, pagamentos: [pagamento, pagamento] }));
  expect(await inTown('retorno', 'banco.ret')).toMatchObject({
    pagamentos: 2,
    total: '1684.20',
    aplicado: '842.10',
    credito: '842.10',
    naoIdentificado: '0.00',
    repetidos: 0,
  });
  await inTown('relatorio', 'iptu-por-zona', '--out', 'zonas.csv');
  expect(text('zonas.csv')).toContain('Terreno vago;1;42000,00');
  expect(await inTown('lancar', 'iss-fixo', '--exercicio', ANO)).toMatchObject({ empresas: 0, recusados: 0 });
  expect(await inTown('lancar', 'desfazer', lote.tarefa, '--motivo', 'Engano')).toMatchObject({
    cancelados: 2,
    pago: '842.10',
  });
  expect((await erario.json('verify')).violacoes).toEqual([]);
});

describe('on a database of its own', () => {
  let database, erario;
  beforeEach(async () => {
    database = await createDatabase();
    erario = new Command(database.env, folder);
  });
  afterEach(() => database.remove());

  test('a scaffolded plugin outside the repository assesses its own IPTU, and once broken stops the server with the reason', async () => {
    await erario.json('plugin', 'new', 'vila-nova');
    await erario.json('tenant', 'create', 'vila', '--plugin', 'vila-nova');
    write('cadastro.csv', [HEADER, LOTE].join('\n'));
    await erario.json('importar', 'imoveis', 'cadastro.csv', '--tenant', 'vila');
    expect(await erario.json('lancar', 'iptu', '--tenant', 'vila', '--exercicio', ANO)).toMatchObject({
      imoveis: 1,
      total: '600.00',
    });

    write('vila-nova/index.js', text('vila-nova/index.js').replace('versaoDaApi: 1', 'versaoDaApi: 9'));
    expect(await erario.run('start')).toMatchObject(refused('pede a versão 9'));
  });

  test('a failure exits non-zero, with its cause in Portuguese on stderr and nothing on stdout', async () => {
    await erario.json('tenant', 'create', 'vila', '--plugin', 'santarem');
    write('cortado.ret', retornoDeExemplo({ nsa: 1, data: '2025-01-02', pagamentos: [] }).subarray(0, 152));
    for (const [command, cause] of [
      ['tenant create vila --plugin santarem', 'já existe'],
      ['token create --tenant aldeia --role admin', 'O município "aldeia" não existe'],
      ['token create --tenant vila --role rei', 'O papel "rei" não existe'],
      ['lancar iptu --tenant vila', "Falta a opção '--exercicio <ano>'"],
      ['lancar iss-fixo --tenant vila --exercicio 2025 --simular --inscricao 9', 'não está no regime fixo'],
      ['lancar iptu --tenant vila --exercicio dois', 'Use um número inteiro'],
      ['importar imoveis sumido.csv --tenant vila', 'o caminho não existe'],
      ['importar imoveis . --tenant vila', 'é uma pasta'],
      ['retorno cortado.ret --tenant vila', 'Linha 1: o arquivo está incompleto'],
    ]) {
      expect(await erario.run(...command.split(' '), '--json')).toMatchObject(refused(cause));
    }
  });

  test('verify exits non-zero and lists what is broken', async () => {
    await erario.json('tenant', 'create', 'vila', '--plugin', 'santarem');
    await runAs(database.env.DATABASE_OWNER_URL, 'alter table guia disable row level security');
    const { status, stdout } = await erario.run('verify', '--json');
    expect([status, JSON.parse(stdout).violacoes]).toMatchObject([1, [{ codigo: 'isolamento', registro: 'guia' }]]);
  });

  test("the owner's role is refused as the server's, and so is a database from a newer release", async () => {
    await erario.json('migrate');
    const asOwner = erario.spawn(['tenant', 'list'], { DATABASE_URL: database.env.DATABASE_OWNER_URL });
    expect(await asOwner.ended).toMatchObject(refused('veria os dados de outro'));
    await runAs(database.env.DATABASE_OWNER_URL, `insert into migracao (nome) values ('9999-futuro')`);
    expect(await erario.run('tenant', 'list')).toMatchObject(refused('versão mais nova'));
  });
});
