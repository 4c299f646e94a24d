import { keepPreviousData, useQuery as useCachedQuery, type UseQueryResult } from '@tanstack/react-query';
import { request, type Operation } from './request';

interface Options {
  /** False waits, as for a field that is not filled in yet. */
  readonly enabled?: boolean;
  /** While other variables load, the last result stays on screen, with `isPlaceholderData`. */
  readonly keep?: boolean;
}

export type Query<Result> = UseQueryResult<Result>;

export function useQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { enabled = true, keep = false }: Options = {},
): Query<Result> {
  return useCachedQuery<Result>({
    queryKey: [operation.text, variables],
    queryFn: ({ signal }) => request(operation, variables, signal),
    enabled,
    placeholderData: keep ? keepPreviousData : undefined,
  });
}
