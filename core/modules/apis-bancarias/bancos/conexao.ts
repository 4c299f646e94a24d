import { z } from 'zod';
import {
  OutboundFailure,
  requestOutside,
  worthRetrying,
  type App,
  type OutsideAnswer,
  type OutsideRequest,
} from '../../../platform/index.js';
import { RecusaDoBanco } from './adaptador.js';
import { escreverJsonExato, lerJsonExato } from './json-exato.js';

const FOLGA_DO_TOKEN_EM_SEGUNDOS = 30;
const TAMANHO_DO_MOTIVO = 400;

export interface Acesso {
  readonly endereco: string;
  readonly enderecoDoToken: string;
  readonly cliente: string;
  readonly segredo: string;
  readonly escopos: string;
  /** Goes in the query of every call. */
  readonly parametros: Readonly<Record<string, string>>;
  readonly tls: OutsideRequest['tls'];
}

/** Holds a token between calls. Calls made at once wait for the same one. */
export interface Cofre {
  token?: Promise<{ valor: string; venceEm: number }>;
}

interface Chamada {
  readonly consulta?: Readonly<Record<string, string | number | boolean>>;
  readonly corpo?: object;
  /** It makes something new, so "not found" can only be of the address. */
  readonly cria?: boolean;
}

const concessao = z.object({ access_token: z.string().regex(/^[!-~]+$/), expires_in: z.coerce.number().catch(0) });

const frase = z.string().optional().catch(undefined);
const frases = z
  .array(z.object({ razao: frase, mensagem: frase, textoMensagem: frase, message: frase }))
  .optional()
  .catch(undefined);
/** RFC 7807, OAuth's errors, and the shapes that BB uses. */
const problema = z.object({
  title: frase,
  detail: frase,
  message: frase,
  error: frase,
  error_description: frase,
  violacoes: frases,
  erros: frases,
  errors: frases,
});

function motivoDe({ body }: OutsideAnswer): string {
  const dito = problema.safeParse(lerJsonExato(body.toString())).data ?? {};
  const itens = [dito.violacoes, dito.erros, dito.errors].flatMap((lista) => lista ?? []);
  const geral = dito.detail ?? dito.title ?? dito.error_description ?? dito.message ?? dito.error;
  return [geral, ...itens.flatMap((item) => Object.values(item))]
    .join(' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, TAMANHO_DO_MOTIVO);
}

const falha = (oQue: string, resposta: OutsideAnswer) =>
  new OutboundFailure(`${oQue} (HTTP ${resposta.status}). ${motivoDe(resposta)}`.trim());

const deuCerto = ({ status }: OutsideAnswer) => status >= 200 && status < 300;

/** An answer that cannot be read leaves it unknown what the bank did, just as a time-out does. */
export function entender<T>(forma: z.ZodType<T>, json: unknown): T {
  const { data, error } = forma.safeParse(json);
  if (!error) return data;
  const campo = error.issues[0]?.path.join('.');
  throw new OutboundFailure(`A resposta do banco não tem a forma esperada${campo ? `, no campo ${campo}` : ''}.`);
}

/** JSON calls to one API, with OAuth's client credentials. Whoever calls decides when to try again. */
export class Conexao {
  constructor(
    private readonly app: App,
    private readonly acesso: Acesso,
    private readonly cofre: Cofre,
    private readonly stop?: AbortSignal,
  ) {}

  /** Gives the answer's JSON, with its numbers as text. */
  async chamar(
    method: OutsideRequest['method'],
    caminho: string,
    { consulta, corpo, cria }: Chamada = {},
  ): Promise<unknown> {
    const url = new URL(this.acesso.endereco.replace(/\/*$/, '') + caminho);
    for (const [nome, valor] of Object.entries({ ...this.acesso.parametros, ...consulta }))
      url.searchParams.set(nome, String(valor));
    const enviar = (token: string) =>
      this.enviar({
        url,
        method,
        headers: { authorization: `Bearer ${token}`, ...(corpo && { 'content-type': 'application/json' }) },
        body: corpo && escreverJsonExato(corpo),
      });

    const token = await this.token();
    let resposta = await enviar(token);
    if (resposta.status === 401) resposta = await enviar(await this.token(token));
    const { status } = resposta;
    if (deuCerto(resposta)) return lerJsonExato(resposta.body.toString());
    if (status === 401 || status === 403) throw falha('O banco negou o acesso', resposta);
    if (status < 400 || worthRetrying(status)) throw falha('O banco não atendeu', resposta);
    // A mistyped address says nothing of the charge, and must not have every one of them refused.
    const motivo = motivoDe(resposta);
    const doGateway = !motivo || (cria && (status === 404 || status === 405));
    if (doGateway && method !== 'GET') throw falha('O banco não atendeu. Confira o endereço da API', resposta);
    throw new RecusaDoBanco(motivo || `O banco respondeu HTTP ${status}.`, status);
  }

  private enviar({ headers, ...pedido }: OutsideRequest): Promise<OutsideAnswer> {
    const { app, acesso, stop } = this;
    return requestOutside(app, {
      ...pedido,
      headers: { accept: 'application/json', ...headers },
      tls: acesso.tls,
      stop,
    });
  }

  private async token(recusado?: string): Promise<string> {
    const guardado = this.cofre.token;
    const atual = await guardado;
    if (atual && atual.valor !== recusado && atual.venceEm > this.app.clock().getTime()) return atual.valor;
    const novo = this.cofre.token === guardado ? undefined : this.cofre.token;
    this.cofre.token =
      novo ??
      this.pedirToken().catch((erro: unknown) => {
        this.cofre.token = undefined;
        throw erro;
      });
    return (await this.cofre.token).valor;
  }

  private async pedirToken() {
    const { enderecoDoToken, cliente, segredo, escopos } = this.acesso;
    const pedidoEm = this.app.clock().getTime();
    const resposta = await this.enviar({
      url: new URL(enderecoDoToken),
      method: 'POST',
      headers: {
        authorization: `Basic ${Buffer.from(`${cliente}:${segredo}`).toString('base64')}`,
        'content-type': 'application/x-www-form-urlencoded',
      },
      body: String(new URLSearchParams({ grant_type: 'client_credentials', scope: escopos })),
    });
    if (!deuCerto(resposta))
      throw falha(worthRetrying(resposta.status) ? 'O banco não atendeu' : 'O banco recusou as credenciais', resposta);
    const { access_token, expires_in } = entender(concessao, lerJsonExato(resposta.body.toString()));
    // With no stated life, it serves until the bank refuses it.
    const segundos = expires_in ? expires_in - FOLGA_DO_TOKEN_EM_SEGUNDOS : Infinity;
    return { valor: access_token, venceEm: pedidoEm + segundos * 1000 };
  }
}
