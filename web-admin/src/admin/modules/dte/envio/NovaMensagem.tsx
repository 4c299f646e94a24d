import { Box, Checkbox, Group, NativeSelect, Radio, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { lerCpfCnpj } from '@core/kernel';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useQuery } from '@/shared/api';
import { useAnexos } from '@/shared/pecas';
import { prazoDosValores, PrazoFields, valoresDoPrazo } from '@/shared/processos';
import { Empty, Form, isId, Loaded, Page, Section, useParam } from '@/shared/ui';
import { DteDoContribuinte } from '../mensagens.generated';
import { TiposDeMensagem, type TipoDeMensagemFragment } from '../tipos/tipos.generated';
import { ConferenciaDeMuitos, ConferenciaDeUm } from './Conferencia';
import { GruposDoDte } from './envio.generated';

const AJUDA = [
  'O contribuinte vê o assunto antes de abrir a mensagem, e por isso ele não deve trazer valores nem o teor. O aviso por e-mail ou SMS diz apenas que há algo a ler.',
  'Antes do envio, uma conferência mostra a quem a mensagem chega e que prazos ela abre.',
];

/** Without their masks, the longest list still fits in one request. */
const lerLista = (colada: string) =>
  colada
    .split(/[\s,;"']+/)
    .filter(Boolean)
    .map((digitado) => lerCpfCnpj(digitado) ?? digitado);

interface Props {
  tipos: readonly [TipoDeMensagemFragment, ...TipoDeMensagemFragment[]];
  pessoa: Pessoa | null;
}

function Formulario({ tipos, pessoa }: Props) {
  const tipoDe = (codigo: string) => tipos.find((um) => um.codigo === codigo) ?? tipos[0];
  const [inicial] = useParam('para', 'um', (dado) => dado === 'grupo');
  const form = useForm({
    initialValues: {
      ...{ para: inicial, pessoa, grupo: 'aderentes', lista: '' },
      ...{ tipo: tipos[0].codigo, assunto: '', texto: '', prazo: valoresDoPrazo(tipos[0].prazo), reservado: false },
    },
    onValuesChange(agora, antes) {
      if (agora.tipo !== antes.tipo) form.setFieldValue('prazo', valoresDoPrazo(tipoDe(agora.tipo).prazo));
    },
  });
  const grupos = useQuery(GruposDoDte, {}).data?.gruposDeDestinatarios ?? [];
  const { anexos, enviando, campo } = useAnexos();
  const [conferindo, setConferindo] = useState(false);

  const { para, pessoa: escolhida, grupo, lista, prazo, ...escrito } = form.values;
  const tipo = tipoDe(escrito.tipo);
  const conteudo = { ...escrito, anexos, prazo: tipo.exigeCiencia ? prazoDosValores(prazo) : null };
  const mensagem = { tipo, conteudo, onClose: () => setConferindo(false) };
  const conferencia = () =>
    para === 'um' ? (
      escolhida && <ConferenciaDeUm {...mensagem} pessoa={escolhida} />
    ) : (
      <ConferenciaDeMuitos {...mensagem} muitos={para === 'grupo' ? { grupo } : { cpfCnpjs: lerLista(lista) }} />
    );

  function conferir() {
    setConferindo(true);
    return Promise.resolve();
  }

  return (
    <>
      <Form form={form} submit="Conferir o envio" disabled={enviando} onSubmit={conferir}>
        <Radio.Group label="Para" {...form.getInputProps('para')}>
          <Group mt={6}>
            <Radio value="um" label="Um contribuinte" />
            <Radio value="grupo" label="Um grupo" />
            <Radio value="lista" label="Uma lista" />
          </Group>
        </Radio.Group>
        {para === 'um' && <PessoaInput label="Contribuinte" required {...form.getInputProps('pessoa')} />}
        {para === 'grupo' && (
          <NativeSelect
            label="Grupo"
            description="Quem não tem CPF ou CNPJ no cadastro fica de fora."
            required
            data={grupos.map(({ codigo, nome }) => ({ value: codigo, label: nome }))}
            {...form.getInputProps('grupo')}
          />
        )}
        {para === 'lista' && (
          <Textarea
            label="CPFs e CNPJs"
            description="Cole uma coluna de planilha, com até 50.000 números."
            required
            rows={5}
            {...form.getInputProps('lista')}
          />
        )}
        <NativeSelect
          label="Tipo"
          description={tipo.exigeCiencia ? 'Abri-la dá ciência, com termo.' : 'Apenas informa.'}
          data={tipos.map(({ codigo, nome }) => ({ value: codigo, label: nome }))}
          {...form.getInputProps('tipo')}
        />
        <TextInput label="Assunto" required maxLength={150} {...form.getInputProps('assunto')} />
        <Textarea label="Texto" required autosize minRows={6} maxLength={20_000} {...form.getInputProps('texto')} />
        {tipo.exigeCiencia && (
          <PrazoFields form={form} path="prazo" label="Prazo depois da ciência" required={Boolean(tipo.prazo)} />
        )}
        {campo()}
        <Checkbox
          label="Na prefeitura, só o meu setor a lê"
          {...form.getInputProps('reservado', { type: 'checkbox' })}
        />
      </Form>
      {conferindo && conferencia()}
    </>
  );
}

function ComOsTipos({ pessoa = null }: { pessoa?: Pessoa | null }) {
  return (
    <Loaded query={useQuery(TiposDeMensagem, {})}>
      {({ tiposDeComunicacao }) => {
        const [primeiro, ...outros] = tiposDeComunicacao.filter(({ ativo, doSistema }) => ativo && !doSistema);
        if (primeiro) return <Formulario tipos={[primeiro, ...outros]} pessoa={pessoa} />;
        return <Empty title="Nenhum tipo de mensagem está em uso">Ative um em Tipos de mensagem.</Empty>;
      }}
    </Loaded>
  );
}

export default function NovaMensagem() {
  const [id] = useParam('para', '', isId);
  const query = useQuery(DteDoContribuinte, { id }, { enabled: id !== '' });
  return (
    <Page title="Nova mensagem" help={AJUDA} back={{ to: '/dte', label: 'Mensagens do DT-e' }}>
      <Box maw="46rem">
        <Section>
          {id ? (
            <Loaded query={query}>{({ contribuinte }) => <ComOsTipos pessoa={contribuinte} />}</Loaded>
          ) : (
            <ComOsTipos />
          )}
        </Section>
      </Box>
    </Page>
  );
}
