import { once } from 'node:events';
import { WebSocket } from 'ws';
import { refusal } from '../../test/client.js';
import { useInstallation } from '../../test/installation.js';

const erario = useInstallation({ workers: false });

const OTHER = 'https://app.exemplo.gov.br';
const RENAME = 'mutation { alterarMunicipio(input: { nome: "Outra" }) { municipio { nome } } }';

const from = (town, origin) => ({ origin, cookie: `erario_sessao=${town.token}` });
const allow = (town, origem, comLogin) =>
  town.mutate('definirSitesAutorizados', { sites: [{ origem, comLogin }] }, 'sites { origem }');

async function socketOpens(town, headers) {
  const socket = new WebSocket(`${town.address.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', { headers });
  return once(socket, 'open').then(
    () => (socket.close(), true),
    (error) => error.message,
  );
}

test.each([OTHER, 'null', 'http://127.0.0.1:1'])(
  'a request from %s is refused on every route, and does nothing',
  async (origin) => {
    const town = await erario.town();
    const headers = from(town, origin);
    const answers = [
      await town.visitor.post(RENAME, {}, headers),
      await town.post(RENAME, {}, { origin }),
      await town.visitor.fetch('arquivos?nome=a', { method: 'POST', body: 'a', headers }),
      await town.visitor.fetch('graphql', { method: 'OPTIONS', headers }),
    ];
    expect(answers.map((answer) => [answer.status, answer.headers.get('access-control-allow-origin')])).toEqual(
      Array(4).fill([403, null]),
    );
    expect(await socketOpens(town, headers)).toContain('403');
    expect((await town.query('{ municipio { nome } }')).municipio.nome).toBe('Santarém');
  },
);

test('what a link or a plain form can send, with the cookie and no Origin, runs nothing', async () => {
  const town = await erario.town();
  const cookie = `erario_sessao=${town.token}`;
  const answers = [
    await town.visitor.fetch(`graphql?query=${encodeURIComponent(RENAME)}`, { headers: { cookie } }),
    await town.visitor.post(RENAME, {}, { cookie, 'content-type': 'text/plain' }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([400, 400]);
  expect((await town.query('{ municipio { nome } }')).municipio.nome).toBe('Santarém');
});

test("a listed site gets its visitors' logins only if the town says so, and nothing in another town", async () => {
  const [town, neighbour] = [await erario.town(), await erario.town()];
  const whoAmI = async (where) => {
    const answer = await where.visitor.post('{ eu { nome } }', {}, from(where, OTHER));
    return [(await answer.json()).data?.eu.nome, answer.headers.get('access-control-allow-credentials')];
  };
  expect(await allow(town, 'HTTPS://App.Exemplo.gov.br:443/', false)).toEqual([{ origem: OTHER }]);
  expect(await whoAmI(town)).toEqual([undefined, null]);
  await allow(town, OTHER, true);
  expect(await whoAmI(town)).toEqual(['Administração', 'true']);
  expect(await socketOpens(town, from(town, OTHER))).toBe(true);
  expect(await whoAmI(neighbour)).toEqual([undefined, null]);
});

test("the town's public address is its own, behind a proxy that changes the host", async () => {
  const town = await erario.town();
  await town.mutate('alterarMunicipio', { enderecoPublico: `${OTHER}/t/cidade` });
  expect((await (await town.visitor.post('{ eu { nome } }', {}, from(town, OTHER))).json()).data).toEqual({
    eu: { nome: 'Administração' },
  });
});

test.each(['*', 'https://*.gov.br', 'null', 'app.exemplo.gov.br', 'http://app.exemplo.gov.br', `${OTHER}/pagina`])(
  '%s cannot be listed',
  async (origem) => {
    await expect(allow(await erario.town(), origem, false)).rejects.toMatchObject(
      refusal('ENTRADA_INVALIDA', 'não serve'),
    );
  },
);
