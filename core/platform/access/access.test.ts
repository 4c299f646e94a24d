import { Client, refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';

const erario = useInstallation({ workers: false });

const ANA = { login: 'ana', nome: 'Ana', senha: 'uma senha comprida', papeis: ['atendente'] };

async function signIn(town, senha = ANA.senha) {
  const response = await town.visitor.post(
    `mutation { entrar(input: { login: " Ana ", senha: "${senha}" }) { eu { nome } } }`,
  );
  const header = response.headers.get('set-cookie');
  const ask = async (query, headers) =>
    (await town.visitor.post(query, {}, { cookie: header.split(';')[0], ...headers })).json();
  return {
    header,
    ask,
    body: await response.json(),
    works: async (headers) => !(await ask('{ eu { id } }', headers)).errors,
  };
}

test("a login is an HttpOnly cookie for that town's path, which lasts twelve hours or until signing out", async () => {
  const town = await erario.town();
  await town.mutate('salvarUsuario', ANA);
  expect((await signIn(town, 'outra senha')).body.errors[0].message).toBe('Usuário ou senha incorretos.');

  const login = await signIn(town);
  expect(login.header).toMatch(new RegExp(`Path=/t/${town.session.tenant.slug}/;.*HttpOnly; SameSite=Lax`));
  expect(login.header).toContain('Max-Age=43200;');
  expect(await login.works()).toBe(true);
  await login.ask('mutation { sair { eu { nome } } }');
  expect(await login.works()).toBe(false);

  const second = await signIn(town);
  erario.today('2025-01-16');
  expect(await second.works()).toBe(false);
});

test('a visitor gets one try at a password in each request', async () => {
  const town = await erario.town();
  await town.mutate('salvarUsuario', ANA);
  const attempt = (senha) => `entrar(input: { login: "ana", senha: "${senha}" }) { eu { nome } }`;
  const response = await town.visitor.post(`mutation { a: ${attempt(ANA.senha)} b: ${attempt('x')} }`);
  expect([response.status, response.headers.get('set-cookie')]).toEqual([401, null]);
});

test('a new password, or losing access, ends open logins at once, and the trail never shows a hash', async () => {
  const town = await erario.town();
  await town.mutate('salvarUsuario', ANA);
  const first = await signIn(town);
  await town.mutate('salvarUsuario', { login: 'ana', senha: 'uma senha nova' });
  const second = await signIn(town, 'uma senha nova');
  expect([await first.works(), await second.works()]).toEqual([false, true]);
  await town.mutate('salvarUsuario', { login: 'ana', ativo: false });
  expect(await second.works()).toBe(false);

  const trail = JSON.stringify(
    await town.query('{ atos(filtro: { tipo: "salvarUsuario" }) { nodes { alteracoes { nodes { antes depois } } } } }'),
  );
  expect(trail).toContain('"senha":"(alterado)"');
  expect(trail).not.toMatch(/argon2|resumo/);
});

test("a token has its role's permissions as they are now, within its scope, until it expires or is revoked", async () => {
  const town = await erario.town();
  const papel = (...permissoes) => town.mutate('salvarPapel', { codigo: 'consulta', nome: 'Consulta', permissoes });
  await papel('imoveis.ler', 'debitos.ler');
  const input = { nome: 'Painel', papel: 'consulta', escopo: ['imoveis.ler', 'guias.ler'], validadeEmDias: 2 };
  const { segredo, token } = await town.mutate('criarToken', input, 'segredo token { id }');
  const permissions = async () =>
    (await new Client(town.address, segredo).query('{ eu { permissoes } }')).eu.permissoes;

  expect(await permissions()).toEqual(['imoveis.ler']);
  await papel('guias.ler');
  expect(await permissions()).toEqual(['guias.ler']);
  erario.today('2025-01-17');
  await expect(permissions()).rejects.toMatchObject({ code: 'NAO_AUTENTICADO' });
  erario.today('2025-01-16');
  await town.mutate('revogarToken', { id: token.id });
  await expect(permissions()).rejects.toMatchObject({ code: 'NAO_AUTENTICADO' });
});

test('nobody hands out a permission that they do not hold', async () => {
  const town = await erario.town();
  await town.mutate('salvarUsuario', { ...ANA, papeis: ['admin'] });
  const manager = await town.as('admin', ['acesso.gerenciar']);
  for (const [name, input] of [
    ['criarToken', { nome: 'x', papel: 'admin' }],
    ['salvarPapel', { codigo: 'x', nome: 'x', permissoes: ['pagamentos.corrigir'] }],
    ['salvarUsuario', { login: 'ana', senha: 'agora a conta é minha', papeis: [] }],
  ]) {
    await expect(manager.mutate(name, input)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  }
});

test('nobody revokes a token that holds more than they do', async () => {
  const town = await erario.town();
  const [admin, manager] = [await town.as('admin'), await town.as('admin', ['acesso.gerenciar'])];
  await expect(manager.mutate('revogarToken', { id: admin.tokenId })).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
});
