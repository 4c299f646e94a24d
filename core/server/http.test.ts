import { request } from 'node:http';
import { getIntrospectionQuery } from 'graphql';
import { refusal } from '../../test/client.js';
import { useInstallation } from '../../test/installation.js';
import { CASA, MARIA } from '../../test/town.js';
import { until } from '../../test/wait.js';
import { Papel } from '../platform/access/access.entity.js';
import { CONNECTIONS_PER_TENANT } from '../platform/database/share.js';
import { read, sql } from '../platform/index.js';

const erario = useInstallation({ settings: { METRICS_TOKEN: 'segredo-das-metricas' } });

test('health needs no token, metrics need theirs, and an unknown town is a 404', async () => {
  const town = await erario.town();
  const status = async (path, token) =>
    (await fetch(erario.url + path, { headers: token ? { authorization: `Bearer ${token}` } : {} })).status;
  expect([await status('/health'), await status('/metrics'), await status('/metrics', town.token)]).toEqual([
    200, 401, 401,
  ]);
  const metrics = await fetch(`${erario.url}/metrics`, { headers: { authorization: 'Bearer segredo-das-metricas' } });
  expect(await metrics.text()).toContain(
    'erario_http_request_seconds_count{method="GET",route="/health",status="200"} 1',
  );
  for (const path of ['/t/atlantida/graphql', '/t/atlantida/', '/t/%00/graphql', '/nada'])
    expect(await status(path)).toBe(404);
});

test('any valid token may introspect, and a visitor may not', async () => {
  const town = await erario.town();
  expect((await (await town.as('parceiro', [])).query(getIntrospectionQuery())).__schema.queryType.name).toBe('Query');
  expect((await town.visitor.post(getIntrospectionQuery())).status).toBe(401);
});

test('a query that is too deep, too costly or asks for too large a page is refused', async () => {
  const town = await erario.town();
  const nested = (levels) =>
    `{ imovel(inscricao: "x") { ${'lancamentos(first: 1) { nodes { imovel { '.repeat(levels)} id ${'} } } '.repeat(levels)} } }`;
  await town.query(nested(4));
  await expect(town.query(nested(5))).rejects.toMatchObject(refusal('LIMITE_EXCEDIDO', 'níveis'));

  const wide =
    'query ($n: Int) { contribuintes(first: 200) { nodes { imoveis(first: 200) { nodes { debitos(first: $n) { nodes { id } } } } } } }';
  await expect(town.query(wide, { n: 200 })).rejects.toMatchObject(refusal('LIMITE_EXCEDIDO', '100.000 campos'));
  await expect(town.query('{ imoveis(first: 201) { totalCount } }')).rejects.toMatchObject(
    refusal('LIMITE_EXCEDIDO', '', 'first'),
  );

  const feed = town.subscribe(nested(5));
  expect(await until(() => feed.end)).toMatchObject([{ extensions: { code: 'LIMITE_EXCEDIDO' } }]);
});

test('a request or an upload over the limit is refused before it is read', async () => {
  const town = await erario.town();
  expect((await town.post(`{ eu { id } } #${'x'.repeat(1024 * 1024)}`)).status).toBe(413);
  const status = await new Promise((resolve) => {
    const headers = { authorization: `Bearer ${town.token}`, 'content-length': 257 * 1024 * 1024 };
    request(`${town.address}/arquivos`, { method: 'POST', headers }, (response) => resolve(response.statusCode))
      .on('error', () => undefined)
      .write('x');
  });
  expect(status).toBe(413);
});

test('bad input gets a stable code, the field at fault and a cause in Portuguese', async () => {
  const town = await erario.town();
  const simular = (input) =>
    town.query('query ($i: SimularAtualizacaoInput!) { simularAtualizacao(input: $i) { total } }', { i: input });
  const input = { tributo: 'iptu', principal: '10.00', vencimento: '2025-01-10', pagamento: '2025-02-10' };
  await expect(simular({ ...input, vencimento: '2025-02-30' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'não serve como Data', 'vencimento'),
  );
  await expect(simular({ ...input, principal: 10.5 })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', '"1234.56"', 'principal'),
  );
  await expect(simular({ ...input, tributo: 'a\0' })).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'nulo', 'tributo'),
  );
  await expect(town.query('{ imovel(id: "7") { id } }')).rejects.toMatchObject(
    refusal('ENTRADA_INVALIDA', 'não é um id', 'id'),
  );
  await expect(town.query('{ nada }')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'nada'));

  const malformed = await town.fetch('graphql', {
    method: 'POST',
    body: '{',
    headers: { 'content-type': 'application/json' },
  });
  expect([malformed.status, (await malformed.json()).errors[0].extensions.code]).toEqual([400, 'ENTRADA_INVALIDA']);
});

