import { Combobox, TextInput, useCombobox, type TextInputProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconMapPin } from '@tabler/icons-react';
import { useLayoutEffect, useRef, useState } from 'react';
import { useQuery } from '../api';
import { messageOf } from '../ui/states';
import { MunicipiosDoIbge } from './iss.generated';
import { citarMunicipio, useNomeDoMunicipio } from './lugares';

type MunicipioInputProps = Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange'> & {
  /** The IBGE's seven digits, or `''`. */
  value?: string | null;
  onChange: (codigo: string) => void;
};

/** Picks a town by its name. */
export function MunicipioInput({ value, onChange, onBlur, ...props }: MunicipioInputProps) {
  const [text, setText] = useState('');
  const [busca] = useDebouncedValue(text.trim(), 200);
  const searching = !value && text.trim() !== '';
  const query = useQuery(MunicipiosDoIbge, { busca }, { enabled: searching && busca !== '', once: true });
  const found = searching && busca === text.trim() ? query.data?.municipiosDoIbge : undefined;
  const nome = useNomeDoMunicipio(value);
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });
  const input = useRef<HTMLInputElement>(null);

  useLayoutEffect(() => input.current?.setCustomValidity(searching ? 'Escolha um município da lista.' : ''));

  function choose(codigo: string) {
    combobox.closeDropdown();
    setText('');
    onChange(codigo);
  }

  const status = query.error ? messageOf(query.error) : found ? 'Nenhum município com esse nome' : 'Procurando…';

  return (
    <Combobox store={combobox} shadow="md" size="md" onOptionSubmit={choose}>
      <Combobox.Target withExpandedAttribute>
        <TextInput
          placeholder="Digite o nome"
          leftSection={<IconMapPin size={16} aria-hidden />}
          {...props}
          ref={input}
          value={value ? (nome ?? value) : text}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onChange={({ currentTarget: { value: typed } }) => {
            setText(typed);
            onChange('');
            combobox.resetSelectedOption();
            combobox.openDropdown();
          }}
          onClick={() => combobox.openDropdown()}
          onBlur={(event) => {
            combobox.closeDropdown();
            onBlur?.(event);
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={!searching}>
        {!found?.length && <Combobox.Empty>{status}</Combobox.Empty>}
        <Combobox.Options aria-label="Municípios encontrados" mah={260} style={{ overflowY: 'auto' }}>
          {found?.map((municipio) => (
            <Combobox.Option key={municipio.codigo} value={municipio.codigo}>
              {citarMunicipio(municipio)}
            </Combobox.Option>
          ))}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
