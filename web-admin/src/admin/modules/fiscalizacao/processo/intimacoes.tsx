import { Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { descreverBloqueio } from '@/shared/fiscalizacao';
import { useAnexos } from '@/shared/pecas';
import { prazoDosValores, PrazoFields, valoresDoPrazo } from '@/shared/processos';
import { FormDialog, notify } from '@/shared/ui';
import { linhasDe } from '../documentos';
import type { AtoProps } from './ordem';
import { IniciarFiscalizacao, IntimarNaFiscalizacao } from './processo.generated';

function usePedido({ ordem, sobre }: AtoProps, usuais: readonly string[]) {
  const { anexos, enviando, campo } = useAnexos();
  const form = useForm({
    initialValues: { texto: '', documentos: usuais.join('\n'), prazo: valoresDoPrazo(ordem.tipo.prazoDosDocumentos) },
  });
  const { texto, documentos, prazo } = form.values;
  const input = { ...sobre, anexos, texto, documentos: linhasDe(documentos), prazo: prazoDosValores(prazo) };
  const campos = (
    <>
      <Textarea
        label="Documentos a apresentar"
        description="Um por linha."
        rows={4}
        resize="vertical"
        {...form.getInputProps('documentos')}
      />
      <PrazoFields form={form} path="prazo" label="Prazo, da ciência" required />
      {campo()}
    </>
  );
  return { form, input, campos, enviando };
}

export function Iniciar(props: AtoProps) {
  const { ordem, onClose } = props;
  const iniciar = useMutation(IniciarFiscalizacao);
  const { form, input, campos, enviando } = usePedido(props, ordem.tipo.documentos);
  const declaracoes = ordem.bloqueiaDeclaracoes && ordem.tributos.some(({ dosLivros }) => dosLivros);
  return (
    <FormDialog
      title="Termo de início de fiscalização"
      size="lg"
      form={form}
      submit="Enviar o termo de início"
      disabled={enviando}
      onSubmit={() => iniciar({ input }).then(() => notify('Termo de início enviado.'))}
      onClose={onClose}
    >
      <Text size="sm">
        O termo e a ordem de serviço vão para a caixa postal do contribuinte. Com a ciência, ele passa a ver o processo,
        e perde a denúncia espontânea.{' '}
        {(declaracoes || ordem.bloqueiaGuias) &&
          descreverBloqueio({ ...ordem, declaracoes, guias: ordem.bloqueiaGuias })}
      </Text>
      <Textarea label="Informações adicionais" rows={2} resize="vertical" {...form.getInputProps('texto')} />
      {campos}
    </FormDialog>
  );
}

export function Intimar(props: AtoProps) {
  const intimar = useMutation(IntimarNaFiscalizacao);
  const { form, input, campos, enviando } = usePedido(props, []);
  return (
    <FormDialog
      title="Intimação fiscal"
      size="lg"
      form={form}
      submit="Enviar a intimação"
      disabled={enviando}
      onSubmit={() => intimar({ input }).then(() => notify('Intimação enviada.'))}
      onClose={props.onClose}
    >
      <Textarea
        label="O que o contribuinte deve fazer"
        required
        rows={3}
        resize="vertical"
        data-autofocus
        {...form.getInputProps('texto')}
      />
      {campos}
    </FormDialog>
  );
}
