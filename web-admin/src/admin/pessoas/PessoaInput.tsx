import { Combobox, Text, TextInput, useCombobox, type TextInputProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconUserCheck, IconUserSearch } from '@tabler/icons-react';
import { useLayoutEffect, useRef, useState } from 'react';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { messageOf } from '@/shared/ui/states';
import { NovaPessoa } from './NovaPessoa';
import { citar, documentoDe, type Pessoa } from './pessoa';
import { BuscarPessoas } from './pessoas.generated';

const NOVA = 'nova';

type PessoaInputProps = Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange'> & {
  value?: Pessoa | null;
  onChange: (pessoa: Pessoa | null) => void;
  /** Offers to register someone who is not found, to those who may. */
  creatable?: boolean;
};

/** Picks a contribuinte by name or document. In a form: `{...form.getInputProps('pessoa')}`. */
export function PessoaInput({ value, onChange, creatable, onBlur, ...props }: PessoaInputProps) {
  const [text, setText] = useState('');
  const [creating, setCreating] = useState(false);
  const [busca] = useDebouncedValue(text.trim(), 200);
  const searching = !value && text.trim() !== '';
  const query = useQuery(BuscarPessoas, { busca }, { enabled: searching && busca !== '', keep: true });
  const current = busca === text.trim() && !query.isPlaceholderData;
  const found = searching && current ? query.data?.contribuintes.nodes : undefined;
  const offersNew = useCan()('contribuintes.alterar') && creatable && found;
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });
  const input = useRef<HTMLInputElement>(null);

  useLayoutEffect(() => input.current?.setCustomValidity(searching ? 'Escolha alguém da lista.' : ''));

  function choose(pessoa: Pessoa | null) {
    setText('');
    onChange(pessoa);
  }

  function submit(option: string) {
    combobox.closeDropdown();
    if (option === NOVA) setCreating(true);
    else choose(found?.find(({ id }) => id === option) ?? null);
  }

  const Symbol = value ? IconUserCheck : IconUserSearch;
  const status = query.error ? messageOf(query.error) : found ? 'Ninguém com esse nome ou documento' : 'Procurando…';

  return (
    <>
      <Combobox store={combobox} shadow="md" onOptionSubmit={submit}>
        <Combobox.Target withExpandedAttribute>
          <TextInput
            placeholder="Nome, CPF ou CNPJ"
            leftSection={<Symbol size={16} aria-hidden />}
            {...props}
            ref={input}
            value={value ? citar(value) : text}
            onFocus={({ currentTarget }) => currentTarget.select()}
            onChange={({ currentTarget: { value: typed } }) => {
              setText(typed);
              onChange(null);
              combobox.resetSelectedOption();
              if (typed.trim()) combobox.openDropdown();
              else combobox.closeDropdown();
            }}
            onClick={() => searching && combobox.openDropdown()}
            onBlur={(event) => {
              combobox.closeDropdown();
              onBlur?.(event);
            }}
          />
        </Combobox.Target>
        <Combobox.Dropdown hidden={!searching}>
          {!found?.length && <Combobox.Empty>{status}</Combobox.Empty>}
          <Combobox.Options aria-label="Contribuintes encontrados">
            {found?.map((pessoa) => (
              <Combobox.Option key={pessoa.id} value={pessoa.id}>
                {pessoa.nome}{' '}
                <Text span size="xs">
                  ({documentoDe(pessoa)})
                </Text>
              </Combobox.Option>
            ))}
            {offersNew && (
              <Combobox.Option value={NOVA} fw={600}>
                Cadastrar novo contribuinte…
              </Combobox.Option>
            )}
          </Combobox.Options>
        </Combobox.Dropdown>
      </Combobox>
      {creating && <NovaPessoa busca={text.trim()} onChoose={choose} onClose={() => setCreating(false)} />}
    </>
  );
}
