import { Checkbox, NativeSelect, PasswordInput, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { emBase64 } from '@/shared/em-base64';
import { FormDialog, notify } from '@/shared/ui';
import { SalvarApiBancaria, type ApiDoBancoFragment, type ConvenioDaApiFragment } from './apis-bancarias.generated';
import { NOMES, tiposPara } from './tipos';

/** A certificate and its key in two PEM files become one. */
const juntar = (arquivos: readonly File[]) =>
  new Blob(arquivos.length > 1 ? arquivos.flatMap((arquivo) => [arquivo, '\n']) : [...arquivos]);

interface Props {
  api?: ApiDoBancoFragment;
  /** Those that may be chosen. */
  convenios: readonly ConvenioDaApiFragment[];
  onClose: () => void;
}

export function FormularioDeApi({ api, convenios, onClose }: Props) {
  const salvar = useMutation(SalvarApiBancaria);
  const [arquivos, setArquivos] = useState<File[]>([]);
  const { tipo: tipoSalvo = 'PIX', endereco = '', enderecoDoToken = '', cliente = '', ativa = true } = api ?? {};
  const form = useForm({
    initialValues: {
      ...{ convenioId: convenios[0]?.id ?? '', tipo: tipoSalvo, endereco, enderecoDoToken, cliente, ativa },
      ...{ segredo: '', chaveDaAplicacao: '', certificado: '', senhaDoCertificado: '', semCertificado: false },
      autoridade: api?.autoridade ?? '',
    },
  });
  const tipos = convenios.filter(({ id }) => id === form.values.convenioId).flatMap(tiposPara);
  const tipo = tipos.find((um) => um === form.values.tipo) ?? tipos[0] ?? tipoSalvo;
  const segredo = { required: !api, autoComplete: 'new-password', placeholder: api && 'O que está guardado' };

  async function enviar(campos: typeof form.values) {
    await salvar({
      input: { ...campos, tipo, certificado: arquivos.length > 0 ? await emBase64(juntar(arquivos)) : null },
    });
    notify('API salva.');
  }

  return (
    <FormDialog
      title={api ? 'Alterar a API' : 'Nova API'}
      size="lg"
      form={form}
      submit="Salvar"
      onSubmit={enviar}
      onClose={onClose}
    >
      <SimpleGrid cols={{ sm: 2 }}>
        <NativeSelect
          label="Convênio"
          data={convenios.map(({ id, nome, numero }) => ({ value: id, label: `${nome} (${numero})` }))}
          data-autofocus
          {...form.getInputProps('convenioId')}
        />
        <NativeSelect
          label="API"
          data={tipos.map((value) => ({ value, label: NOMES[value] }))}
          {...form.getInputProps('tipo')}
          value={tipo}
        />
      </SimpleGrid>
      <TextInput
        label="Endereço da API"
        description="Como o banco o informa, até a versão. Se um endereço mudar, digite os segredos de novo."
        required
        {...form.getInputProps('endereco')}
      />
      <TextInput label="Endereço do token" required {...form.getInputProps('enderecoDoToken')} />
      <SimpleGrid cols={{ sm: 2 }}>
        <TextInput label="Client ID" required autoComplete="off" {...form.getInputProps('cliente')} />
        <PasswordInput label="Client secret" {...segredo} {...form.getInputProps('segredo')} />
      </SimpleGrid>
      <PasswordInput
        label="Chave da aplicação"
        description="Só o Banco do Brasil a pede: é a do seu portal de desenvolvedores."
        {...segredo}
        required={!api && tipo !== 'PIX'}
        {...form.getInputProps('chaveDaAplicacao')}
      />
      <TextInput
        type="file"
        multiple
        data-path="certificado"
        label="Certificado"
        description={`Um PFX, ou o certificado e a chave em PEM.${api?.titularDoCertificado ? ' Sem outro, fica o atual.' : ''}`}
        styles={{ input: { paddingBlock: 4, lineHeight: 1.5 } }}
        error={form.errors.certificado}
        onChange={({ currentTarget }) => {
          setArquivos([...(currentTarget.files ?? [])]);
          form.clearFieldError('certificado');
        }}
      />
      {arquivos.length > 0 && (
        <PasswordInput
          label="Senha do certificado"
          autoComplete="new-password"
          {...form.getInputProps('senhaDoCertificado')}
        />
      )}
      {api?.titularDoCertificado && arquivos.length === 0 && (
        <Checkbox
          label="Apagar o certificado guardado"
          {...form.getInputProps('semCertificado', { type: 'checkbox' })}
        />
      )}
      <Textarea
        label="Autoridade do banco"
        description="Só se o banco usa uma autoridade certificadora própria: cole o certificado dela, em PEM."
        rows={2}
        spellCheck={false}
        {...form.getInputProps('autoridade')}
      />
      {api && (
        <Checkbox
          label="Ativa"
          description="Parada, nada é enviado nem consultado, e as guias novas saem com o Pix estático. As cobranças já criadas ainda podem ser pagas."
          {...form.getInputProps('ativa', { type: 'checkbox' })}
        />
      )}
    </FormDialog>
  );
}
