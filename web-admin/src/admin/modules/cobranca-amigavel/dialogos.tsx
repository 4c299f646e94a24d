import { NativeSelect, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { useToday } from '@/shared/session';
import { DateInput, FormDialog, notify, optionsOf } from '@/shared/ui';
import { RegistrarDevolucao, type AvisoListadoFragment, type MotivoDaDevolucao } from './cobranca.generated';
import { DEVOLUCOES } from './palavras';

interface PostagemProps {
  title: string;
  postar: (dia: string) => Promise<unknown>;
  onClose: () => void;
}

export function Postagem({ title, postar, onClose }: PostagemProps) {
  const form = useForm({ initialValues: { dia: useToday() } });
  return (
    <FormDialog
      title={title}
      form={form}
      submit="Registrar a postagem"
      onClose={onClose}
      onSubmit={({ dia }) => postar(dia).then(() => notify('Postagem registrada.'))}
    >
      <Text size="sm">Desse dia em diante, o que foi postado conta como tentativa de cobrança.</Text>
      <DateInput label="Dia da postagem" required data-autofocus {...form.getInputProps('dia')} />
    </FormDialog>
  );
}

export function Devolucao({ aviso, onClose }: { aviso: AvisoListadoFragment; onClose: () => void }) {
  const registrar = useMutation(RegistrarDevolucao);
  const form = useForm({ initialValues: { dia: useToday(), causa: 'MUDOU_SE' as MotivoDaDevolucao } });
  return (
    <FormDialog
      title={`O aviso a ${aviso.contribuinte.nome} voltou?`}
      form={form}
      submit="Registrar a devolução"
      onClose={onClose}
      onSubmit={(valores) =>
        registrar({ input: { avisoId: aviso.id, ...valores } }).then(() => notify('Devolução registrada.'))
      }
    >
      <Text size="sm">
        Ele deixa de contar como tentativa de cobrança. Se o endereço está errado, novas cartas não vão mais a{' '}
        {aviso.enderecoDeEntrega}.
      </Text>
      <NativeSelect
        label="O que o carteiro anotou"
        data={optionsOf(DEVOLUCOES)}
        data-autofocus
        {...form.getInputProps('causa')}
      />
      <DateInput label="Dia da devolução" required {...form.getInputProps('dia')} />
    </FormDialog>
  );
}
