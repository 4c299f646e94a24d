import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { useProvider } from '../../../test/oidc.js';
import { townWithAccounts } from '../../../test/sign-in.js';

const erario = useInstallation({ workers: false, settings: { OIDC_ALLOW_LOOPBACK: 'true' } });
const idp = useProvider();

const OTHER = 'https://app.exemplo.test';
const onlyAdministrators = (campo) => refusal('SEM_PERMISSAO', 'Só um administrador', campo);

test('only an administrator moves the address to which links to new passwords lead', async () => {
  const town = await erario.town();
  const editor = await town.as('admin', ['municipio.alterar']);
  const move = (client) => client.mutate('alterarMunicipio', { nome: 'Outra', enderecoPublico: OTHER });
  await expect(move(editor)).rejects.toMatchObject(onlyAdministrators('enderecoPublico'));
  await move(town);
  await move(editor);
});

test("only an administrator lets another site act with its visitors' logins", async () => {
  const town = await erario.town();
  const manager = await town.as('admin', ['acesso.gerenciar']);
  const list = (client, ...sites) => client.mutate('definirSitesAutorizados', { sites });
  await list(manager, { origem: OTHER, comLogin: false });
  await expect(list(manager, { origem: OTHER, comLogin: true })).rejects.toMatchObject(onlyAdministrators('comLogin'));
  await list(town, { origem: OTHER, comLogin: true });
  await list(manager, { origem: OTHER, comLogin: true }, { origem: 'https://b.exemplo.test', comLogin: false });
});

test('only an administrator chooses whose word on an identity the town takes', async () => {
  const town = await erario.town();
  const keeper = await town.as('admin', ['provedores.alterar']);
  const save = (client, changes) =>
    client.mutate('salvarProvedorDeLogin', {
      ...{ codigo: 'sso', nome: 'SSO', area: 'ADMIN', emissor: idp.issuer, clienteId: 'a', segredo: 'b' },
      ...changes,
    });
  await expect(save(keeper)).rejects.toMatchObject(onlyAdministrators());
  await save(town);
  for (const change of [{ emissor: `${idp.issuer}/outro` }, { govbr: true }, { area: 'PORTAL' }, { clienteId: 'c' }])
    await expect(save(keeper, change)).rejects.toMatchObject(onlyAdministrators());
  await save(keeper, { nome: 'Outro', segredo: 'novo', ativo: false });
  await expect(save(keeper, { ativo: true })).rejects.toMatchObject(onlyAdministrators());
});

test('a login is not ended as if it were an API token, by someone who holds less than its owner', async () => {
  const town = await townWithAccounts(erario);
  const ana = await town.ana();
  const manager = await town.as('admin', ['acesso.gerenciar']);
  const [{ id }] = (await manager.query('{ sessoesAbertas { nodes { id } } }')).sessoesAbertas.nodes;
  await expect(manager.mutate('revogarToken', { id })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  expect(await ana.whoAmI()).toBe('Ana');
});
