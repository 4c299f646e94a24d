import { encontrado, entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import { requireAdministrator } from '../access/actor.js';
import type { Area } from '../access/area.js';
import { endLoginsThrough } from '../access/logins.js';
import { checkShortCode } from '../access/short-code.js';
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

type Trust = Pick<ProvedorDeLogin, 'area' | 'emissor' | 'clienteId' | 'govbr' | 'ativo'>;

const speaksAlike = (a: Trust, b: Trust) => a.area === b.area && a.emissor === b.emissor && a.govbr === b.govbr;

/** Some issuers let each client's owner say who the subject is, and a provider may have been disabled for a breach. */
const trustsMore = (before: Trust, after: Trust) =>
  before.area !== after.area ||
  before.emissor !== after.emissor ||
  before.clienteId !== after.clienteId ||
  (after.govbr && !before.govbr) ||
  (after.ativo && !before.ativo);

/** Saving first waits for a login that is being opened, which would otherwise not be seen. */
async function endItsLogins(act: Act, { area, emissor }: Pick<Trust, 'area' | 'emissor'>): Promise<void> {
  await act.flush();
  await endLoginsThrough(act, { area, emissor });
}

/** Whether the town takes this provider's word as it did when it was read. If so, it does until the transaction ends. */
export async function isStillTrusted(tx: Tx, provedor: ProvedorDeLogin): Promise<boolean> {
  const now = await tx.first<Trust>(sql`select * from provedor_de_login where id = ${provedor.id} and ativo for share`);
  return now !== undefined && speaksAlike(provedor, now);
}

export async function salvarProvedorDeLogin(act: Act, input: DadosDoProvedor): Promise<ProvedorDeLogin> {
  const { codigo, area } = input;
  checkShortCode(codigo, CERTIFICATE);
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
  if (!atual || trustsMore(atual, dados)) {
    requireAdministrator(
      act.actor,
      'emissor',
      'ativar um provedor e escolher o emissor, o cliente, a área e se é o gov.br',
    );
  }
  if (!atual) return act.em.create(ProvedorDeLogin, { codigo, ...dados });
  const before = { area: atual.area, emissor: atual.emissor };
  const withdrawn = atual.ativo && !(dados.ativo && speaksAlike(atual, dados));
  Object.assign(atual, dados);
  if (withdrawn) await endItsLogins(act, before);
  return atual;
}

/** Its identities stay, and work again if a provider with the same issuer is added. */
export async function excluirProvedorDeLogin(act: Act, id: string): Promise<ProvedorDeLogin> {
  const provedor = encontrado(await act.em.findOne(ProvedorDeLogin, id), 'o provedor', 'id');
  act.em.remove(provedor);
  if (provedor.ativo) await endItsLogins(act, provedor);
  return provedor;
}

export function activeProviders(tx: Tx, area: Area): Promise<ProvedorDeLogin[]> {
  return tx.query(sql`select * from provedor_de_login where ativo and area = ${area} order by govbr desc, nome`);
}

export async function requireProvider(tx: Tx, area: Area, codigo: string): Promise<ProvedorDeLogin> {
  const provedor = (await activeProviders(tx, area)).find((candidate) => candidate.codigo === codigo);
  return encontrado(provedor, 'esse meio de entrar', 'meio');
}
