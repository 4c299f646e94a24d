import type { ComponentProps } from 'react';
import { DecimalInput, MoneyInput } from '@/shared/ui';

type CifraProps = ComponentProps<typeof MoneyInput> & { unidade: string | null; tipo?: string };

/** One figure of a parameter, in its unit. */
export function Cifra({ unidade, tipo, ...props }: CifraProps) {
  if (tipo === 'DINHEIRO') return <MoneyInput required {...props} />;
  return <DecimalInput required places={tipo === 'INTEIRO' ? 0 : 10} suffix={unidade || undefined} {...props} />;
}
