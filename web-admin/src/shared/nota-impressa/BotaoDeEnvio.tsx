import { Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconMail } from '@tabler/icons-react';
import { useMutation, useQuery } from '../api';
import type { OrigemDaNfse } from '../iss/iss.generated';
import { DialogButton, FormDialog, notify } from '../ui';
import { EnviarNotaPorEmail, RemetenteDaNota } from './nota-impressa.generated';

function Envio({ para, onClose, ...nota }: { nfseId: string; empresaId: string; para: string; onClose: () => void }) {
  const form = useForm({ initialValues: { para, comentario: '' } });
  const enviarNota = useMutation(EnviarNotaPorEmail);

  async function enviar({ para: emails, comentario }: typeof form.values) {
    await enviarNota({ input: { ...nota, para: emails.split(/[\s,;]+/).filter(Boolean), comentario } });
    notify('A nota segue por e-mail em instantes.');
  }

  return (
    <FormDialog title="Enviar por e-mail" submit="Enviar a nota" form={form} onClose={onClose} onSubmit={enviar}>
      <TextInput
        label="Para"
        description="Até cinco e-mails, separados por vírgula."
        required
        inputMode="email"
        autoCapitalize="none"
        data-autofocus
        {...form.getInputProps('para')}
      />
      <Textarea label="Comentário" rows={3} maxLength={500} {...form.getInputProps('comentario')} />
    </FormDialog>
  );
}

interface Props {
  nfseId: string;
  origem: OrigemDaNfse;
  /** Whether the user may act for the provider. If omitted, they may. */
  agePor?: (empresaId: string) => boolean;
}

export default function BotaoDeEnvio({ nfseId, origem, agePor = () => true }: Props) {
  const daqui = origem === 'MUNICIPAL' || origem === 'AVULSA';
  const nota = useQuery(RemetenteDaNota, { id: nfseId }, { enabled: daqui }).data?.nfse;
  const empresaId = nota?.empresa?.id;
  if (!empresaId || !agePor(empresaId)) return null;
  const para = nota.dps.tomador?.email ?? '';
  return (
    <DialogButton
      icon={IconMail}
      dialog={(close) => <Envio nfseId={nfseId} empresaId={empresaId} para={para} onClose={close} />}
    >
      Enviar por e-mail
    </DialogButton>
  );
}
