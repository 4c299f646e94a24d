import { useSyncExternalStore } from 'react';
import { useSearchParams } from 'react-router';

/** The address as `useParam` last left it. The router tells of it only in a later render, which typing can outrun. */
let written = '';
const readers = new Set<() => void>();

function subscribe(reader: () => void) {
  readers.add(reader);
  return () => readers.delete(reader);
}

/**
 * State that is kept in the address, so that a filter or a tab survives Back and reloading. What `accepts` turns down,
 * as in an old or mistyped link, counts as `initial`.
 */
export function useParam<Value extends string = string>(
  name: string,
  initial: NoInfer<Value>,
  accepts: (given: string) => unknown = () => true,
): [Value, (value: string | null) => void] {
  const [routed, setParameters] = useSearchParams();
  const isOurs = useSyncExternalStore(subscribe, () => written) === location.href;
  const parameters = isOurs ? new URLSearchParams(location.search) : routed;

  function set(value: string | null) {
    // From the address itself, so that two changes in a row both count.
    const next = new URLSearchParams(location.search);
    if (value === null || value === initial) next.delete(name);
    else next.set(name, value);
    setParameters(next, { replace: true });
    written = location.href;
    readers.forEach((reader) => reader());
  }

  const given = parameters.get(name);
  return [given !== null && accepts(given) ? (given as Value) : initial, set];
}

/** For `accepts`. */
export const isId = (given: string): boolean => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(given);
