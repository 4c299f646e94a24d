import { Group, NativeSelect, Textarea } from '@mantine/core';
import { DateInput, DecimalInput } from '@/shared/ui';
import { MESES } from '../meses';
import { Cifra } from './Cifra';
import { EditorDeFaixas } from './EditorDeFaixas';
import { EditorDeTabela } from './EditorDeTabela';
import { comUnidade, type EditorProps } from './rascunho';

/** Beyond it, a limit is the database's and not the law's. */
const LIMITE_QUE_SE_DIZ = 9;

function limitesDe({ minimo, maximo, unidade }: EditorProps['parametro']): string | undefined {
  if (minimo === null || maximo === null || maximo.length > LIMITE_QUE_SE_DIZ) return undefined;
  return `De ${comUnidade(minimo, unidade)} a ${comUnidade(maximo, unidade)}.`;
}

/** The fields that suit the parameter's kind. */
export function EditorDeValor({ parametro, form }: EditorProps) {
  const { tipo, unidade, tamanhoMaximo } = parametro;
  switch (tipo) {
    case 'NUMERO':
    case 'DINHEIRO':
    case 'INTEIRO':
      return (
        <Cifra
          label="Valor"
          tipo={tipo}
          unidade={unidade}
          description={limitesDe(parametro)}
          w={220}
          {...form.getInputProps('valor')}
        />
      );
    case 'TABELA':
      return <EditorDeTabela parametro={parametro} form={form} />;
    case 'FAIXAS':
      return <EditorDeFaixas parametro={parametro} form={form} />;
    case 'DIA_DO_ANO':
      return (
        <Group align="flex-start" gap="xs">
          <DecimalInput label="Dia" required places={0} w={90} {...form.getInputProps('dia')} />
          <NativeSelect
            label="Mês"
            required
            data={MESES.map((label, mes) => ({ value: String(mes + 1), label }))}
            {...form.getInputProps('mes')}
          />
        </Group>
      );
    case 'DATA':
      return <DateInput label="Data" required w={220} {...form.getInputProps('valor')} />;
    case 'TEXTO':
      return <Textarea label="Texto" rows={3} maxLength={tamanhoMaximo ?? 200} {...form.getInputProps('valor')} />;
  }
}
