import { Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { useToday } from '@/shared/session';
import { DateInput, FormDialog } from '@/shared/ui';
import { EmitirSegundaVia } from './guia.generated';
import { useAbrirGuia } from './use-abrir-guia';

interface Props {
  guia: { id: string; numero: string; vencimento: string };
  onClose: () => void;
}

export function SegundaViaDaGuia({ guia, onClose }: Props) {
  const hoje = useToday();
  const emitir = useMutation(EmitirSegundaVia);
  const abrir = useAbrirGuia();
  const form = useForm({ initialValues: { vencimento: guia.vencimento > hoje ? guia.vencimento : hoje } });

  async function enviar({ vencimento }: typeof form.values) {
    abrir((await emitir({ input: { guiaId: guia.id, vencimento } })).emitirSegundaVia.guia);
  }

  return (
    <FormDialog
      title={`Segunda via da guia nº ${guia.numero}`}
      form={form}
      submit="Emitir segunda via"
      onSubmit={enviar}
      onClose={onClose}
    >
      <Text size="sm">
        Dentro do prazo, sai a mesma guia. Depois dele, sai uma nova, com o que falta pagar e os acréscimos, sem
        desconto.
      </Text>
      <DateInput
        label="Pagar até"
        required
        data-autofocus
        {...form.getInputProps('vencimento')}
        onFocus={(event) => event.currentTarget.select()}
      />
    </FormDialog>
  );
}
