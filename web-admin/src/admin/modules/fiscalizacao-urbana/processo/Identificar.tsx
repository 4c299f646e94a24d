import { useForm } from '@mantine/form';
import { PessoaInput } from '@/admin/pessoas';
import { useMutation } from '@/shared/api';
import { FormDialog, notify } from '@/shared/ui';
import { AlvoInput, type Alvo } from '../nova/AlvoInput';
import { IdentificarResponsavelUrbano } from './processo-urbano.generated';
import { useSobre, type DialogoProps } from './dialogo';

export function Identificar({ fiscalizacao, onClose }: DialogoProps) {
  const identificar = useMutation(IdentificarResponsavelUrbano);
  const sobre = useSobre(fiscalizacao);
  const form = useForm({
    initialValues: { alvo: null as Alvo | null, contribuinteId: fiscalizacao.processo.contribuinte },
  });

  async function enviar({ alvo, contribuinteId: pessoa }: typeof form.values) {
    await identificar({ input: { ...sobre, ...alvo?.ids, contribuinteId: pessoa?.id ?? '' } });
    notify('Responsável identificado.');
  }

  return (
    <FormDialog
      title="Quem responde pelo local"
      form={form}
      submit="Salvar responsável"
      onSubmit={enviar}
      onClose={onClose}
    >
      <AlvoInput
        value={form.values.alvo}
        onChange={(alvo) => form.setValues({ alvo, contribuinteId: alvo?.pessoa ?? null })}
      />
      <PessoaInput
        label="Responsável"
        description="Depois do primeiro papel emitido, não muda mais."
        required
        creatable
        {...form.getInputProps('contribuinteId')}
      />
    </FormDialog>
  );
}
