import { NativeSelect, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DateInput, FormDialog, notify } from '@/shared/ui';
import { CAUSAS } from './causas';
import { SuspenderDebitos, type CausaDeSuspensao } from './debitos.generated';
import { idsDe, quantos, totalDe, type Debito } from './extrato';

interface SuspenderProps {
  debitos: readonly Debito[];
  onDone: () => void;
  onClose: () => void;
}

export function Suspender({ debitos, onDone, onClose }: SuspenderProps) {
  const suspender = useMutation(SuspenderDebitos);
  const form = useForm<{ causa: CausaDeSuspensao; processo: string; inicio: string; motivo: string }>({
    initialValues: { causa: 'IMPUGNACAO', processo: '', inicio: useToday(), motivo: '' },
  });

  async function enviar({ motivo, ...pedido }: typeof form.values) {
    await suspender({ input: { ...pedido, debitoIds: idsDe(debitos), motivo: motivo.trim() || null } });
    notify('A exigibilidade foi suspensa.');
    onDone();
  }

  return (
    <FormDialog title="Suspender a exigibilidade" form={form} submit="Suspender" onSubmit={enviar} onClose={onClose}>
      <Text size="sm">
        Vale para {quantos(debitos.length)}, no total de {money(totalDe(debitos))}. Um débito suspenso não é cobrado nem
        torna positiva uma certidão, mas ainda pode ser pago, e os seus acréscimos seguem correndo.
      </Text>
      <NativeSelect
        label="Causa (CTN, art. 151)"
        data={Object.entries(CAUSAS).map(([value, label]) => ({ value, label }))}
        data-autofocus
        {...form.getInputProps('causa')}
      />
      <TextInput label="Processo ou norma" required {...form.getInputProps('processo')} />
      <DateInput label="Desde" required {...form.getInputProps('inicio')} />
      <Textarea label="Observação" {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}
