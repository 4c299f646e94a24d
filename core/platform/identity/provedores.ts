import { encontrado, entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import { requireAdministrator } from '../access/actor.js';
import type { Area } from '../access/area.js';
import type { App } from '../app.js';
import type { Act } from '../audit/act.js';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import { encrypt } from '../secrets.js';
import { CERTIFICATE, ProvedorDeLogin } from './identity.entity.js';

export const CLIENT_SECRET = 'oidc-client-secret';

const LOOPBACK = /^((.*\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::(1|ffff:.*)?])$/;

/** A town's administrator chooses these addresses, and must not point the server at itself or at plain HTTP. */
export function isAllowedAddress({ settings }: App, { protocol, hostname }: URL): boolean {
  if (!LOOPBACK.test(hostname)) return protocol === 'https:';
  return settings.oidc.allowLoopback && ['http:', 'https:'].includes(protocol);
}

/** People often paste the address of the discovery document, which is the issuer's with a suffix. */
function readIssuer(app: App, typed: string): string {
  const text = lerTexto('emissor', 'Endereço do emissor', typed, 500).replace(/\/\.well-known\/.*$/, '');
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && isAllowedAddress(app, url) && url.href === url.origin + url.pathname) return url.href;
  throw entradaInvalida('emissor', 'Use o endereço https:// público do provedor, sem usuário nem parâmetros.');
}

export interface DadosDoProvedor {
  codigo: string;
  nome: string;
  area: Area;
  emissor: string;
  clienteId: string;
  segredo?: string | null;
  govbr?: boolean | null;
  ativo?: boolean | null;
  novo?: boolean | null;
}

export async function salvarProvedorDeLogin(act: Act, input: DadosDoProvedor): Promise<ProvedorDeLogin> {
  const { codigo, area } = input;
  if (!/^[a-z][a-z0-9-]{0,39}$/.test(codigo) || codigo === CERTIFICATE) {
    throw entradaInvalida('codigo', `"${codigo}" não serve de código. Use letras minúsculas, algarismos e hifens.`);
  }
  const atual = await act.em.findOne(ProvedorDeLogin, { codigo });
  if (atual && input.novo) throw new Recusa('CONFLITO', `Já existe um provedor com o código "${codigo}".`, 'codigo');
  const emissor = readIssuer(act.app, input.emissor);
  // The stored secret is never sent to a new address, or whoever edits this could read it there.
  const kept = !input.segredo && atual?.emissor === emissor ? atual.segredo : undefined;
  const dados = {
    nome: lerTexto('nome', 'Nome', input.nome, 40),
    area,
    emissor,
    clienteId: lerTexto('clienteId', 'Identificador do cliente', input.clienteId),
    segredo: kept ?? encrypt(act, CLIENT_SECRET, lerTexto('segredo', 'Segredo do cliente', input.segredo, 2000)),
    govbr: input.govbr ?? atual?.govbr ?? false,
    ativo: input.ativo ?? atual?.ativo ?? true,
  };
  if (atual?.emissor !== emissor || atual.area !== area || (dados.govbr && !atual.govbr))
    requireAdministrator(act.actor, 'emissor', 'escolher o emissor, a quem ele serve e se ele é o gov.br');
  return atual ? Object.assign(atual, dados) : act.em.create(ProvedorDeLogin, { codigo, ...dados });
}

/** Its identities stay, and work again if a provider with the same issuer is added. */
export async function excluirProvedorDeLogin(act: Act, id: string): Promise<ProvedorDeLogin> {
  const provedor = encontrado(await act.em.findOne(ProvedorDeLogin, id), 'o provedor', 'id');
  act.em.remove(provedor);
  return provedor;
}

export function activeProviders(tx: Tx, area: Area): Promise<ProvedorDeLogin[]> {
  return tx.query(sql`select * from provedor_de_login where ativo and area = ${area} order by govbr desc, nome`);
}

export async function requireProvider(tx: Tx, area: Area, codigo: string): Promise<ProvedorDeLogin> {
  const provedor = (await activeProviders(tx, area)).find((candidate) => candidate.codigo === codigo);
  return encontrado(provedor, 'esse meio de entrar', 'meio');
}
