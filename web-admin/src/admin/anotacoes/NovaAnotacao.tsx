import { Checkbox, CloseButton, Group, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPaperclip } from '@tabler/icons-react';
import { useState } from 'react';
import { upload, useMutation } from '@/shared/api';
import type { Uploaded } from '@/shared/api/upload';
import { fileSize } from '@/shared/format';
import { FileDrop, FormDialog, notify } from '@/shared/ui';
import { Anotar } from './anotacoes.generated';

export function NovaAnotacao({ assuntoId, onClose }: { assuntoId: string; onClose: () => void }) {
  const form = useForm({ initialValues: { texto: '', alerta: false } });
  const [anexos, setAnexos] = useState<Uploaded[]>([]);
  const [sending, setSending] = useState(false);
  const anotar = useMutation(Anotar);

  async function attach(file: File, onProgress: (percent: number) => void) {
    setSending(true);
    const anexo = await upload(file, { parameters: { finalidade: 'anexo' }, onProgress }).finally(() =>
      setSending(false),
    );
    setAnexos((earlier) => [...earlier, anexo]);
  }

  async function save(values: typeof form.values) {
    await anotar({ input: { assuntoId, ...values, arquivoIds: anexos.map(({ id }) => id) } });
    notify('Anotação salva.');
  }

  return (
    <FormDialog
      title="Nova anotação"
      size="lg"
      form={form}
      submit="Salvar anotação"
      disabled={sending}
      onSubmit={save}
      onClose={onClose}
    >
      <Textarea
        label="Anotação"
        description="Só os servidores a veem. Depois de salva, não se edita: retira-se, com um motivo."
        required
        data-autofocus
        rows={4}
        resize="vertical"
        maxLength={4000}
        {...form.getInputProps('texto')}
      />
      <Checkbox
        label="Mostrar como alerta, no alto da página"
        {...form.getInputProps('alerta', { type: 'checkbox' })}
      />
      <FileDrop
        label="Anexar arquivos"
        hint="PDF, fotos, textos e planilhas, com até 20 MB cada um"
        multiple
        onFile={attach}
      />
      {anexos.map((anexo) => (
        <Group key={anexo.id} gap="xs" wrap="nowrap">
          <IconPaperclip size={16} aria-hidden />
          <Text size="sm" truncate flex={1}>
            {anexo.nome} ({fileSize(anexo.tamanho)})
          </Text>
          <CloseButton
            aria-label={`Tirar ${anexo.nome}`}
            onClick={() => setAnexos(anexos.filter((outro) => outro !== anexo))}
          />
        </Group>
      ))}
    </FormDialog>
  );
}
