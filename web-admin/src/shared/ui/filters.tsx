import { NativeSelect } from '@mantine/core';
import { lerData } from '@core/kernel';
import { DateInput } from './inputs';
import { useParam } from './use-param';

// Each keeps its choice in the address, and gives the value for the query with the input that sets it.

export const optionsOf = (labels: Readonly<Partial<Record<string, string>>>) =>
  Object.entries(labels).map(([value, label = '']) => ({ value, label }));

/** `none` is what the list shows while no option is chosen. */
export function useChoice<Value extends string>(
  name: string,
  label: string,
  options: Readonly<Partial<Record<Value, string>>>,
  none = 'Todos',
) {
  const [value, setValue] = useParam(name, '', (given) => Object.hasOwn(options, given));
  const input = (
    <NativeSelect
      label={label}
      maw="13.5rem"
      data={[{ value: '', label: none }, ...optionsOf(options)]}
      value={value}
      onChange={(event) => setValue(event.currentTarget.value)}
    />
  );
  return [value ? (value as Value) : undefined, input, setValue] as const;
}

const isDate = (given: string) => lerData(given) === given;

export function usePeriod(label = 'De') {
  const [de, setDe] = useParam('de', '', isDate);
  const [ate, setAte] = useParam('ate', '', isDate);
  const inputs = (
    <>
      <DateInput label={label} w="8.75rem" value={de} onChange={setDe} />
      <DateInput label="Até" w="8.75rem" value={ate} onChange={setAte} />
    </>
  );
  return [{ de: de || undefined, ate: ate || undefined }, inputs] as const;
}
