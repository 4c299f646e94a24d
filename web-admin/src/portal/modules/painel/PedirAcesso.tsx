import { NativeSelect, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useComprovante } from '@/portal/use-comprovante';
import { useMutation } from '@/shared/api';
import { qualidadesDe } from '@/shared/representacao/palavras';
import { CpfCnpjInput, FormDialog, notify } from '@/shared/ui';
import { SolicitarVinculo } from './conta.generated';

export function PedirAcesso({ cpf, onClose }: { cpf: string; onClose: () => void }) {
  const solicitar = useMutation(SolicitarVinculo);
  const form = useForm({ initialValues: { cpfCnpj: cpf, qualidade: '', observacao: '' } });
  const comprovante = useComprovante('vinculo');
  const opcoes = qualidadesDe(form.values.cpfCnpj);
  const qualidade = (opcoes.find(({ value }) => value === form.values.qualidade) ?? opcoes[0])?.value ?? 'TITULAR';

  async function enviar(valores: typeof form.values) {
    await solicitar({ input: { ...valores, qualidade, arquivoId: comprovante.arquivoId } });
    notify('Pedido enviado. A resposta aparece aqui.');
  }

  return (
    <FormDialog
      title="Pedir acesso"
      submit="Enviar pedido"
      form={form}
      disabled={comprovante.enviando}
      onSubmit={enviar}
      onClose={onClose}
    >
      <CpfCnpjInput label="CPF ou CNPJ" required data-autofocus {...form.getInputProps('cpfCnpj')} />
      <NativeSelect label="Você é" data={opcoes} {...form.getInputProps('qualidade')} value={qualidade} />
      {comprovante.campo(qualidade)}
      <Textarea label="Observação (opcional)" maxLength={500} {...form.getInputProps('observacao')} />
    </FormDialog>
  );
}
