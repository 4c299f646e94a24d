import { Checkbox, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { indexar, normalizar } from '@core/kernel';
import { count } from '@/shared/format';
import { DecimalInput, FormDialog } from '@/shared/ui';
import { lerColagem } from '../colagem';
import { novaLinha, reajustar, type Linha } from './rascunho';

interface Props {
  linhas: Linha[];
  onChange: (linhas: Linha[]) => void;
  onClose: () => void;
}

export function ColarTabela({ nome, linhas, onChange, onClose }: Props & { nome: string }) {
  const ler = (texto: string) => lerColagem(texto, (chave) => chave, nome.toLowerCase());
  const form = useForm({
    initialValues: { texto: '', apagar: false },
    validate: {
      texto: (texto) =>
        ler(texto).problema ?? (ler(texto).linhas.length === 0 ? 'Não há nenhuma linha com valor.' : null),
    },
  });

  function usar({ texto, apagar }: typeof form.values) {
    const coladas = ler(texto).linhas.map(({ chave, valor }) => novaLinha(chave, valor));
    onChange([...indexar([...(apagar ? [] : linhas), ...coladas], ({ chave }) => normalizar(chave)).values()]);
    return Promise.resolve();
  }

  const lidas = ler(form.values.texto).linhas.length;
  return (
    <FormDialog
      title="Colar de planilha"
      submit="Usar estas linhas"
      size="lg"
      form={form}
      onSubmit={usar}
      onClose={onClose}
    >
      <Textarea
        label="Linhas copiadas"
        description={
          lidas > 0
            ? `${count(lidas, 'linha lida', 'linhas lidas')}.`
            : `Copie duas colunas: ${nome.toLowerCase()} e valor. As linhas que já existem recebem o novo valor.`
        }
        required
        rows={10}
        data-autofocus
        {...form.getInputProps('texto')}
      />
      {linhas.length > 0 && (
        <Checkbox
          label="Remover as linhas que não estão na planilha"
          {...form.getInputProps('apagar', { type: 'checkbox' })}
        />
      )}
    </FormDialog>
  );
}

export function ReajustarTabela({ linhas, onChange, onClose }: Props) {
  const form = useForm({ initialValues: { percentual: '' } });

  function aplicar({ percentual }: typeof form.values) {
    onChange(linhas.map((linha) => ({ ...linha, valor: reajustar(linha.valor, percentual) })));
    return Promise.resolve();
  }

  return (
    <FormDialog title="Reajustar a tabela" submit="Aplicar reajuste" form={form} onSubmit={aplicar} onClose={onClose}>
      <DecimalInput
        label="Reajuste"
        description="Vale para todas as linhas, com arredondamento ao centavo. Nada é salvo ainda."
        required
        suffix="%"
        data-autofocus
        {...form.getInputProps('percentual')}
      />
    </FormDialog>
  );
}
