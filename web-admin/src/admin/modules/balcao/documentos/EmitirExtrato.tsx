import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { date, money } from '@/shared/format';
import { DateInput, Dialog, Form } from '@/shared/ui';
import { EmitirExtrato as Emitir, type EmitirExtratoInput, type EmitirExtratoMutation } from './documentos.generated';
import { Pronto } from './Pronto';

export function EmitirExtrato({ de, em, onClose }: { de: EmitirExtratoInput; em: string; onClose: () => void }) {
  const emitir = useMutation(Emitir);
  const form = useForm({ initialValues: { em } });
  const [extrato, setExtrato] = useState<EmitirExtratoMutation['emitirExtrato']['extrato']>();
  const enviar = async () => setExtrato((await emitir({ input: { ...de, ...form.values } })).emitirExtrato.extrato);
  return (
    <Dialog title="Extrato de débitos" onClose={onClose}>
      {extrato ? (
        <Pronto
          documento={{ pdf: extrato.pdf, nota: `Em ${date(extrato.em)}, os débitos somam ${money(extrato.total)}.` }}
          onClose={onClose}
        />
      ) : (
        <Form form={form} submit="Emitir extrato" onSubmit={enviar} onCancel={onClose}>
          <DateInput
            label="Valores em"
            description="Uma data passada mostra o que se devia naquele dia."
            required
            data-autofocus
            {...form.getInputProps('em')}
            onFocus={(event) => event.currentTarget.select()}
          />
        </Form>
      )}
    </Dialog>
  );
}
