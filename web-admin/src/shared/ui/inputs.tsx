import { ActionIcon, Text, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconCalendar, IconSearch } from '@tabler/icons-react';
import { useEffect, useRef, useState } from 'react';
import { MaskedInput, type ValueInputProps } from './MaskedInput';
import { CEP, CPF, CPF_CNPJ, DATE, MONTH, numberMask, PHONE } from './masks';

const unit = (text: string) => (
  <Text span size="sm" c="dimmed">
    {text}
  </Text>
);

const MONEY = numberMask({ places: 2, money: true });

export const MoneyInput = (props: ValueInputProps) => (
  <MaskedInput mask={MONEY} inputMode="decimal" placeholder="0,00" leftSection={unit('R$')} {...props} />
);

type DecimalInputProps = ValueInputProps & { places?: number; negative?: boolean; suffix?: string };

export const DecimalInput = ({ places = 6, negative, suffix, ...props }: DecimalInputProps) => (
  <MaskedInput
    mask={numberMask({ places, negative })}
    inputMode={negative ? 'text' : 'decimal'}
    rightSection={suffix && unit(suffix)}
    rightSectionWidth={suffix && `${suffix.length + 3}ch`}
    {...props}
  />
);

/** Typed from the keyboard, or picked with the mouse from the browser's own calendar. */
export function DateInput(props: ValueInputProps) {
  const picker = useRef<HTMLInputElement>(null);
  const calendar = (
    <>
      <input
        ref={picker}
        type="date"
        aria-hidden
        tabIndex={-1}
        value={props.value ?? ''}
        onChange={(event) => props.onChange(event.currentTarget.value)}
        style={{ position: 'absolute', right: 0, bottom: 0, width: 1, height: 1, padding: 0, border: 0, opacity: 0 }}
      />
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label="Abrir o calendário"
        tabIndex={-1}
        disabled={props.disabled}
        onClick={() => picker.current?.showPicker()}
      >
        <IconCalendar size={18} stroke={1.6} aria-hidden />
      </ActionIcon>
    </>
  );
  return <MaskedInput mask={DATE} inputMode="numeric" placeholder="dd/mm/aaaa" rightSection={calendar} {...props} />;
}

export const MonthInput = (props: ValueInputProps) => (
  <MaskedInput mask={MONTH} inputMode="numeric" placeholder="mm/aaaa" {...props} />
);

/** With the full keyboard, as a CNPJ may hold letters. */
export const CpfCnpjInput = (props: ValueInputProps) => (
  <MaskedInput mask={CPF_CNPJ} autoCapitalize="characters" {...props} />
);

export const CpfInput = (props: ValueInputProps) => <MaskedInput mask={CPF} inputMode="numeric" {...props} />;

export const CepInput = (props: ValueInputProps) => <MaskedInput mask={CEP} inputMode="numeric" {...props} />;

export const PhoneInput = (props: ValueInputProps) => <MaskedInput mask={PHONE} inputMode="tel" {...props} />;

type SearchInputProps = Omit<TextInputProps, 'value' | 'onChange' | 'label'> & {
  label: string;
  value: string;
  onChange: (text: string) => void;
};

/** A list's filter by text, which reports once the typing pauses. */
export function SearchInput({ label, value, onChange, ...props }: SearchInputProps) {
  const [text, setText] = useState(value);
  const input = useRef<HTMLInputElement>(null);
  const report = useDebouncedCallback((typed: string) => onChange(typed.trim()), 250);
  // A link may change the filter, but what is being typed is newer than either.
  useEffect(() => {
    if (document.activeElement !== input.current) setText(value);
  }, [value]);
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={16} aria-hidden />}
      flex="1 1 14rem"
      maw={400}
      {...props}
      ref={input}
      value={text}
      onChange={({ currentTarget }) => {
        setText(currentTarget.value);
        report(currentTarget.value);
      }}
    />
  );
}
