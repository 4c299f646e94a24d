import { useQuery as useCachedQuery } from '@tanstack/react-query';
import type { Data } from '@core/kernel';
import { SESSION_KEY } from './api/cache';
import { hasCode, request } from './api/request';
import type { Query } from './api/use-query';
import { allows, type Permission } from './permissions';
import { Eu, Hoje, Sair, type EuQuery } from './session.generated';
import { basename, town } from './town';

export type Identity = EuQuery['eu'];

function orNobody(error: unknown): null {
  if (hasCode(error, 'NAO_AUTENTICADO')) return null;
  throw error;
}

/** Only a new page is sure to hold nothing of the last person: no draft, notice, pass or half-filled form. */
export function startAfresh(path = ''): Promise<never> {
  sessionStorage.clear();
  location.replace(`${basename}/${path}`);
  return new Promise(() => undefined);
}

let lastId: string | undefined;

/** Someone else may sign in from another tab, or in this one after a login has expired. */
function unlessAnother({ eu }: EuQuery): Identity | Promise<never> {
  return (lastId ??= eu.id) === eu.id ? eu : startAfresh();
}

/** Who is signed in to this area: `null` for nobody, `undefined` while that is not known. Any mutation refreshes it. */
export function useSession(): Query<Identity | null> {
  return useCachedQuery({
    queryKey: SESSION_KEY,
    queryFn: () => request(Eu, {}).then(unlessAnother, orNobody),
    refetchOnMount: false,
    retryOnMount: false,
  });
}

export type { Permission };

/** For showing only what the role allows. The server checks again. */
export function useCan(): (permission?: Permission) => boolean {
  const held = useSession().data?.permissoes ?? [];
  return (permission) => allows(held, permission);
}

/** A few settings would let someone act as anybody, so they take every permission. */
export const useIsAdministrator = (): boolean => useSession().data?.administrador ?? false;

export async function signOut(): Promise<void> {
  await request(Sair, {}).catch(orNobody);
  await startAfresh();
}

/** The town's date, which the browser's clock and time zone may not agree with. */
export function useToday(): Data {
  return useCachedQuery({
    queryKey: ['today'],
    queryFn: async () => (await request(Hoje, {})).municipio.hoje as Data,
    initialData: town.hoje,
    staleTime: 60_000,
    gcTime: Infinity,
  }).data;
}
