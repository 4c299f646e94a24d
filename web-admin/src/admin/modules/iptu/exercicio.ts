import { anoDe } from '@core/kernel';
import { useToday } from '@/shared/session';
import { useParam } from '@/shared/ui';

/** The year in the address, or else the town's current one. */
export function useExercicio(): [number, (ano: string) => void] {
  const atual = anoDe(useToday());
  const [texto, escolher] = useParam('exercicio', String(atual), (dado) => /^2\d{3}$/.test(dado));
  return [Number(texto), escolher];
}
