import { TextInput, type TextInputProps } from '@mantine/core';
import { useLayoutEffect, useRef, useState, type ChangeEvent } from 'react';
import type { Mask } from './masks';

/** `value` is the API's form (`1234.56`, `2027-04-10`), or `''` while the field is empty or not valid. */
export type ValueInputProps = Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange'> & {
  value?: string | null;
  onChange: (value: string) => void;
};

const MARKS = /[^0-9A-Za-z]/;

/** The position in `text` that has as many characters after it, marks aside, as `tail` holds. */
function caretBefore(tail: string, text: string): number {
  let caret = text.length;
  for (let left = tail.split(MARKS).join('').length; left > 0 && caret > 0;)
    if (!MARKS.test(text.charAt(--caret))) left--;
  return caret;
}

export function MaskedInput({ mask, value, onChange, error, onBlur, ...props }: ValueInputProps & { mask: Mask }) {
  const given = value ?? '';
  const written = given && mask.write(given);
  const [typed, setTyped] = useState({ text: written, value: given, judged: false });
  // A value that came from outside replaces what was typed.
  const { text, judged } = typed.value === given ? typed : { text: written, judged: false };
  const problem = text && mask.read(text) === undefined ? mask.problem : '';
  const input = useRef<HTMLInputElement>(null);
  const caret = useRef<number>(undefined);

  useLayoutEffect(() => {
    input.current?.setCustomValidity(problem);
    if (caret.current !== undefined) input.current?.setSelectionRange(caret.current, caret.current);
    caret.current = undefined;
  });

  function change({ currentTarget: field }: ChangeEvent<HTMLInputElement>) {
    const tail = field.value.slice(field.selectionStart ?? field.value.length);
    // Inside a date, laying the digits out again would shift the month and the year under the cursor.
    const keep = tail !== '' && mask.inPlace?.(field.value);
    const next = keep ? field.value : mask.type(field.value);
    if (tail && next !== field.value) caret.current = caretBefore(tail, next);
    const read = mask.read(next) ?? '';
    setTyped({ text: next, value: read, judged: next.length === mask.length });
    onChange(read);
  }

  return (
    <TextInput
      autoComplete="off"
      {...props}
      ref={input}
      value={text}
      error={judged && problem ? problem : error}
      onChange={change}
      onBlur={(event) => {
        setTyped({ text: problem ? text : written, value: given, judged: true });
        onBlur?.(event);
      }}
    />
  );
}
