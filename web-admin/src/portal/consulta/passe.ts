import { useSessionStorage } from '@mantine/hooks';
import { town } from '@/shared/town';

/** Kept for the tab's life, since a phone may reload the page while its owner is in the bank's app. */
export function usePasse(): { passe: string; guardar: (passe: string) => void; esquecer: () => void } {
  const [passe, guardar, esquecer] = useSessionStorage({
    key: `erario:${town.slug}:passe`,
    defaultValue: '',
    getInitialValueInEffect: false,
  });
  return { passe, guardar, esquecer };
}
