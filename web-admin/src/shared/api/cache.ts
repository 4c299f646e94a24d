import { QueryCache, QueryClient } from '@tanstack/react-query';
import { hasCode } from './request';

export const SESSION_KEY = ['session'];

/** A refused login means that it has ended, so the page asks again who is there. */
export function noticeSignOut(error: unknown): void {
  if (hasCode(error, 'NAO_AUTENTICADO')) void cache.invalidateQueries({ queryKey: SESSION_KEY });
}

export const cache: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  defaultOptions: {
    queries: {
      // Money is never shown from an earlier visit to the screen.
      gcTime: 0,
      networkMode: 'always',
      retry: (failures, error) => failures < 1 && hasCode(error, 'INDISPONIVEL'),
    },
    mutations: { networkMode: 'always' },
  },
});

/** Reads again all that is on screen. One act can change many things, so nothing tries to guess which. */
export async function refreshAll(): Promise<void> {
  // A first reading that is under way would be left to finish, though it may have begun before the change.
  await cache.cancelQueries({ predicate: (query) => !query.isStatic() });
  await cache.invalidateQueries();
}
