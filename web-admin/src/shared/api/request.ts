import { serverPath } from '../town';

/** Generated from a `.graphql` file, with the types of its result and its variables. */
export interface Operation<Result, Variables> {
  readonly name: string;
  readonly text: string;
  /** Its `$input` takes a `chaveIdempotencia`. */
  readonly idempotent: boolean;
  readonly types?: (variables: Variables) => Result;
}

/** One of several faults that a refusal names. */
interface Fault {
  readonly campo: string;
  readonly mensagem: string;
}

export interface ServerError {
  readonly message: string;
  readonly extensions?: { readonly code?: string; readonly campo?: string; readonly criticas?: readonly Fault[] };
}

/** A refusal, in words that can be shown as they are. */
export class ApiError extends Error {
  readonly code: string;
  readonly campo?: string;
  readonly criticas?: readonly Fault[];

  constructor({ message, extensions }: ServerError) {
    super(message);
    this.code = extensions?.code ?? 'ERRO_INTERNO';
    this.campo = extensions?.campo;
    this.criticas = extensions?.criticas;
  }
}

export const unreachable = (): ApiError =>
  new ApiError({
    message: 'Não foi possível falar com o servidor. Confira a sua conexão e tente de novo.',
    extensions: { code: 'INDISPONIVEL' },
  });

export const hasCode = (error: unknown, code: string): boolean => error instanceof ApiError && error.code === code;

export async function request<Result, Variables>(
  { text: query }: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
): Promise<Result> {
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify({ query, variables });
  const { data, errors } = await fetch(serverPath('graphql'), { method: 'POST', headers, body, signal })
    .then((response) => response.json() as Promise<{ data: Result; errors?: ServerError[] }>)
    .catch(() => Promise.reject(unreachable()));
  if (errors?.[0]) throw new ApiError(errors[0]);
  return data;
}
