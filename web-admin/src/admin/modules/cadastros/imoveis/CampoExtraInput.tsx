import { NativeSelect, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { Decimal } from '@core/kernel';
import { number } from '@/shared/format';
import { porExtenso } from '@/shared/imovel';
import { CepInput, CpfCnpjInput, DateInput, DecimalInput } from '@/shared/ui';
import type { CampoDoMunicipioFragment as Campo } from './imoveis.generated';

export type InputProps = ReturnType<UseFormReturnType<object>['getInputProps']>;

export function Escolha({
  options,
  ...props
}: InputProps & { label: string; required: boolean; options: [string, string][] }) {
  const data = options.map(([value, label]) => ({ value, label }));
  return (
    <NativeSelect data={[{ value: '', label: props.required ? 'Escolha…' : 'Não informado' }, ...data]} {...props} />
  );
}

export function foraDaFaixa(
  valor: string,
  { minimo, maximo }: Partial<Pick<Campo, 'minimo' | 'maximo'>>,
): string | null {
  const numero = Decimal.ler(valor);
  if (minimo && numero?.menorQue(minimo)) return `O mínimo é ${number(minimo)}.`;
  return maximo && numero?.maiorQue(maximo) ? `O máximo é ${number(maximo)}.` : null;
}

/** A field that the town's plugin adds, drawn as its type asks. */
export function CampoExtraInput({ campo, ...given }: InputProps & { campo: Campo }) {
  const props = { ...given, label: campo.rotulo, required: campo.obrigatorio };
  switch (campo.tipo) {
    case 'decimal':
    case 'inteiro': {
      const negative = campo.minimo === null || campo.minimo.startsWith('-');
      return <DecimalInput places={campo.tipo === 'inteiro' ? 0 : 10} negative={negative} {...props} />;
    }
    case 'opcao':
      return <Escolha options={(campo.opcoes ?? []).map((opcao) => [opcao, porExtenso(opcao)])} {...props} />;
    case 'booleano':
      return <Escolha options={Object.entries({ true: 'Sim', false: 'Não' })} {...props} />;
    case 'data':
      return <DateInput {...props} />;
    case 'cpfCnpj':
      return <CpfCnpjInput {...props} />;
    case 'cep':
      return <CepInput {...props} />;
    default:
      return <TextInput maxLength={campo.tamanhoMaximo ?? 200} {...props} />;
  }
}
