import { NativeSelect, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ItemDeServicoInput, useListaDeServicos } from '../iss';
import { abreviar } from '../iss/ItemDeServicoInput';
import { Escolhidos } from './Escolhidos';
import type { ServicoEscolhido } from './valores';

interface Props {
  value?: readonly ServicoEscolhido[];
  onChange: (servicos: ServicoEscolhido[]) => void;
  error?: ReactNode;
}

/** The subitems that a company provides, each with the national split that its notes take by default. */
export function ServicosInput({ value = [], onChange, ...props }: Props) {
  const lista = useListaDeServicos();
  const itens = value.map(({ item }) => item);

  function linha(item: string) {
    const { descricao = '', desdobros = [] } = lista.find((um) => um.item === item) ?? {};
    return (
      <>
        <Text size="sm">
          <b>{item}</b> {descricao}
        </Text>
        {desdobros.length > 1 && (
          <NativeSelect
            aria-label={`Desdobro nacional de ${item}`}
            data={desdobros.map((um) => ({ value: um.codigo, label: `${um.codigo} ${abreviar(um.descricao)}` }))}
            value={value.find((um) => um.item === item)?.codigoNacional ?? desdobros[0]?.codigo}
            onChange={({ currentTarget: { value: codigoNacional } }) =>
              onChange(value.map((um) => (um.item === item ? { item, codigoNacional } : um)))
            }
            styles={{ input: { textOverflow: 'ellipsis' } }}
          />
        )}
      </>
    );
  }

  return (
    <Stack gap="xs">
      <ItemDeServicoInput
        {...props}
        key={itens.length}
        label="Incluir serviço"
        description="Da lista da LC 116/2003. As notas só aceitam os serviços do cadastro."
        value=""
        onChange={(item) => item && !itens.includes(item) && onChange([...value, { item, codigoNacional: null }])}
      />
      <Escolhidos codigos={itens} onRemove={(item) => onChange(value.filter((um) => um.item !== item))}>
        {linha}
      </Escolhidos>
    </Stack>
  );
}