test('an upload comes back byte for byte, as a download that no browser would run, to those allowed', async () => {
  const town = await erario.town();
  const id = await town.upload('<script>alert(1)</script>', '../página\r\n.html');
  const response = await town.fetch(`arquivos/${id}`);
  expect(await response.text()).toBe('<script>alert(1)</script>');
  expect(response.headers.get('content-type')).toBe('application/octet-stream');
  expect(response.headers.get('content-disposition')).toMatch(/^attachment; filename="p.gina .html"/);

  const clerk = await town.as('atendente');
  expect((await clerk.fetch(`arquivos/${id}`)).status).toBe(404);
  expect((await clerk.fetch('arquivos', { method: 'POST', body: 'x' })).status).toBe(403);
  expect((await town.fetch('arquivos', { method: 'POST', body: '' })).status).toBe(400);
});

test('a failure of ours shows the client only a reference, and the log holds no CPF or secret', async () => {
  const town = await erario.assessed(CASA);
  await town.act((act) =>
    act.query(sql`update contribuinte set contatos = '[{"tipo": "CPF 529.982.247-25", "valor": ""}]'`),
  );
  const { errors } = await town.request(`{ contribuinte(cpfCnpj: "${MARIA}") { contatos { tipo } } }`);
  expect(errors).toMatchObject([
    { message: expect.stringMatching(/^Erro interno/), extensions: { code: 'ERRO_INTERNO' } },
  ]);
  await town.fetch(`certidoes/${MARIA}?token=${town.token}`);

  const log = JSON.stringify(erario.log);
  expect(log).toContain('CPF [cpf]');
  for (const secret of [MARIA, '529.982', town.token]) expect(log).not.toContain(secret);
  expect(errors[0].message).toContain(erario.takeErrors()[0].reference);
});

test('a request that no operation can come of is refused with what to do', async () => {
  const town = await erario.town();
  const send = async (body) => {
    const init = { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
    const [{ message, extensions }] = (await (await town.fetch('graphql', init)).json()).errors;
    return { message, ...extensions };
  };
  for (const [body, code, text] of [
    [{}, 'ENTRADA_INVALIDA', 'Envie um POST'],
    [[{ query: '{ eu { id } }' }], 'ENTRADA_INVALIDA', 'um só pedido'],
    [{ query: 'query A { eu { id } }', operationName: 'B' }, 'ENTRADA_INVALIDA', 'uma das operações'],
    [{ query: 'subscription { eventoPublicado { id } }' }, 'ENTRADA_INVALIDA', 'WebSocket'],
    [{ query: `{ imovel(id: ${'['.repeat(9000)}` }, 'LIMITE_EXCEDIDO', 'níveis'],
    [
      { query: 'query ($i: String) { imovel(inscricao: $i) { id } }', variables: { i: '\ud83d' } },
      'ENTRADA_INVALIDA',
      'cortado',
    ],
  ])
    expect(await send(body)).toMatchObject(refusal(code, text));
});

test('a town that has all its connections in use does not hold up another', async () => {
  const [busy, other] = [await erario.town(), await erario.town()];
  let release;
  const released = new Promise((resolve) => (release = resolve));
  let begun = 0;
  const slow = Array.from({ length: erario.app.pool.options.max + 5 }, () =>
    read(busy.session, () => ++begun && released),
  );
  await until(() => begun >= CONNECTIONS_PER_TENANT);
  expect((await other.query('{ eu { nome } }')).eu.nome).toBe('Administração');
  expect(begun).toBe(CONNECTIONS_PER_TENANT);
  release();
  await Promise.all(slow);
});

test('the log keeps the cause of a failed write, but not the values written', async () => {
  const town = await erario.town();
  const error = await town
    .act((act) => act.em.create(Papel, { codigo: 'admin', nome: 'Fulana de Tal', permissoes: [] }))
    .catch((failure) => failure);
  erario.app.log.error({ err: error }, 'write failed');
  const logged = JSON.stringify(erario.takeErrors());
  expect([error.message.includes('Fulana'), logged.includes('Fulana')]).toEqual([true, false]);
  expect(logged).toContain('duplicate key');
});
