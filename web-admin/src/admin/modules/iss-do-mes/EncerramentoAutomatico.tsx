import { Checkbox, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { Dialog, Form, Loaded, MonthInput, notify, optionsOf } from '@/shared/ui';
import {
  ConfiguracaoDoEncerramento,
  DefinirEncerramentoAutomatico,
  type ConfiguracaoDoEncerramentoQuery,
} from './declaracoes.generated';

const QUANDO = { depois: 'Depois do vencimento', antes: 'Antes do vencimento' };

function Campos({
  atual,
  onClose,
}: {
  atual: ConfiguracaoDoEncerramentoQuery['encerramentoAutomatico'];
  onClose: () => void;
}) {
  const definir = useMutation(DefinirEncerramentoAutomatico);
  const dias = atual.diasAposOVencimento;
  const form = useForm({
    initialValues: { ...atual, diasAposOVencimento: String(Math.abs(dias)), quando: dias < 0 ? 'antes' : 'depois' },
    validate: {
      diasAposOVencimento: (texto) => (/^\d{1,2}$/.test(texto) ? null : 'Informe um número de dias, como 1.'),
    },
  });

  async function salvar({ quando, diasAposOVencimento, ...resto }: typeof form.values) {
    await definir({
      input: { ...resto, diasAposOVencimento: Number(diasAposOVencimento) * (quando === 'antes' ? -1 : 1) },
    });
    notify('O encerramento automático foi salvo.');
    onClose();
  }

  return (
    <Form form={form} submit="Salvar" onSubmit={salvar} onCancel={onClose}>
      <Text size="sm">
        O mês que tem notas ou estimativa, e que ninguém encerrou, é encerrado e tem o seu ISS lançado. Ao salvar, isso
        vale logo para os meses cujo dia já passou.
      </Text>
      <Checkbox
        label="Encerrar automaticamente"
        data-autofocus
        {...form.getInputProps('encerrarSozinho', { type: 'checkbox' })}
      />
      <Group align="flex-start" grow>
        <TextInput label="Dias" inputMode="numeric" required {...form.getInputProps('diasAposOVencimento')} />
        <NativeSelect label="Quando" data={optionsOf(QUANDO)} {...form.getInputProps('quando')} />
      </Group>
      <MonthInput
        label="Primeira competência"
        description="Não inclua meses cobrados em outro sistema: as suas notas seriam cobradas de novo."
        required
        {...form.getInputProps('primeiroMes')}
      />
    </Form>
  );
}

export function EncerramentoAutomatico({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Encerramento automático" onClose={onClose}>
      <Loaded query={useQuery(ConfiguracaoDoEncerramento, {})}>
        {({ encerramentoAutomatico }) => <Campos atual={encerramentoAutomatico} onClose={onClose} />}
      </Loaded>
    </Dialog>
  );
}
