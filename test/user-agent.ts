import { request as http } from 'node:http';
import { request as https } from 'node:https';
import { text } from 'node:stream/consumers';

/** As much of a browser as a login elsewhere needs: cookies by origin, redirects and, in `tls`, a certificate. */
export class UserAgent {
  jars = new Map();

  constructor(town, { area = 'portal', tls = {} } = {}) {
    this.graphql = `${town.address}/graphql?area=${area}`;
    this.tls = tls;
  }

  async send(address, body = undefined) {
    const url = new URL(address);
    const jar = this.jars.get(url.origin) ?? new Map();
    this.jars.set(url.origin, jar);
    const headers = { cookie: [...jar].map((pair) => pair.join('=')).join('; '), 'content-type': 'application/json' };
    const options = { method: body ? 'POST' : 'GET', headers, agent: false, ...this.tls };
    const response = await new Promise((resolve, reject) =>
      (url.protocol === 'https:' ? https : http)(url, options, resolve).on('error', reject).end(body),
    );
    for (const cookie of response.headers['set-cookie'] ?? []) jar.set(.../^(.*?)=([^;]*)/.exec(cookie).slice(1));
    const { location } = response.headers;
    return { status: response.statusCode, next: location && new URL(location, url).href, body: await text(response) };
  }

  async query(query, variables) {
    const { data, errors } = JSON.parse((await this.send(this.graphql, JSON.stringify({ query, variables }))).body);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return data;
  }

  /** Whoever is signed in, or `null`. */
  me() {
    return this.query('{ eu { id nome } }').then(
      ({ eu }) => eu,
      () => null,
    );
  }

  /** Goes as far as the address at which Erário would settle the login, and gives it. */
  async leave(meio, input = {}) {
    const begin = 'mutation ($input: IniciarLoginExternoInput!) { iniciarLoginExterno(input: $input) { url } }';
    let { url } = (await this.query(begin, { input: { meio, ...input } })).iniciarLoginExterno;
    while (new URL(url).origin !== new URL(this.graphql).origin) url = (await this.send(url)).next;
    return url;
  }

  /** Gives the path where it ends, or the words of the refusal. */
  async comeBack(url) {
    const { pathname, search, hash } = new URL((await this.send(url)).next);
    if (!pathname.endsWith('/entrada-recusada')) return pathname + search;
    return (await this.query(`{ recusaDeLogin(recusa: "${hash.slice(1)}") { mensagem } }`)).recusaDeLogin.mensagem;
  }

  async signIn(meio, input = {}) {
    return this.comeBack(await this.leave(meio, input));
  }
}
