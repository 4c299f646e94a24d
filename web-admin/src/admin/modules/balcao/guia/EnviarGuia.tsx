import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { FormDialog, notify } from '@/shared/ui';
import { EnviarGuia as Enviar, type GuiaDoBalcaoFragment } from './guia.generated';

export function EnviarGuia({ guia, onClose }: { guia: GuiaDoBalcaoFragment; onClose: () => void }) {
  const enviar = useMutation(Enviar);
  const cadastrado = guia.contribuinte?.contatos.find(({ tipo }) => tipo === 'EMAIL')?.valor;
  const form = useForm({ initialValues: { email: cadastrado ?? '' } });

  async function onSubmit({ email }: typeof form.values) {
    const { via } = (await enviar({ input: { guiaId: guia.id, email } })).enviarGuia;
    notify(
      via.envio === 'DEMONSTRACAO' ? 'O e-mail ficou na caixa de saída da demonstração.' : `A guia vai para ${email}.`,
    );
  }

  return (
    <FormDialog title="Enviar por e-mail" form={form} submit="Enviar" onSubmit={onSubmit} onClose={onClose}>
      <TextInput
        type="email"
        label="E-mail"
        description="Vão o PDF, o código Pix e a linha digitável. O PDF traz o nome e o endereço do contribuinte."
        autoComplete="off"
        required
        data-autofocus
        {...form.getInputProps('email')}
      />
    </FormDialog>
  );
}
