import { Autocomplete, NativeSelect, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { DateInput, DecimalInput, MonthInput } from '@/shared/ui';
import type { FiltroAPreencherFragment } from './relatorios.generated';

/** With more choices than these, typing beats scrolling. */
const LISTA_CURTA = 30;

export function Filtro({
  filtro,
  form,
}: {
  filtro: FiltroAPreencherFragment;
  form: UseFormReturnType<Record<string, string>>;
}) {
  const { nome, rotulo, tipo, obrigatorio, opcoes } = filtro;
  const props = { label: rotulo, required: obrigatorio, w: 220, ...form.getInputProps(nome) };
  if (opcoes && tipo === 'texto' && opcoes.length > LISTA_CURTA)
    return (
      <Autocomplete
        data={opcoes.map(({ valor }) => valor)}
        limit={LISTA_CURTA}
        placeholder={obrigatorio ? '' : 'Todos'}
        {...props}
      />
    );
  if (opcoes) {
    const escolhas = opcoes.map((opcao) => ({ value: opcao.valor, label: opcao.rotulo }));
    return <NativeSelect data={[{ value: '', label: obrigatorio ? 'Escolha…' : 'Todos' }, ...escolhas]} {...props} />;
  }
  if (tipo === 'data') return <DateInput {...props} />;
  if (tipo === 'mes') return <MonthInput {...props} />;
  if (tipo === 'texto' || tipo === 'receita') return <TextInput {...props} />;
  return <DecimalInput places={tipo === 'ano' || tipo === 'inteiro' ? 0 : undefined} {...props} />;
}
