import { NativeSelect, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPencilPlus } from '@tabler/icons-react';
import { useMutation } from '@/shared/api';
import { count } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import { DateInput, DialogButton, FormDialog, notify, optionsOf } from '@/shared/ui';
import { REMETER } from '../palavras';
import { RegistrarProvidenciaPrevia, type TipoDeProvidenciaPrevia } from './cdas.generated';

const TIPOS: Record<TipoDeProvidenciaPrevia, string> = {
  TENTATIVA_DE_ACORDO: 'Houve uma tentativa de acordo',
  PROTESTO_INADEQUADO: 'O protesto é inadequado',
  PROTESTO_EXTERNO: 'Houve um protesto fora do sistema',
};

function Providencia({ cdaIds, onClose }: { cdaIds: string[]; onClose: () => void }) {
  const registrar = useMutation(RegistrarProvidenciaPrevia);
  const form = useForm<{ tipo: TipoDeProvidenciaPrevia; dia: string; descricao: string }>({
    initialValues: { tipo: 'TENTATIVA_DE_ACORDO', dia: useToday(), descricao: '' },
  });
  // A protest's day restarts prescription, so it is never taken to be today.
  form.watch('tipo', ({ value }) => value === 'PROTESTO_EXTERNO' && form.setFieldValue('dia', ''));
  return (
    <FormDialog
      title={`Providência prévia de ${count(cdaIds.length, 'CDA', 'CDAs')}`}
      form={form}
      submit="Registrar"
      onSubmit={(valores) =>
        registrar({ input: { cdaIds, ...valores } }).then(() => notify('A providência foi registrada.'))
      }
      onClose={onClose}
    >
      <Text size="sm">
        As cobranças amigáveis, os parcelamentos e os protestos feitos no sistema já contam. Registre aqui o que ele não
        tem como saber.
      </Text>
      <NativeSelect label="O que declarar" data={optionsOf(TIPOS)} data-autofocus {...form.getInputProps('tipo')} />
      {form.values.tipo !== 'PROTESTO_INADEQUADO' && <DateInput label="Dia" required {...form.getInputProps('dia')} />}
      <Textarea
        label="Descrição"
        description="O fato ou a razão, com as palavras que vão sair na petição."
        required
        rows={3}
        maxLength={500}
        {...form.getInputProps('descricao')}
      />
    </FormDialog>
  );
}

export function RegistrarProvidencia({ cdaIds }: { cdaIds: string[] }) {
  if (!useCan()(REMETER)) return null;
  return (
    <DialogButton
      icon={IconPencilPlus}
      disabled={cdaIds.length === 0}
      dialog={(close) => <Providencia cdaIds={cdaIds} onClose={close} />}
    >
      Registrar providência
    </DialogButton>
  );
}
