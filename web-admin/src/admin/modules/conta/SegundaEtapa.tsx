import { Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Form, Page } from '@/shared/ui';
import { CodeInput } from './CodeInput';

interface Props {
  onCode: (codigo: string) => Promise<unknown>;
  onBack: () => void;
}

export function SegundaEtapa({ onCode, onBack }: Props) {
  const form = useForm({ initialValues: { codigo: '' } });
  return (
    <Page
      title="Segunda etapa"
      help="Se perdeu o celular e os códigos de recuperação, peça a um administrador que retire a verificação da sua conta."
    >
      <Form form={form} submit="Confirmar" wide onSubmit={({ codigo }) => onCode(codigo)} onCancel={onBack}>
        <Text>Digite os seis dígitos que o seu aplicativo autenticador mostra agora.</Text>
        <CodeInput
          autoFocus
          description="Sem o celular? Use um código de recuperação."
          {...form.getInputProps('codigo')}
        />
      </Form>
    </Page>
  );
}
