import { NativeSelect, Select, type ComboboxItem, type InputWrapperProps } from '@mantine/core';
import { useQuery } from '../api';
import { temOTexto } from '../tem-o-texto';
import { ListaDeServicos, type ListaDeServicosQuery } from './iss.generated';

export type ItemDeServico = ListaDeServicosQuery['listaDeServicos'][number];

/** The list of LC 116/2003. Empty until it arrives. */
export const useListaDeServicos = (): readonly ItemDeServico[] =>
  useQuery(ListaDeServicos, {}, { once: true }).data?.listaDeServicos ?? [];

/** A phone's own picker shows an option whole, and some run to a paragraph. */
export const abreviar = (texto: string): string => (texto.length > 90 ? `${texto.slice(0, 89).trimEnd()}…` : texto);

type Props = Pick<InputWrapperProps, 'label' | 'description' | 'error' | 'required'> & {
  /** As `07.02`, or `''`. */
  value?: string | null;
  onChange: (item: string) => void;
  /** Offers only these, such as a company's own. Otherwise the whole list is searched. */
  itens?: readonly string[];
  placeholder?: string;
};

/** Picks a subitem of the list of services, by its code or its words. */
export function ItemDeServicoInput({ value, onChange, itens, placeholder, ...props }: Props) {
  const lista = useListaDeServicos();
  const descricaoDe = (item: string) => lista.find((um) => um.item === item)?.descricao ?? '';
  if (itens) {
    const data = itens.map((item) => ({ value: item, label: `${item} ${abreviar(descricaoDe(item))}` }));
    return (
      <NativeSelect
        {...props}
        data={[{ value: '', label: placeholder ?? 'Escolha' }, ...data]}
        value={value ?? ''}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
        styles={{ input: { textOverflow: 'ellipsis' } }}
      />
    );
  }
  return (
    <Select
      placeholder={placeholder ?? 'Digite o código ou uma palavra'}
      {...props}
      searchable
      limit={30}
      data={lista.map(({ item, descricao }) => ({ value: item, label: `${item} ${abreviar(descricao)}` }))}
      filter={({ options, search, limit }) =>
        (options as ComboboxItem[]).filter((um) => temOTexto(search, um.label, descricaoDe(um.value))).slice(0, limit)
      }
      value={value === '' ? null : value}
      onChange={(item) => onChange(item ?? '')}
    />
  );
}
