import { Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { useAnexos } from '@/shared/pecas';
import { Perguntas, respostasIniciais, respostasParaEnviar } from '@/shared/processos';
import { Form } from '@/shared/ui';
import { Documentos } from './Documentos';
import { PedirPeloPortal, type ServicoDoCatalogoFragment } from './pedidos.generated';

export interface Protocolo {
  readonly id: string;
  readonly numero: string;
}

interface Props {
  servico: ServicoDoCatalogoFragment;
  /** Where its writer was, for a form that asks. */
  pagina?: string;
  onSent: (protocolo: Protocolo) => void;
  onCancel?: () => void;
}

/** To the ouvidoria or to support, in the account's own name. */
export function Mensagem({ servico: { codigo, perguntas, documentos }, pagina = '', onSent, onCancel }: Props) {
  const respostas = respostasIniciais(perguntas, [{ nome: 'pagina', valor: pagina }]);
  const form = useForm({ initialValues: { assunto: '', texto: '', respostas } });
  const [anexos, pedir] = [useAnexos(), useMutation(PedirPeloPortal)];

  async function enviar(valores: typeof form.values) {
    const input = {
      ...valores,
      tipo: codigo,
      respostas: respostasParaEnviar(valores.respostas),
      anexos: anexos.anexos,
    };
    onSent((await pedir({ input })).enviado.processo);
  }

  return (
    <Form form={form} submit="Enviar a mensagem" disabled={anexos.enviando} onSubmit={enviar} onCancel={onCancel}>
      <Perguntas perguntas={perguntas} form={form} />
      <TextInput label="Assunto" required maxLength={150} {...form.getInputProps('assunto')} />
      <Textarea label="Mensagem" required rows={5} resize="vertical" {...form.getInputProps('texto')} />
      <Documentos pedidos={documentos} anexos={anexos} />
    </Form>
  );
}
