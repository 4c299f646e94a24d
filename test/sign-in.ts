import { createHmac } from 'node:crypto';
import { hashPassword } from '../core/platform/access/passwords.js';
import { criarCidadao, salvarUsuario } from '../core/platform/access/usuarios.js';
import { Client } from './client.js';

/** A person's browser in the back office (`admin`) or the `portal`: it keeps cookies, and has no token. */
export class Device extends Client {
  cookies = new Map();

  constructor(town, area, headers = {}) {
    super(town.address);
    this.area = area;
    this.headers = headers;
  }

  async fetch(path, init = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const target = path === 'graphql' && this.area === 'portal' ? 'graphql?area=portal' : path;
    const response = await super.fetch(target, { ...init, headers: { cookie, ...this.headers, ...init.headers } });
    for (const line of response.headers.getSetCookie()) this.cookies.set(...line.split(';')[0].split('='));
    return response;
  }

  async entrar(login, senha, codigo) {
    await this.mutate('entrar', { login, senha, codigo });
    return this;
  }

  /** The name of whoever is signed in. */
  async whoAmI() {
    return (await this.request('{ eu { nome } }')).data?.eu.nome;
  }

  /** A client that carries this login as a bearer token, for subscriptions. */
  get bearer() {
    return new Client(this.address, this.cookies.get(this.area === 'portal' ? 'erario_portal' : 'erario_sessao'));
  }
}

export const SENHA = 'uma senha comprida';

export const secretIn = ({ link }) => new URL(link).hash.slice(1);

/** A mailed link, as a path under its town's address. */
export const pathIn = ({ link }) => link.replace(/^.*?\/t\/[^/]+\//, '');

/** A town with the clerk `ana` and the citizen maria@exemplo.test, both with the password `SENHA`. */
export async function townWithAccounts(erario) {
  const town = await erario.town();
  const ana = { login: 'ana', nome: 'Ana', email: 'ana@exemplo.test', senha: SENHA, papeis: ['atendente'] };
  const email = 'maria@exemplo.test';
  const senha = await hashPassword(SENHA, email);
  town.anaId = (await town.act((act) => salvarUsuario(act, ana))).id;
  town.mariaId = (await town.act((act) => criarCidadao(act, { email, nome: 'Maria', senha }))).id;
  town.ana = (headers) => new Device(town, 'admin', headers).entrar('ana', SENHA);
  town.maria = (headers) => new Device(town, 'portal', headers).entrar(email, SENHA);
  return town;
}

/** What an authenticator shows at this time, worked out from RFC 6238 and not by the product's library. */
export function appCode(base32, ms) {
  const bits = [...base32].map((letter) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, 0),
  );
  const key = Buffer.from(
    bits
      .join('')
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2)),
  );
  const step = Buffer.from(
    Math.floor(ms / 30_000)
      .toString(16)
      .padStart(16, 0),
    'hex',
  );
  const mac = createHmac('sha1', key).update(step).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, 0);
}
