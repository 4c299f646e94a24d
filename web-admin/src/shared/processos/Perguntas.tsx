import { NativeSelect, Textarea, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { CpfCnpjInput, DateInput, DecimalInput, MoneyInput } from '../ui';
import type { PerguntaFragment } from './processos.generated';

export type Respostas = Record<string, string>;

const SIM_OU_NAO = [
  { value: 'true', label: 'Sim' },
  { value: 'false', label: 'Não' },
];

const MASCARAS = { NUMERO: DecimalInput, DINHEIRO: MoneyInput, DATA: DateInput, CPF_CNPJ: CpfCnpjInput };

export const respostasIniciais = (
  perguntas: readonly PerguntaFragment[],
  dadas: readonly { nome: string; valor: string }[] = [],
): Respostas =>
  Object.fromEntries(perguntas.map(({ nome }) => [nome, dadas.find((uma) => uma.nome === nome)?.valor ?? '']));

export const respostasParaEnviar = (respostas: Respostas) =>
  Object.entries(respostas).map(([nome, valor]) => ({ nome, valor }));

interface PerguntasProps<Values> {
  perguntas: readonly PerguntaFragment[];
  form: UseFormReturnType<Values>;
}

/** A kind's form, kept under the `respostas` of a Mantine form. */
export function Perguntas<Values extends { respostas: Respostas }>({ perguntas, form }: PerguntasProps<Values>) {
  return perguntas.map(({ nome, rotulo, tipo, obrigatoria, ajuda, opcoes }) => {
    const props = {
      label: rotulo,
      description: ajuda,
      required: obrigatoria,
      ...form.getInputProps(`respostas.${nome}`),
    };
    if (tipo === 'TEXTO') return <TextInput key={nome} maxLength={200} {...props} />;
    if (tipo === 'PARAGRAFOS') return <Textarea key={nome} rows={4} resize="vertical" maxLength={4000} {...props} />;
    if (tipo === 'OPCAO' || tipo === 'SIM_OU_NAO') {
      const data = [{ value: '', label: 'Escolha' }, ...(tipo === 'OPCAO' ? opcoes : SIM_OU_NAO)];
      return <NativeSelect key={nome} data={data} {...props} />;
    }
    const Campo = MASCARAS[tipo];
    return <Campo key={nome} {...props} />;
  });
}
