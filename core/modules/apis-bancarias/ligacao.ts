import { garantido, indexar, Recusa } from '../../kernel/index.js';
import { OutboundFailure, read, type Session, type Tx } from '../../platform/index.js';
import { convenioPorId, type Cobranca, type Convenio } from '../guias/index.js';
import { apiPorId, type ApiBancaria } from './api-bancaria.js';
import { RecusaDoBanco, type Adaptador } from './bancos/adaptador.js';
import { Conexao, type Cofre } from './bancos/conexao.js';
import { abrirCredenciais, paraTls } from './credenciais.js';
import { TIPOS_DE_API, type TipoDeApi } from './tipos-de-api.js';

/** An API with all that is needed to work with it. */
export interface Ligacao {
  readonly api: ApiBancaria;
  readonly convenio: Convenio;
  readonly tipo: TipoDeApi;
}

export async function ligacaoDe(session: Session, id: string): Promise<Ligacao | undefined> {
  return read(session, async (tx) => {
    const [api] = await apiPorId(tx, [id]);
    if (!api) return undefined;
    return { api, convenio: garantido((await convenioPorId(tx, [api.convenioId]))[0]), tipo: TIPOS_DE_API[api.tipo] };
  });
}

/** By API. The stored credentials change with every save, so a token never outlives the address that it was for. */
const cofres = new Map<string, Cofre & { credenciais: string }>();

export function adaptadorDe(session: Session, { api, convenio, tipo }: Ligacao, stop?: AbortSignal): Adaptador {
  const { id, credenciais, endereco, enderecoDoToken, cliente, autoridade } = api;
  const { segredo, chaveDaAplicacao, certificado } = abrirCredenciais(session, credenciais);
  if (cofres.get(id)?.credenciais !== credenciais) cofres.set(id, { credenciais });
  const parametros: Record<string, string> = chaveDaAplicacao ? { 'gw-dev-app-key': chaveDaAplicacao } : {};
  const tls = { ...(certificado && paraTls(certificado)), ...(autoridade && { ca: autoridade }) };
  const acesso = { endereco, enderecoDoToken, cliente, segredo, escopos: tipo.escopos, parametros, tls };
  return tipo.adaptador(
    new Conexao(session.app, acesso, garantido(cofres.get(id)), stop),
    convenio,
    session.tenant.fuso,
  );
}

/** By the bank's name for each. A name that is not there belongs to somebody else. */
export async function nossasCobrancas(
  tx: Tx,
  { tipo, convenio }: Ligacao,
  citadas: readonly { titulo: string }[],
): Promise<Map<string, Cobranca>> {
  const titulos = citadas.map(({ titulo }) => titulo);
  return indexar(await tx.query<Cobranca & { titulo: string }>(tipo.nossas(titulos, convenio)), ({ titulo }) => titulo);
}

/** What staff are told of a call that went wrong. Anything else is a bug, and is thrown on. */
export function explicarFalha(erro: unknown): string {
  if (erro instanceof OutboundFailure || erro instanceof RecusaDoBanco || erro instanceof Recusa) return erro.message;
  throw erro;
}
