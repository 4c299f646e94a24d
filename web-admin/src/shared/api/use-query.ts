import { keepPreviousData, useQuery as useCachedQuery, type UseQueryResult } from '@tanstack/react-query';
import { request, type Operation } from './request';

interface Options {
  /** False waits, as for a field that is not filled in yet. */
  readonly enabled?: boolean;
  /** While other variables load, the last result stays on screen, with `isPlaceholderData`. */
  readonly keep?: boolean;
  /** It is costly and its answer stands, such as a stored file's content, so it is never read again. */
  readonly once?: boolean;
  /** Seconds between readings, for what routines change with nobody acting. */
  readonly every?: number;
  /** A new number reads it afresh, even if `once`. */
  readonly edition?: number;
}

export type Query<Result> = UseQueryResult<Result>;

export function useQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { enabled = true, keep = false, once = false, every, edition }: Options = {},
): Query<Result> {
  return useCachedQuery<Result>({
    queryKey: [operation.text, variables, edition],
    queryFn: ({ signal }) => request(operation, variables, signal),
    enabled,
    refetchInterval: every && every * 1000,
    staleTime: once ? 'static' : undefined,
    placeholderData: keep ? keepPreviousData : undefined,
  });
}
