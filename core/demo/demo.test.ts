import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { postar } from '../../test/abrasf.js';
import { Client } from '../../test/client.js';
import { Command } from '../../test/command.js';
import { createDatabase, runAs } from '../../test/database.js';
import { emitir, encerrar, guiaDoIss } from '../../test/iss.js';
import { consultar } from '../../test/portal.js';
import { Device } from '../../test/sign-in.js';
import { expectEveryDayToAgree } from '../../test/tesouraria.js';
import { until } from '../../test/wait.js';
import { deslocarMes } from '../kernel/index.js';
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
  lancamentos(first: 1, filtro: { tributo: "iptu" }) { nodes { exercicio } }
  revistos: lancamentos(filtro: { emVigor: false }) { totalCount }
  estornados: pagamentos(filtro: { estornado: true }) { totalCount }
  debitos(first: 1, filtro: { emAberto: true, tributo: "iptu" }) { nodes { situacao exercicio } }
  prescricoes(filtro: { tributo: "ressarcimentos" }) { totalCount }
  certidoes { nodes { tipo } }
}`;

/** Each of the portal's logins, and a company's software, can at once do what the tour says. */
async function tryTheIss(town, { tenant }, { cidadao, contador, senha, certificado }) {
  const filas = await town.query(`{ encerramentoAutomatico { primeiroMes } credenciamentos { totalCount }
    pedidosDeCancelamentoDeNfse { totalCount } contestadas: nfses(filtro: { contestadas: true }) { totalCount } }`);
  const { encerramentoAutomatico, ...pendentes } = filas;
  expect(Object.values(pendentes)).toEqual(Array(3).fill({ totalCount: 1 }));

  const helena = await new Device(town, 'portal').entrar(cidadao, senha);
  const [arquiteta] = (await helena.query('{ empresas { nodes { id contribuinte { cpfCnpj } } } }')).empresas.nodes;
  const recebidas = await helena.query(
    `{ nfses(filtro: { tomador: "${arquiteta.contribuinte.cpfCnpj}" }) { totalCount } }`,
  );
  expect(recebidas.nfses.totalCount).toBeGreaterThan(10);
  expect(await emitir(helena, arquiteta, { item: '07.01' })).toMatchObject({ recolhimento: 'PRESTADOR' });

  // The demo began in this month, so no earlier one closes by itself.
  const mes = deslocarMes(encerramentoAutomatico.primeiroMes, -1);
  const caio = await new Device(town, 'portal').entrar(contador, senha);
  const { empresasDoMes } = await caio.query(
    `{ empresasDoMes(mes: "${mes}", filtro: { pendencia: NAO_ENCERROU }) { nodes { id } } }`,
  );
  expect(empresasDoMes.nodes).toHaveLength(6);
  expect(await encerrar(caio, arquiteta, mes)).toEqual({ situacao: 'ENCERRADA' });
  expect((await guiaDoIss(caio, arquiteta, { meses: [mes] })).codigoBarras).toHaveLength(44);

  const rps = await promisify(execFile)(process.execPath, ['docs/examples/rps.js', certificado, tenant.codigoIbge]);
  const resposta = await postar(town, rps.stdout);
  expect([resposta.codigos, resposta.numeros.length, resposta.todos('SignatureValue').length]).toEqual([[], 1, 1]);
}

test('the demo, even if killed while it loads, gives three towns with years of history, and starts again the same', async () => {
  const interrupted = erario.spawn(['start', '--demo']);
  const returnsRead = `select from tarefa where tipo = 'processarRetorno'`;
  await until(async () => (await runAs(database.env.DATABASE_OWNER_URL, returnsRead).catch(() => [])).length > 10);
  await interrupted.stop('SIGKILL');

  const first = await erario.serve(['start', '--demo']);
  expect((await fetch(`${first.url}/health`)).status).toBe(200);
  expect(first.municipios.map(({ slug }) => slug)).toEqual(['extrema', 'muriae', 'santarem']);
  for (const municipio of first.municipios) {
    const { slug, token, login, senha, imovel, servidores } = municipio;
    const town = new Client(`${first.url}/t/${slug}`, token);
    const { razao, lancamentos, revistos, estornados, debitos, prescricoes, certidoes } = await town.query(OVERVIEW);
    const acessos = await town.query(`{ pendentes: vinculos(filtro: { situacao: PENDENTE }) { totalCount }
      vinculos(filtro: { situacao: ATIVO }) { nodes { contribuinte { procuracoes { nodes { situacao } } } } } }`);
    expect(acessos).toEqual({
      pendentes: { totalCount: 1 },
      vinculos: {
        nodes: expect.arrayContaining([{ contribuinte: { procuracoes: { nodes: [{ situacao: 'ATIVA' }] } } }]),
      },
    });
    const { comunicados } = await town.query('{ comunicados { nodes { alcance { enviadas } } } }');
    expect(comunicados.nodes[0].alcance.enviadas).toBeGreaterThanOrEqual(6);
    expect(Object.values(razao)).not.toContain('0.00');
    expect([revistos.totalCount, estornados.totalCount, debitos.nodes[0].situacao]).toEqual([1, 1, 'VENCIDO']);
    expect(lancamentos.nodes[0].exercicio - debitos.nodes[0].exercicio).toBeGreaterThanOrEqual(2);
    expect(prescricoes.totalCount).toBe(3);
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
    expect((await new Client(town.address).query('{ caixaDeSaida { para } }')).caixaDeSaida).toContainEqual({
      para: 'igor@prefeitura.example',
    });
    const { protestos } = await town.query('{ protestos { nodes { situacao } } }');
    expect(protestos.nodes.map(({ situacao }) => situacao)).toEqual(
      expect.arrayContaining(['NO_CARTORIO', 'PAGO', 'PROTESTADO', 'DEVOLVIDO']),
    );
    const casos = await town.query(`{ impugnacoes { totalCount } fiscalizacoesUrbanas { totalCount }
      processos(filtro: { busca: "Numeração" }) { totalCount } }`);
    expect(Object.values(casos).map(({ totalCount }) => totalCount)).toEqual([2, 3, 3]);
    const autuada = await new Device(town, 'portal').entrar('construtora@example.com', senha);
    const { autosDeInfracao } = await autuada.query('{ autosDeInfracao { nodes { itens { numero } } } }');
    expect(autosDeInfracao.nodes).toEqual([{ itens: [{ numero: 1 }, { numero: 2 }] }]);
    const session = await openSession(app, slug);
    await tryTheIss(town, session, municipio);
    expect(await expectEveryDayToAgree(town, session)).toBeGreaterThan(20);
  }
  expect((await erario.json('verify')).violacoes).toEqual([]);
  expect((await first.stop()).status).toBe(0);

  const second = await erario.serve(['start', '--demo']);
  expect(second.municipios.map(({ token }) => token)).toEqual(first.municipios.map(({ token }) => token));
});
