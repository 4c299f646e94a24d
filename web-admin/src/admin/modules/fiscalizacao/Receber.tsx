import { Checkbox, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { PecaLink } from '@/shared/pecas';
import type { PecaFragment } from '@/shared/pecas/pecas.generated';
import { Dialog, Form } from '@/shared/ui';
import { EscolhaDeDocumentos, linhasDe } from './documentos';
import { ReceberDocumentosDaFiscalizacao } from './fiscalizacao.generated';

interface ReceberProps {
  processoId: string;
  pendentes: readonly { id: string; nome: string }[];
  onClose: () => void;
}

/** On the case's page, and at the counter by somebody who cannot open it. */
export function Receber({ processoId, pendentes, onClose }: ReceberProps) {
  const receber = useMutation(ReceberDocumentosDaFiscalizacao);
  const [termo, setTermo] = useState<PecaFragment>();
  const form = useForm({
    initialValues: { documentoIds: [] as string[], outros: '', portador: '', observacoes: '', emPapel: true },
  });

  async function enviar({ outros, ...valores }: typeof form.values) {
    const { receberDocumentos } = await receber({ input: { ...valores, processoId, outros: linhasDe(outros) } });
    setTermo(receberDocumentos.termo);
  }

  return (
    <Dialog title="Receber documentos" onClose={onClose}>
      {termo ? (
        <Stack gap="sm" role="status">
          <Text size="sm">Documentos recebidos. Imprima o termo para quem os entregou.</Text>
          <PecaLink peca={termo} />
        </Stack>
      ) : (
        <Form form={form} submit="Emitir o termo de recebimento" onSubmit={enviar} onCancel={onClose}>
          <EscolhaDeDocumentos
            label="Dos que foram pedidos"
            documentos={pendentes}
            {...form.getInputProps('documentoIds')}
          />
          <Textarea label="Outros documentos" description="Um por linha." rows={2} {...form.getInputProps('outros')} />
          <TextInput label="Quem entregou" required maxLength={120} {...form.getInputProps('portador')} />
          <TextInput label="Observações" maxLength={500} {...form.getInputProps('observacoes')} />
          <Checkbox
            label="Vieram em papel, e serão devolvidos"
            {...form.getInputProps('emPapel', { type: 'checkbox' })}
          />
        </Form>
      )}
    </Dialog>
  );
}
