import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { useParam } from '@/shared/ui';
import { BuscarAutores, BuscarCadastros } from './filters.generated';
import { withKind } from './words';

// Each keeps its choice in the address, and gives the value for the query with the input that sets it.

interface Option {
  value: string;
  label: string;
}

/** The address holds the name beside the id, so that a link can open the list already filtered. */
function usePicked(name: string) {
  const [value, setValue] = useParam(name, '');
  const [label, setLabel] = useParam(`${name}Nome`, '');
  const [typed, setTyped] = useState(label);
  const [text] = useDebouncedValue(typed === label ? '' : typed, 250);
  const props = (found: Option[]) => ({
    data: value ? [{ value, label }, ...found.filter((option) => option.value !== value)] : found,
    value: value || null,
    searchable: true,
    clearable: true,
    clearButtonProps: { 'aria-label': 'Limpar' },
    w: '12.5rem',
    searchValue: typed,
    filter: ({ options }: { options: unknown }) => options as Option[],
    onSearchChange: setTyped,
    onChange: (id: string | null, option: Option | null) => {
      setValue(id);
      setLabel(id && (option?.label ?? null));
    },
  });
  return { id: value || undefined, text, props };
}

export const byAuthor = ({ id, nome }: { id: string; nome: string }): string =>
  String(new URLSearchParams({ autor: id, autorNome: nome }));

export function useAuthor() {
  const { id, text, props } = usePicked('autor');
  const autores = useQuery(BuscarAutores, { busca: text }, { keep: true }).data?.autores ?? [];
  const options = autores.map(({ autorId, nome, tipo }) => ({
    value: autorId,
    label: tipo === 'USUARIO' ? nome : withKind(nome, tipo),
  }));
  return [id, <Select key="autor" label="Quem" placeholder="Todos" {...props(options)} />] as const;
}

export function useRecord() {
  const { id, text, props } = usePicked('cadastro');
  const grupos =
    useQuery(BuscarCadastros, { texto: text }, { keep: true, enabled: text !== '' }).data?.buscar.grupos ?? [];
  const options = grupos
    .filter(({ tipo }) => ['contribuinte', 'imovel'].includes(tipo))
    .flatMap(({ achados }) =>
      achados.map(({ registroId, titulo, detalhe }) => ({ value: registroId, label: `${titulo} · ${detalhe}` })),
    );
  const input = useCan()(['contribuintes.ler', 'imoveis.ler']) && (
    <Select
      label="Contribuinte ou imóvel"
      placeholder="Nome, CPF ou inscrição"
      nothingFoundMessage={text ? 'Nada encontrado' : null}
      comboboxProps={{ width: 380, position: 'bottom-start' }}
      {...props(options)}
    />
  );
  return [id, input] as const;
}
