import { getOperationAST, OperationTypeNode, parse } from 'graphql';
import { createClient } from 'graphql-ws';
import { unreachable } from '@/shared/api/request';
import { serverPath } from '@/shared/town';

export interface Call {
  readonly query: string;
  readonly variables?: Record<string, unknown>;
  /** Replaces the login, to see what a partner would. */
  readonly token: string;
}

/** `undefined` for a text that does not parse, which the server will explain. */
export function kindOf(query: string): OperationTypeNode | undefined {
  try {
    return getOperationAST(parse(query))?.operation;
  } catch {
    return undefined;
  }
}

const credentialsOf = (token: string): Record<string, string> => (token ? { authorization: `Bearer ${token}` } : {});

/** The whole answer, errors included, as any client would get it. */
export function post({ token, ...body }: Call, signal?: AbortSignal): Promise<unknown> {
  const headers = { 'content-type': 'application/json', ...credentialsOf(token) };
  return fetch(serverPath('graphql'), { method: 'POST', headers, body: JSON.stringify(body), signal }).then(
    (response) => response.json(),
    () => Promise.reject(unreachable()),
  );
}

/** Gives each answer: one, or a subscription's until it ends or is stopped. */
export async function run(call: Call, stop: AbortSignal, onAnswer: (answer: unknown) => void): Promise<void> {
  if (kindOf(call.query) !== OperationTypeNode.SUBSCRIPTION) return post(call, stop).then(onAnswer);
  const { token, ...payload } = call;
  const client = createClient({
    url: location.origin.replace(/^http/, 'ws') + serverPath('graphql'),
    connectionParams: credentialsOf(token),
    retryAttempts: 0,
  });
  const answers = client.iterate(payload);
  stop.addEventListener('abort', () => void answers.return?.());
  try {
    for await (const answer of answers) onAnswer(answer);
  } catch (errors) {
    onAnswer({ errors: Array.isArray(errors) ? errors : [{ message: 'A conexão foi recusada ou caiu.' }] });
  }
}
