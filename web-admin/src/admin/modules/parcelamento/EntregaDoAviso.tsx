import { Alert, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { DocumentoLink } from '@/shared/documentos';
import { useCan, useToday } from '@/shared/session';
import { DateInput, DialogButton, FormDialog, notify } from '@/shared/ui';
import {
  RegistrarEntregaDoAvisoDeRescisao,
  type ParcelamentoDoBalcaoFragment as Acordo,
} from './parcelamentos.generated';

function Registrar({ parcelamentoId, onClose }: { parcelamentoId: string; onClose: () => void }) {
  const registrar = useMutation(RegistrarEntregaDoAvisoDeRescisao);
  const form = useForm({ initialValues: { dia: useToday(), comprovante: '' } });
  return (
    <FormDialog
      title="Entrega do aviso de rescisão"
      submit="Registrar e contar o prazo"
      form={form}
      onClose={onClose}
      onSubmit={(dados) => registrar({ input: { parcelamentoId, ...dados } }).then(() => notify('Entrega registrada.'))}
    >
      <Text size="sm">
        O prazo conta deste dia. Se o atraso não for pago nele, o parcelamento é rescindido sozinho.
      </Text>
      <DateInput label="Postado ou visto em" required w="10rem" {...form.getInputProps('dia')} />
      <TextInput
        label="Comprovante"
        description="O código de rastreio, ou quem assinou o recibo."
        required
        maxLength={200}
        data-autofocus
        {...form.getInputProps('comprovante')}
      />
    </FormDialog>
  );
}

export function EntregaDoAviso({ acordo }: { acordo: Acordo }) {
  const can = useCan();
  if (!acordo.avisoAEntregar) return null;
  return (
    <Alert color="yellow" role="note" title="O aviso de rescisão ainda não foi entregue">
      <Group justify="space-between">
        <span>
          Não há e-mail, ou ele falhou. Poste ou entregue em mãos:{' '}
          <DocumentoLink documento={acordo.documentos.at(-1)} />
        </span>
        {can('parcelamentos.firmar') && (
          <DialogButton size="xs" dialog={(close) => <Registrar parcelamentoId={acordo.id} onClose={close} />}>
            Registrar a entrega
          </DialogButton>
        )}
      </Group>
    </Alert>
  );
}
