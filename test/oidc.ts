import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { jest } from '@jest/globals';

export const CLIENT = { clienteId: 'erario', segredo: 'segredo-do-cliente' };

const signingKey = () => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });

/**
 * A real OpenID provider on loopback, for one test file. It signs in whoever is in `person`, with those claims, or refuses
 * if there is nobody. `fault`, a Koa middleware, makes it misbehave.
 */
export function useProvider() {
  const idp = {
    person: undefined,
    fault: undefined,
    redirects: [],

    /** Adds it to a town, and the town to it. */
    async addTo(town, options = {}) {
      const input = { codigo: 'sso', nome: 'Conta Teste', area: 'PORTAL', emissor: idp.issuer, ...CLIENT, ...options };
      idp.redirects.push((await town.query('{ enderecoDeRetornoDoLogin }')).enderecoDeRetornoDoLogin + input.codigo);
      return town.mutate('salvarProvedorDeLogin', input, 'provedor { id }');
    },
  };
  const server = createServer();

  async function interact(provider, request, response) {
    if (!idp.person) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId: idp.person.sub, clientId: params.client_id });
    grant.addOIDCScope(params.scope);
    const result = { login: { accountId: idp.person.sub }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    idp.issuer = `http://127.0.0.1:${server.address().port}`;
    // It warns that it keeps its state in memory, and of the version of Node.
    const warnings = jest.spyOn(console, 'warn').mockReturnValue();
    const { default: Provider } = await import('oidc-provider');
    const provider = new Provider(idp.issuer, {
      clients: [{ client_id: CLIENT.clienteId, client_secret: CLIENT.segredo, redirect_uris: [idp.issuer] }],
      jwks: { keys: [{ ...signingKey(), kid: 'chave' }] },
      cookies: { keys: ['teste'] },
      pkce: { required: () => true },
      features: { devInteractions: { enabled: false } },
      conformIdTokenClaims: false,
      claims: {
        email: ['email', 'email_verified'],
        profile: ['name'],
        govbr_confiabilidades_idtoken: ['reliability_info'],
      },
      ttl: { AccessToken: 60, IdToken: 60, Grant: 60, Interaction: 60, Session: 60 },
      findAccount: (_context, sub) => ({ accountId: sub, claims: () => idp.person }),
    });
    warnings.mockRestore();
    provider.Client.prototype.redirectUriAllowed = (uri) => idp.redirects.includes(uri);
    provider.use((context, next) => (idp.fault ? idp.fault(context, next) : next()));
    const serve = provider.callback();
    server.on('request', (request, response) =>
      request.url.startsWith('/interaction/') ? interact(provider, request, response) : serve(request, response),
    );
  });

  afterEach(() => Object.assign(idp, { person: undefined, fault: undefined }));

  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  return idp;
}

/** The claims of a gov.br account. */
export const govbr = (cpf, level, claims = {}) => ({ sub: cpf, name: 'Maria', reliability_info: { level }, ...claims });
