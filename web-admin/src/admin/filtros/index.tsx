// Filters that lists of debts share. Each gives its value for the query, and the input that sets it.
import { TextInput } from '@mantine/core';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { useChoice, useParam } from '@/shared/ui';
import { PessoaInput, type Pessoa } from '../pessoas';
import { TributosParaFiltrar } from './filtros.generated';

export function useTributo() {
  const { tributos = [], receitas = [] } = useQuery(TributosParaFiltrar, {}).data ?? {};
  const opcoes = [
    ...tributos.map(({ codigo, sigla }) => [codigo, sigla] as const),
    ...receitas.flatMap(({ codigo, nome, propria }) => (propria ? [[codigo, nome] as const] : [])),
  ];
  return useChoice('tributo', 'Tributo', Object.fromEntries(opcoes));
}

export function useExercicio() {
  const [ano, setAno] = useParam('exercicio', '', (dado) => /^\d{1,4}$/.test(dado));
  const input = (
    <TextInput
      label="Exercício"
      w="5.5rem"
      inputMode="numeric"
      maxLength={4}
      value={ano}
      onChange={(event) => setAno(event.currentTarget.value.replace(/\D/g, ''))}
    />
  );
  return [ano.length === 4 ? Number(ano) : undefined, input] as const;
}

export function useContribuinte() {
  const [pessoa, setPessoa] = useState<Pessoa | null>(null);
  return [
    pessoa?.id,
    <PessoaInput key="pessoa" label="Contribuinte" w="12.5rem" value={pessoa} onChange={setPessoa} />,
  ] as const;
}
