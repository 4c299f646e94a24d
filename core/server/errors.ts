import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { Recusa, type CodigoDeErro } from '../kernel/index.js';
import { NotaRecusada, type Critica } from '../legislacao/index.js';
import { isOutage } from '../platform/database/pool.js';
import { newId } from '../platform/ids.js';
import type { Logger } from '../platform/logger.js';
import { TooManyAttempts } from '../platform/rate-limit/index.js';
import { tooDeep } from './limits.js';

export interface Explained {
  readonly message: string;
  readonly extensions: {
    readonly code: CodigoDeErro | 'ERRO_INTERNO';
    readonly campo?: string;
    /** Of a refused note: every fault. */
    readonly criticas?: readonly Critica[];
    /** Seconds until a rate limit lets the request through. */
    readonly retryAfter?: number;
  };
}

const STATUS: Partial<Record<Explained['extensions']['code'], number>> = {
  NAO_AUTENTICADO: 401,
  SEM_PERMISSAO: 403,
  NAO_ENCONTRADO: 404,
  CONFLITO: 409,
  LIMITE_EXCEDIDO: 413,
  MUITAS_TENTATIVAS: 429,
  INDISPONIVEL: 503,
  PLUGIN_INVALIDO: 500,
  ERRO_INTERNO: 500,
};

export const statusOf = ({ extensions }: Explained): number => STATUS[extensions.code] ?? 400;

/** A refusal goes out as it is. Anything else is a bug, of which the client learns only where to find it in the log. */
export function explain(error: unknown, log: Logger): Explained {
  if (error instanceof TooManyAttempts)
    return { message: error.message, extensions: { code: error.codigo, retryAfter: error.retryAfterSeconds } };
  if (error instanceof Recusa)
    return {
      message: error.message,
      extensions: {
        code: error.codigo,
        campo: error.campo,
        ...(error instanceof NotaRecusada && { criticas: error.criticas }),
      },
    };
  if (isOutage(error)) {
    log.warn({ err: error }, 'database unavailable');
    const message = 'O banco de dados não respondeu a tempo. Tente de novo em instantes.';
    return { message, extensions: { code: 'INDISPONIVEL' } };
  }
  const reference = newId();
  log.error({ err: error, reference }, 'request failed');
  return {
    message: `Erro interno. Informe ao suporte a referência ${reference}.`,
    extensions: { code: 'ERRO_INTERNO' },
  };
}

function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

export function formatGraphQLError(error: unknown, log: Logger): GraphQLFormattedError {
  const cause = causeOf(error);
  const { locations, path, message } = error instanceof GraphQLError ? error : new GraphQLError('');
  // The parser recurses, so nesting can exhaust the stack before the depth is ever measured.
  if (!path && cause instanceof RangeError) return explain(tooDeep(), log);
  // With no path, nothing ran: the request itself is at fault, and graphql-js says where, in English.
  if (path || !(cause instanceof GraphQLError)) return { ...explain(cause, log), locations, path };
  if (cause.extensions.code === 'BAD_REQUEST') {
    const how =
      'Envie um POST com "Content-Type: application/json" e um só pedido: {"query": "{ municipio { nome } }"}.';
    return { message: how, extensions: { code: 'ENTRADA_INVALIDA' } };
  }
  const campo = /at "[^"]*?(\w+)(?:\[\d+])*"/.exec(message)?.[1];
  const ours = cause.extensions.code === 'ENTRADA_INVALIDA' && !message.startsWith('Variable') ? message : undefined;
  const fromScalar = /; ("?.* não serve como .*)$/s.exec(message)?.[1];
  return {
    message: ours ?? fromScalar ?? `O pedido não é válido para este esquema GraphQL: ${message}`,
    locations,
    extensions: { code: 'ENTRADA_INVALIDA', campo },
  };
}
