import { Kbd, Loader, TextInput } from '@mantine/core';
import { useDebouncedValue, useHotkeys, useWindowEvent } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { useNavigate } from 'react-router';
import { request, useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Buscar } from './buscar.generated';
import { certainOf, groupsOf, type Option } from './options';
import classes from './SearchBox.module.css';
import { SearchResults } from './SearchResults';

const PAUSE_MS = 150;
const TEXT_FIELDS = 'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]';
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

export function SearchBox() {
  const can = useCan();
  return can(['contribuintes.ler', 'imoveis.ler', 'guias.ler']) && <Box />;
}

function Box() {
  const navigate = useNavigate();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [open, setOpen] = useState(false);
  const [position, setPosition] = useState(0);
  const text = typed.trim();
  const [asked] = useDebouncedValue(text, PAUSE_MS);
  const shown = open && text !== '' && asked !== '';
  const query = useQuery(Buscar, { texto: asked }, { enabled: shown, keep: shown });
  const groups = shown && query.data ? groupsOf(query.data, asked) : [];
  const options = groups.flatMap((group) => group.options);
  const active = options[position];
  const current = shown && asked === text && !query.isPlaceholderData && !query.isPending;

  function focus() {
    if (document.querySelector('[aria-modal=true]')) return;
    input.current?.focus();
    input.current?.select();
  }
  useHotkeys([['mod+K', focus, { preventDefault: true }]], []);
  // A digit goes on into the box, so a scanner works from any page.
  useWindowEvent('keydown', (event) => {
    const typing = (event.target as Element).matches(TEXT_FIELDS);
    // Ctrl and Alt together are AltGr, with which some Brazilian keyboards type the slash.
    if (typing || event.metaKey || event.ctrlKey !== event.altKey || !/^[\d/]$/.test(event.key)) return;
    focus();
    if (event.key === '/') event.preventDefault();
  });

  function choose({ to }: Option) {
    setTyped('');
    input.current?.blur();
    void navigate(to);
  }

  /** A scanner presses Enter before any result has come, and what is listed then belongs to another text. */
  async function enter() {
    if (current && active) {
      choose(active);
      return;
    }
    setOpen(true);
    // If it fails, the list's own query says why.
    const found = await request(Buscar, { texto: text }).catch(() => undefined);
    if (input.current?.value !== typed || document.activeElement !== input.current) return;
    const certain = found && certainOf(groupsOf(found, text));
    if (certain) choose(certain);
    // Selected, a code that led nowhere is replaced by the next one scanned.
    else if (found?.buscar.aviso) input.current.select();
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (event.key === 'Enter' && text) void enter();
    else if (event.key === 'Escape' && shown) setOpen(false);
    else if (event.key === 'Escape') setTyped('');
    else if (step && options.length > 0) setPosition((position + step + options.length) % options.length);
    else if (step) setOpen(true);
    else return;
    event.preventDefault();
  }

  const waiting = open && text !== '' && !current;
  return (
    <div className={classes.box} role="search" aria-busy={waiting}>
      <TextInput
        ref={input}
        role="combobox"
        aria-label="Buscar contribuinte, imóvel ou guia"
        aria-keyshortcuts="/ Control+K"
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={options.length > 0 ? id : undefined}
        aria-activedescendant={active && `${id}-${position}`}
        placeholder="Nome, CPF, CNPJ, inscrição, endereço ou código de barras"
        autoComplete="off"
        spellCheck={false}
        maxLength={512}
        leftSection={waiting ? <Loader size={14} color="gray" /> : <IconSearch size={16} aria-hidden />}
        rightSection={
          <Kbd size="xs" c="gray.7" visibleFrom="md" aria-hidden>
            /
          </Kbd>
        }
        rightSectionPointerEvents="none"
        value={typed}
        onChange={({ currentTarget }) => {
          setTyped(currentTarget.value);
          setPosition(0);
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {shown && <SearchResults id={id} query={query} groups={groups} active={active} onChoose={choose} />}
    </div>
  );
}
