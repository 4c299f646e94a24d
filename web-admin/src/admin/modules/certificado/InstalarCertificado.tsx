import { PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { emBase64 } from '@/shared/em-base64';
import { FormDialog, notify } from '@/shared/ui';
import { InstalarCertificadoDoMunicipio } from './certificado.generated';

export function InstalarCertificado({ onClose }: { onClose: () => void }) {
  const instalar = useMutation(InstalarCertificadoDoMunicipio);
  const [arquivo, setArquivo] = useState<File>();
  const form = useForm({ initialValues: { arquivo: '', senha: '' } });

  async function enviar({ senha }: typeof form.values) {
    await instalar({ input: { arquivo: arquivo ? await emBase64(arquivo) : '', senha } });
    notify('Certificado instalado.');
  }

  return (
    <FormDialog title="Instalar certificado" form={form} submit="Instalar" onSubmit={enviar} onClose={onClose}>
      <TextInput
        type="file"
        accept=".pfx,.p12"
        data-path="arquivo"
        data-autofocus
        label="Arquivo"
        description="O e-CNPJ A1 do município, em .pfx ou .p12. Ele toma o lugar do atual, cuja chave é apagada."
        styles={{ input: { paddingBlock: 4, lineHeight: 1.5 } }}
        error={form.errors.arquivo}
        onChange={({ currentTarget }) => {
          setArquivo(currentTarget.files?.[0]);
          form.clearFieldError('arquivo');
        }}
      />
      <PasswordInput
        label="Senha"
        description="Só abre o arquivo. Não é guardada."
        autoComplete="new-password"
        {...form.getInputProps('senha')}
      />
    </FormDialog>
  );
}
