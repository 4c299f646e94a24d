import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import type { ComunicacaoInteiraFragment } from '@/shared/dte/dte.generated';
import { FORMAS_EXTERNAS } from '@/shared/dte/palavras';
import { prazoPorExtenso } from '@/shared/processos';
import { DateInput, FormDialog, notify, optionsOf } from '@/shared/ui';
import { RegistrarCienciaDaMensagem, type RegistrarCienciaInput } from './mensagens.generated';

interface Props {
  comunicacao: ComunicacaoInteiraFragment;
  onClose: () => void;
}

export function CienciaPorOutroMeio({ comunicacao: { id: comunicacaoId, prazo }, onClose }: Props) {
  const form = useForm<Pick<RegistrarCienciaInput, 'forma' | 'dia' | 'quem'>>({
    initialValues: { forma: 'PESSOAL', dia: '', quem: '' },
  });
  const registrar = useMutation(RegistrarCienciaDaMensagem);
  return (
    <FormDialog
      title="Ciência dada fora do DT-e"
      form={form}
      submit="Registrar a ciência"
      onClose={onClose}
      onSubmit={(como) => registrar({ input: { comunicacaoId, ...como } }).then(() => notify('Ciência registrada.'))}
    >
      <NativeSelect label="Forma" data={optionsOf(FORMAS_EXTERNAS)} data-autofocus {...form.getInputProps('forma')} />
      <DateInput
        label="Data da ciência"
        description="No edital, o dia em que a lei do município a tem por dada."
        required
        {...form.getInputProps('dia')}
      />
      <TextInput
        label="Quem recebeu, ou o que o prova"
        description="O nome de quem assinou, o número do AR ou a edição do diário oficial."
        required
        {...form.getInputProps('quem')}
      />
      <Text size="sm">
        Há uma só ciência, e ela não pode ser desfeita.
        {prazo && ` O prazo de ${prazoPorExtenso(prazo)} conta dessa data.`}
      </Text>
    </FormDialog>
  );
}
