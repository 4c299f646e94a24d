import { z } from 'zod';
import type { Remetente } from '../../formats/nfse-nacional/index.js';
import { OutboundFailure, requestOutside, type Session } from '../../platform/index.js';
import type { CertificadoDoMunicipio } from '../certificado/index.js';
import type { MensagemDoAdn } from './envio.js';
import type { LigacaoComOAdn } from './ligacao.entity.js';

/** One run of a service, with all that it needs to reach the repository. */
export interface Turno {
  readonly session: Session;
  readonly ligacao: LigacaoComOAdn;
  readonly endereco: string;
  readonly certificado: CertificadoDoMunicipio & { readonly cnpj: string };
  readonly remetente: Remetente;
  readonly stop: AbortSignal;
}

const MENSAGENS_GUARDADAS = 20;

const texto = z.string().nullish();

export const Mensagens = z
  .array(z.object({ codigo: texto, descricao: texto, complemento: texto }))
  .nullish()
  .transform((mensagens): MensagemDoAdn[] =>
    (mensagens ?? []).slice(0, MENSAGENS_GUARDADAS).map(({ codigo, descricao, complemento }) => ({
      codigo: codigo?.slice(0, 20) ?? null,
      descricao: [descricao, complemento].filter(Boolean).join(' ').slice(0, 1000),
    })),
  );

export const emUmaLinha = (mensagens: readonly MensagemDoAdn[]): string =>
  mensagens.map(({ codigo, descricao }) => [codigo, descricao].filter(Boolean).join(': ')).join(' ');

/** The service is described with `ChaveAcesso`, and a server of its kind may as well send `chaveAcesso`. */
function comChavesMinusculas(_chave: string, valor: unknown): unknown {
  if (!valor || typeof valor !== 'object' || Array.isArray(valor)) return valor;
  return Object.fromEntries(Object.entries(valor).map(([chave, dele]) => [chave.toLowerCase(), dele]));
}

function lerJson(corpo: Buffer): unknown {
  try {
    return JSON.parse(corpo.toString().trim(), comChavesMinusculas);
  } catch {
    return undefined;
  }
}

/** 400 and 404 are how it says "refused" and "nothing new". */
const podeSerResposta = (status: number) => (status >= 200 && status < 300) || status === 400 || status === 404;

/** One call, over mutual TLS. An answer that does not have this `forma` is a failure, and tells nothing of what was done. */
export async function chamar<T>(turno: Turno, caminho: string, forma: z.ZodType<T>, corpo?: unknown): Promise<T> {
  const { session, ligacao, certificado, stop } = turno;
  const url = new URL(turno.endereco + caminho);
  const { status, body } = await requestOutside(session.app, {
    url,
    method: corpo === undefined ? 'GET' : 'POST',
    headers: { accept: 'application/json', 'content-type': 'application/json' },
    body: corpo === undefined ? undefined : JSON.stringify(corpo),
    tls: { ...certificado.tls, ...(ligacao.autoridade && { ca: ligacao.autoridade }) },
    stop,
  });
  const json = lerJson(body);
  const resposta = forma.safeParse(json);
  if (resposta.success && podeSerResposta(status)) return resposta.data;

  const dito = z.object({ erros: Mensagens, detail: texto }).safeParse(json).data;
  const causa = dito?.detail?.slice(0, 500) ?? emUmaLinha(dito?.erros ?? []);
  if (status === 401 || status === 403)
    throw new OutboundFailure(`${url.host} não aceitou o certificado do município (HTTP ${status}). ${causa}`.trim());
  const oQue = status < 300 ? 'algo que não é do ADN' : `HTTP ${status}`;
  throw new OutboundFailure(`${url.host} respondeu com ${oQue}. ${causa}`.trim());
}
