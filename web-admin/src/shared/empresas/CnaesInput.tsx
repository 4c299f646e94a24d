import { Badge, Stack, Text, TextInput, type TextInputProps } from '@mantine/core';
import { useLayoutEffect, useRef, useState } from 'react';
import { useQuery } from '../api';
import { DescreverCnae } from './empresas.generated';
import { Escolhidos } from './Escolhidos';

const DIGITOS = 7;

function Descricao({ codigo, principal }: { codigo: string; principal: boolean }) {
  const cnae = useQuery(DescreverCnae, { codigo }, { once: true }).data?.cnae;
  return (
    <Text size="sm" c={cnae === null ? 'red.7' : undefined}>
      <b>{cnae?.comMascara ?? codigo}</b> {cnae === null ? 'não existe na CNAE. Tire este código.' : cnae?.descricao}{' '}
      {cnae && principal && <Badge component="span">Principal</Badge>}
    </Text>
  );
}

type Props = Omit<TextInputProps, 'value' | 'onChange'> & {
  value?: readonly string[];
  onChange: (cnaes: string[]) => void;
};

/** A code joins the list with its seventh digit, so that a whole cartão CNPJ is typed without leaving the field. */
export function CnaesInput({ value = [], onChange, ...props }: Props) {
  const [texto, setTexto] = useState('');
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.setCustomValidity(texto ? 'Complete os sete dígitos, ou apague-os.' : ''));

  function digitar(digitado: string) {
    const codigo = digitado.replace(/\D/g, '');
    setTexto(codigo.length === DIGITOS ? '' : digitado);
    if (codigo.length === DIGITOS && !value.includes(codigo)) onChange([...value, codigo]);
  }

  return (
    <Stack gap="xs">
      <TextInput
        {...props}
        ref={input}
        label="Incluir CNAE"
        description="Os sete dígitos, como no cartão do CNPJ. A primeira é a principal."
        placeholder="0000-0/00"
        inputMode="numeric"
        value={texto}
        onChange={({ currentTarget }) => digitar(currentTarget.value)}
      />
      <Escolhidos codigos={value} onRemove={(codigo) => onChange(value.filter((um) => um !== codigo))}>
        {(codigo) => <Descricao codigo={codigo} principal={codigo === value[0]} />}
      </Escolhidos>
    </Stack>
  );
}
