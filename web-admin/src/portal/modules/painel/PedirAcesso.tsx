import { Button, Group, NativeSelect, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { upload, useMutation } from '@/shared/api';
import { qualidadesDe, type Qualidade } from '@/shared/representacao/palavras';
import { CpfCnpjInput, FileDrop, FormDialog, notify } from '@/shared/ui';
import { SolicitarVinculo } from './conta.generated';

const COMPROVANTES: Record<Qualidade, string> = {
  TITULAR: 'Uma foto sua segurando a identidade ou a CNH.',
  ADMINISTRADOR: 'O contrato social e a sua identidade, em um só arquivo.',
  INVENTARIANTE: 'O termo de inventariante e a sua identidade, em um só arquivo.',
  REPRESENTANTE_LEGAL: 'O termo que nomeia você e a sua identidade, em um só arquivo.',
};

export function PedirAcesso({ cpf, onClose }: { cpf: string; onClose: () => void }) {
  const solicitar = useMutation(SolicitarVinculo);
  const form = useForm({ initialValues: { cpfCnpj: cpf, qualidade: '', observacao: '' } });
  const [arquivo, setArquivo] = useState<{ id: string; nome: string }>();
  const [enviando, setEnviando] = useState(false);
  const opcoes = qualidadesDe(form.values.cpfCnpj);
  const qualidade = (opcoes.find(({ value }) => value === form.values.qualidade) ?? opcoes[0])?.value ?? 'TITULAR';

  async function anexar(file: File, onProgress: (percent: number) => void) {
    setEnviando(true);
    setArquivo(
      await upload(file, { parameters: { finalidade: 'vinculo' }, onProgress }).finally(() => setEnviando(false)),
    );
  }

  async function enviar(valores: typeof form.values) {
    await solicitar({ input: { ...valores, qualidade, arquivoId: arquivo?.id } });
    notify('Pedido enviado. A resposta aparece aqui.');
  }

  return (
    <FormDialog
      title="Pedir acesso"
      submit="Enviar pedido"
      form={form}
      disabled={enviando}
      onSubmit={enviar}
      onClose={onClose}
    >
      <CpfCnpjInput label="CPF ou CNPJ" required data-autofocus {...form.getInputProps('cpfCnpj')} />
      <NativeSelect label="Você é" data={opcoes} {...form.getInputProps('qualidade')} value={qualidade} />
      {arquivo ? (
        <Group justify="space-between" wrap="nowrap">
          <Text size="sm" truncate>
            Anexado: {arquivo.nome}
          </Text>
          <Button variant="subtle" size="sm" flex="none" onClick={() => setArquivo(undefined)}>
            Trocar
          </Button>
        </Group>
      ) : (
        <FileDrop
          label="Anexar documento"
          hint={`${COMPROVANTES[qualidade]} Foto ou PDF, até 8 MB. Sem documento, a prefeitura pode pedir que você vá ao atendimento.`}
          accept="image/*,application/pdf"
          onFile={anexar}
        />
      )}
      <Textarea label="Observação (opcional)" maxLength={500} {...form.getInputProps('observacao')} />
    </FormDialog>
  );
}
