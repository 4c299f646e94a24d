import { Client } from '../../test/client.js';
import { Command } from '../../test/command.js';
import { createDatabase, runAs } from '../../test/database.js';
import { consultar } from '../../test/portal.js';
import { Device } from '../../test/sign-in.js';
import { expectEveryDayToAgree } from '../../test/tesouraria.js';
import { until } from '../../test/wait.js';
import { MODULES } from '../modules/index.js';
import { App } from '../platform/app.js';
import { readSettings } from '../platform/settings.js';
import { openSession } from '../platform/tenancy/tenant.js';

let database, erario, app;
beforeAll(async () => {
  database = await createDatabase();
  erario = new Command(database.env);
  app = new App(readSettings(database.env), MODULES);
});
afterAll(async () => {
  await erario.stopAll();
  await app.close();
  database.remove();
});

const OVERVIEW = `{
  razao { recebido aReceber creditos naoIdentificado perdoado }
  lancamentos(first: 1) { nodes { exercicio } }
  revistos: lancamentos(filtro: { emVigor: false }) { totalCount }
  estornados: pagamentos(filtro: { estornado: true }) { totalCount }
  debitos(first: 1, filtro: { emAberto: true }) { nodes { situacao exercicio } }
  certidoes { nodes { tipo } }
}`;

test('the demo, even if killed while it loads, gives three towns with years of history, and starts again the same', async () => {
  const interrupted = erario.spawn(['start', '--demo']);
  const returnsRead = `select from tarefa where tipo = 'processarRetorno'`;
  await until(async () => (await runAs(database.env.DATABASE_OWNER_URL, returnsRead).catch(() => [])).length > 10);
  await interrupted.stop('SIGKILL');

  const first = await erario.serve(['start', '--demo']);
  expect((await fetch(`${first.url}/health`)).status).toBe(200);
  expect(first.municipios.map(({ slug }) => slug)).toEqual(['extrema', 'muriae', 'santarem']);
  for (const { slug, token, login, senha, imovel, servidores, cidadao, contador } of first.municipios) {
    const town = new Client(`${first.url}/t/${slug}`, token);
    const { razao, lancamentos, revistos, estornados, debitos, certidoes } = await town.query(OVERVIEW);
    const acessos = await town.query(`{ pendentes: vinculos(filtro: { situacao: PENDENTE }) { totalCount }
      vinculos(filtro: { situacao: ATIVO }) { nodes { contribuinte { procuracoes { nodes { situacao } } } } } }`);
    expect(acessos).toEqual({
      pendentes: { totalCount: 1 },
      vinculos: { nodes: [{ contribuinte: { procuracoes: { nodes: [{ situacao: 'ATIVA' }] } } }] },
    });
    expect(Object.values(razao)).not.toContain('0.00');
    expect([revistos.totalCount, estornados.totalCount, debitos.nodes[0].situacao]).toEqual([1, 1, 'VENCIDO']);
    expect(lancamentos.nodes[0].exercicio - debitos.nodes[0].exercicio).toBeGreaterThanOrEqual(2);
    expect(certidoes.nodes.map(({ tipo }) => tipo)).toEqual([
      'POSITIVA',
      'POSITIVA_COM_EFEITO_DE_NEGATIVA',
      'NEGATIVA',
    ]);
    const consulta = await consultar({ visitor: new Client(town.address) }, imovel.inscricao, { cpfCnpj: imovel.cpf });
    expect(await consulta.ids()).not.toEqual([]);
    expect(await new Client(town.address).mutate('entrar', { login, senha }, 'eu { nome }')).toEqual({
      nome: 'Administração',
    });
    for (const servidor of servidores) await new Device(town, 'admin').entrar(servidor, senha);
    for (const email of [cidadao, contador]) await new Device(town, 'portal').entrar(email, senha);
    expect((await new Client(town.address).query('{ caixaDeSaida { para } }')).caixaDeSaida).toContainEqual({
      para: 'igor@prefeitura.example',
    });
    expect(await expectEveryDayToAgree(town, await openSession(app, slug))).toBeGreaterThan(20);
  }
  expect((await erario.json('verify')).violacoes).toEqual([]);
  expect((await first.stop()).status).toBe(0);

  const second = await erario.serve(['start', '--demo']);
  expect(second.municipios.map(({ token }) => token)).toEqual(first.municipios.map(({ token }) => token));
});
