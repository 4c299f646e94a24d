import { Alert, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useMutation } from '@/shared/api';
import { useAnexos } from '@/shared/pecas';
import { Perguntas, respostasIniciais, respostasParaEnviar } from '@/shared/processos';
import { Form, notify } from '@/shared/ui';
import { ehDaConta } from '../palavras';
import {
  AbrirProcessoNoGabinete,
  type ImovelDoNovoProcessoFragment,
  type TipoAAbrirNoGabineteFragment,
} from './abertura.generated';
import { EscolhaDeDebitos, EscolhaDeEmpresa, EscolhaDeImovel } from './objetos';

/** What is known from the register whose page led here. */
export interface Partes {
  pessoa: Pessoa | null;
  imovel: ImovelDoNovoProcessoFragment | null;
  empresaId: string;
}

function rotuloDoTexto({ categoria, perguntas }: TipoAAbrirNoGabineteFragment): string {
  if (categoria === 'INTERNO') return 'Motivo da abertura';
  // A service's own form has already asked what they want.
  return !ehDaConta(categoria) && perguntas.length > 0 ? 'Observações' : 'O que o interessado pede ou relata';
}

export function Pedido({ tipo, partes }: { tipo: TipoAAbrirNoGabineteFragment; partes: Partes }) {
  const { codigo, categoria, objeto, perguntas, documentos, instrucoes } = tipo;
  const [abrir, navigate] = [useMutation(AbrirProcessoNoGabinete), useNavigate()];
  const { anexos, enviando, campo } = useAnexos();
  const form = useForm({
    initialValues: {
      ...partes,
      debitoIds: [] as string[],
      assunto: '',
      texto: '',
      respostas: respostasIniciais(perguntas),
    },
  });
  const contribuinteId = form.values.pessoa?.id;

  async function enviar({ imovel, empresaId, debitoIds, assunto, texto, respostas }: typeof form.values) {
    const objetos = { imovelId: imovel?.id, empresaId: empresaId || null, debitoIds };
    const { abrirProcesso } = await abrir({
      input: {
        tipo: codigo,
        contribuinteId,
        ...objetos,
        assunto,
        texto,
        anexos,
        respostas: respostasParaEnviar(respostas),
      },
    });
    notify(`Processo nº ${abrirProcesso.processo.numero} aberto.`);
    await navigate(`/processos/${abrirProcesso.processo.id}`);
  }

  return (
    <Form form={form} submit="Abrir o processo" disabled={enviando} onSubmit={enviar}>
      {instrucoes && (
        <Alert color="blue" role="note" style={{ whiteSpace: 'pre-line' }}>
          {instrucoes}
        </Alert>
      )}
      <PessoaInput
        label="Interessado"
        creatable
        required={categoria === 'SERVICO' || objeto === 'EMPRESA' || objeto === 'DEBITOS'}
        {...form.getInputProps('pessoa')}
        onChange={(pessoa) => form.setValues({ pessoa, empresaId: '', debitoIds: [] })}
      />
      {(objeto === 'IMOVEL' || partes.imovel) && (
        <EscolhaDeImovel
          contribuinteId={contribuinteId}
          required={objeto === 'IMOVEL'}
          {...form.getInputProps('imovel')}
        />
      )}
      {(objeto === 'EMPRESA' || partes.empresaId) && (
        <EscolhaDeEmpresa
          contribuinteId={contribuinteId}
          required={objeto === 'EMPRESA'}
          {...form.getInputProps('empresaId')}
        />
      )}
      {objeto === 'DEBITOS' && contribuinteId && (
        <EscolhaDeDebitos
          contribuinteId={contribuinteId}
          keys={form.values.debitoIds}
          onChange={(ids) => form.setFieldValue('debitoIds', ids)}
        />
      )}
      <Perguntas perguntas={perguntas} form={form} />
      <TextInput
        label="Assunto"
        description="Um resumo, para as listas. Em branco, fica o nome do tipo."
        maxLength={150}
        {...form.getInputProps('assunto')}
      />
      <Textarea
        label={rotuloDoTexto(tipo)}
        rows={4}
        resize="vertical"
        required={ehDaConta(categoria)}
        {...form.getInputProps('texto')}
      />
      {documentos.map(({ nome, obrigatorio }) =>
        campo({ rotulo: nome, hint: obrigatorio ? 'Obrigatório' : 'Opcional' }),
      )}
      {campo({ label: documentos.length > 0 ? 'Outros anexos' : undefined })}
    </Form>
  );
}
