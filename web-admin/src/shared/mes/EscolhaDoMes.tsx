import { NativeSelect } from '@mantine/core';
import { deslocarMes, distintos } from '@core/kernel';
import { date } from '../format';
import { useMesAtual } from './situacoes';

/** As far back as a month can still be assessed. */
export const MESES_LANCAVEIS = 72;

export function EscolhaDoMes({ value, onChange }: { value: string; onChange: (mes: string) => void }) {
  const atual = useMesAtual();
  const meses = distintos([
    ...Array.from({ length: MESES_LANCAVEIS }, (_, atras) => deslocarMes(atual, -atras)),
    value,
  ]);
  return (
    <NativeSelect
      label="Competência"
      data={meses.map((mes) => ({ value: mes, label: date(mes) }))}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
