import { Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPaperclip } from '@tabler/icons-react';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useAnexos } from '@/shared/pecas';
import { DialogButton, FormDialog, notify } from '@/shared/ui';
import { Documentos, type DocumentoPedido } from '../pedidos/Documentos';
import {
  DesistirPeloPortal,
  JuntarPeloPortal,
  ResponderPeloPortal,
  type ExigenciaParaMimFragment,
} from './meus-processos.generated';

interface PeticaoProps {
  title: string;
  submit: string;
  documentos?: readonly DocumentoPedido[];
  enviar: (escrito: { texto: string; anexos: ReturnType<typeof useAnexos>['anexos'] }) => Promise<unknown>;
  onClose: () => void;
}

function Peticao({ documentos = [], enviar, ...dialogo }: PeticaoProps) {
  const [form, anexos] = [useForm({ initialValues: { texto: '' } }), useAnexos()];
  return (
    <FormDialog
      {...dialogo}
      form={form}
      disabled={anexos.enviando}
      onSubmit={({ texto }) =>
        enviar({ texto, anexos: anexos.anexos }).then(() => notify('Enviado, e já juntado ao processo.'))
      }
    >
      <Textarea label="Mensagem" required rows={4} resize="vertical" data-autofocus {...form.getInputProps('texto')} />
      <Documentos pedidos={documentos} anexos={anexos} />
      <Text size="sm" c="dimmed">
        O que for enviado fica no processo, e não pode ser apagado.
      </Text>
    </FormDialog>
  );
}

export function ResponderExigencia({ exigencia: { id, documentos } }: { exigencia: ExigenciaParaMimFragment }) {
  const responder = useMutation(ResponderPeloPortal);
  return (
    <DialogButton
      variant="filled"
      dialog={(close) => (
        <Peticao
          title="Resposta à prefeitura"
          submit="Enviar a resposta"
          documentos={documentos}
          enviar={(escrito) => responder({ input: { exigenciaId: id, ...escrito } })}
          onClose={close}
        />
      )}
    >
      Responder
    </DialogButton>
  );
}

export function EnviarDocumentos({ processoId }: { processoId: string }) {
  const juntar = useMutation(JuntarPeloPortal);
  return (
    <DialogButton
      size="sm"
      icon={IconPaperclip}
      dialog={(close) => (
        <Peticao
          title="Juntar ao processo"
          submit="Enviar ao processo"
          enviar={(escrito) => juntar({ input: { processoId, ...escrito } })}
          onClose={close}
        />
      )}
    >
      Juntar documentos
    </DialogButton>
  );
}

export function Desistir({ processoId, passo }: { processoId: string; passo: number }) {
  const desistir = useMutation(DesistirPeloPortal);
  return (
    <Confirm
      label="Desistir"
      title="Desistir do pedido?"
      reason="Fica registrado no processo."
      done="O pedido foi encerrado."
      size="sm"
      danger
      action={(motivo) => desistir({ input: { processoId, passo, motivo } })}
    >
      O processo é encerrado sem decisão. Para pedir de novo, será preciso abrir outro.
    </Confirm>
  );
}
