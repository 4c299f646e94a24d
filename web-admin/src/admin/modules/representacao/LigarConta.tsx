import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { qualidadesDe } from '@/shared/representacao/palavras';
import { FormDialog, notify } from '@/shared/ui';
import { VincularConta } from './vinculos.generated';

interface Props {
  contribuinteId: string;
  cpfCnpj: string;
  onClose: () => void;
}

export function LigarConta({ contribuinteId, cpfCnpj, onClose }: Props) {
  const vincular = useMutation(VincularConta);
  const opcoes = qualidadesDe(cpfCnpj);
  const form = useForm({ initialValues: { email: '', qualidade: opcoes[0]?.value, motivo: '' } });

  async function ligar(valores: typeof form.values) {
    const { vinculo } = (await vincular({ input: { contribuinteId, ...valores } })).vincularConta;
    notify(`A conta de ${vinculo.conta.nome} foi ligada.`);
  }

  return (
    <FormDialog
      title="Ligar uma conta do portal"
      submit="Liberar o acesso"
      form={form}
      onSubmit={ligar}
      onClose={onClose}
    >
      <Text size="sm">A conta passa a ver tudo o que é deste contribuinte, e pode dar procurações em nome dele.</Text>
      <TextInput label="E-mail da conta" type="email" required data-autofocus {...form.getInputProps('email')} />
      <NativeSelect label="Quem é" data={opcoes} {...form.getInputProps('qualidade')} />
      <TextInput
        label="Documentos conferidos"
        description="Fica na auditoria."
        required
        maxLength={500}
        {...form.getInputProps('motivo')}
      />
    </FormDialog>
  );
}
