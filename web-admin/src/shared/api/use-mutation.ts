import { useRef } from 'react';
import { noticeSignOut, refreshAll } from './cache';
import { request, type Operation } from './request';

/** `crypto.randomUUID` is missing on a page served over plain HTTP. */
const randomKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Gives a function that runs the mutation, then refreshes the screen. Where the mutation takes an idempotency key, the
 * same input keeps its key until it succeeds, so trying again after a lost answer cannot act twice.
 */
export function useMutation<Result, Variables>(
  operation: Operation<Result, Variables>,
): (variables: Variables) => Promise<Result> {
  const attempt = useRef<{ input: string; key: string }>(undefined);

  function withKey(variables: Variables): Variables {
    const input = JSON.stringify(variables);
    if (attempt.current?.input !== input) attempt.current = { input, key: randomKey() };
    const given = (variables as { input: object }).input;
    return { ...variables, input: { chaveIdempotencia: attempt.current.key, ...given } };
  }

  return async (variables) => {
    try {
      const result = await request(operation, operation.idempotent ? withKey(variables) : variables);
      attempt.current = undefined;
      void refreshAll();
      return result;
    } catch (error) {
      noticeSignOut(error);
      throw error;
    }
  };
}
