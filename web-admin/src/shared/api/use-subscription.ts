import { useEffect, useEffectEvent } from 'react';
import { createClient } from 'graphql-ws';
import { serverPath } from '../town';
import { refreshAll } from './cache';
import type { Operation } from './request';

const MAX_WAIT_MS = 10_000;

function connect() {
  return createClient({
    url: location.origin.replace(/^http/, 'ws') + serverPath('graphql'),
    // A phone drops the socket while its owner pays in the bank's app, so it is opened again for as long as it takes.
    retryAttempts: Infinity,
    shouldRetry: (event) => (event as { code?: number }).code !== 4403,
    retryWait: (retries) => new Promise((resolve) => setTimeout(resolve, Math.min(500 * 2 ** retries, MAX_WAIT_MS))),
    on: { connected: (_socket, _payload, wasRetry) => void (wasRetry && refreshAll()) },
  });
}

/** Follows a subscription while the component is on screen; `null` for variables does not. */
export function useSubscription<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables> | null,
  onValue: (value: Result) => void,
): void {
  const receive = useEffectEvent(onValue);
  const given = JSON.stringify(variables);

  useEffect(() => {
    if (given === 'null') return;
    // A socket of its own, since one that is kept would go on with the login that opened it.
    const client = connect();
    // If access was taken away, the screen's own queries will say so.
    const refresh = () => void refreshAll();
    const leave = client.subscribe<Result>(
      { query: operation.text, variables: JSON.parse(given) as Record<string, unknown> },
      { next: ({ data }) => (data ? receive(data) : refresh()), error: refresh, complete: () => undefined },
    );
    return leave;
  }, [operation, given]);
}
