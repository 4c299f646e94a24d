// Like the shared filters, each keeps its choice in the address and gives the value with its input.
import { TextInput } from '@mantine/core';
import { useState } from 'react';
import { lerData, lerDinheiro } from '@core/kernel';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useQuery } from '@/shared/api';
import { DateInput, MoneyInput, useChoice, useParam } from '@/shared/ui';
import { RegrasDaInscricao } from './divida-ativa.generated';

/** Each tributo's name, by its code. */
export function useTributos(): Record<string, string> {
  const tributos = useQuery(RegrasDaInscricao, {}).data?.configuracaoDaDividaAtiva.tributos ?? [];
  return Object.fromEntries(tributos.map(({ tributo, nome }) => [tributo, nome]));
}

export const usePorTributo = () => useChoice('tributo', 'Tributo', useTributos());

export function usePorNumero(nome: string, rotulo: string, digitos: { de: number; ate: number }) {
  const [texto, setTexto] = useParam(nome, '', (dado) => /^\d{1,9}$/.test(dado));
  const input = (
    <TextInput
      label={rotulo}
      w="5.5rem"
      inputMode="numeric"
      maxLength={digitos.ate}
      value={texto}
      onChange={({ currentTarget }) => setTexto(currentTarget.value.replace(/\D/g, ''))}
    />
  );
  return [texto.length >= digitos.de ? Number(texto) : undefined, input] as const;
}

export const usePorExercicio = () => usePorNumero('exercicio', 'Exercício', { de: 4, ate: 4 });

export function usePorValor(nome: string, rotulo: string) {
  const [valor, setValor] = useParam(nome, '', (dado) => lerDinheiro(dado) !== undefined);
  return [
    valor || undefined,
    <MoneyInput key={nome} label={rotulo} w="8.75rem" value={valor} onChange={setValor} />,
  ] as const;
}

export function usePorDia(nome: string, rotulo: string) {
  const [dia, setDia] = useParam(nome, '', (dado) => lerData(dado) === dado);
  return [dia || undefined, <DateInput key={nome} label={rotulo} w="8.75rem" value={dia} onChange={setDia} />] as const;
}

/** Not in the address, where a person would be only an id. */
export function usePorPessoa() {
  const [pessoa, setPessoa] = useState<Pessoa | null>(null);
  return [
    pessoa?.id,
    <PessoaInput key="pessoa" label="Devedor" w="14rem" value={pessoa} onChange={setPessoa} />,
  ] as const;
}

export function useOrdem() {
  const [value, onChange] = useParam<'RECENTES' | 'VALOR'>('ordem', 'RECENTES', (dada) => dada === 'VALOR');
  return { value, onChange };
}
