import { Alert, Badge, Button, Checkbox, Group, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconAlertTriangle, IconBuildingBank } from '@tabler/icons-react';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { DataTable, Empty, FormDialog, Loaded, NewButton, notify, Page, Section, type Column } from '@/shared/ui';
import { Exemplo } from '../Exemplo';
import { ConveniosBancarios, SalvarConvenio, type ConveniosBancariosQuery } from './convenios.generated';

type Convenio = ConveniosBancariosQuery['convenios'][number];

const AJUDA = [
  'Cadastre cada banco com que o município tem convênio de arrecadação. Todos mandam arquivos de retorno, mas só um emite as novas guias.',
  'A chave Pix do convênio que emite vai no QR code de cada guia. As guias já emitidas não mudam e continuam valendo.',
];

const digitos = (quantos: number, problema: string) => (texto: string) =>
  new RegExp(`^\\d{${quantos}}$`).test(texto.trim()) ? null : problema;

const semZeros = (numero: string) => numero.trim().toUpperCase().replace(/^0+/, '');

function Salvar({ convenio, todos, onClose }: { convenio: Convenio | null; todos: Convenio[]; onClose: () => void }) {
  const salvar = useMutation(SalvarConvenio);
  const { banco = '', numero = '', emissor, chavePix = null } = convenio ?? {};
  const form = useForm({
    initialValues: {
      banco,
      numero,
      emissor: emissor ?? '',
      chavePix: chavePix ?? '',
      emite: convenio?.emite ?? !todos.some((um) => um.emite && !um.exemplo),
    },
    validate: {
      banco: digitos(3, 'São três dígitos, como 001.'),
      emissor: digitos(4, 'São quatro dígitos.'),
      numero: (texto, valores) =>
        !convenio && todos.some((um) => um.banco === valores.banco.trim() && semZeros(um.numero) === semZeros(texto))
          ? 'Este convênio já está cadastrado.'
          : null,
    },
  });
  const gravar = (valores: typeof form.values) =>
    salvar({ input: { ...valores, chavePix: valores.chavePix.trim() || null } }).then(() => notify('Convênio salvo.'));

  const fixo = convenio && { readOnly: true, variant: 'filled' };
  const chaveEmUso = todos.find(({ emite }) => emite)?.chavePix;
  const novaChave = form.values.chavePix.trim();
  return (
    <FormDialog
      title={convenio ? 'Editar convênio' : 'Novo convênio'}
      submit="Salvar convênio"
      size="lg"
      form={form}
      onSubmit={gravar}
      onClose={onClose}
    >
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs">
        <TextInput
          label="Código do banco"
          required
          maxLength={3}
          inputMode="numeric"
          {...fixo}
          data-autofocus={!convenio || undefined}
          {...form.getInputProps('banco')}
        />
        <TextInput
          label="Número do convênio"
          description="Como vem no retorno."
          required
          maxLength={20}
          {...fixo}
          {...form.getInputProps('numero')}
        />
        <TextInput
          label="Código na FEBRABAN"
          description="O do município."
          required
          maxLength={4}
          inputMode="numeric"
          {...form.getInputProps('emissor')}
        />
      </SimpleGrid>
      <TextInput
        label="Chave Pix"
        description="CNPJ, e-mail, telefone ou chave aleatória. Sem ela, as guias saem só com o código de barras."
        autoComplete="off"
        {...form.getInputProps('chavePix')}
      />
      <Checkbox
        label="Emitir as novas guias por este convênio"
        description={convenio?.emite && 'Para trocar, marque esta opção em outro convênio.'}
        disabled={convenio?.emite}
        {...form.getInputProps('emite', { type: 'checkbox' })}
      />
      {form.values.emite && novaChave && novaChave !== chaveEmUso && (
        <Alert color="yellow" role="note" icon={<IconAlertTriangle aria-hidden />}>
          O Pix das próximas guias irá para <b>{novaChave}</b>. O Erário não confere de quem é a chave: veja no banco se
          ela é do município.
        </Alert>
      )}
    </FormDialog>
  );
}

export default function Convenios() {
  const query = useQuery(ConveniosBancarios, {});
  const [aberto, setAberto] = useState<Convenio | null>();
  const convenios = query.data?.convenios;
  const emissor = convenios?.find(({ emite }) => emite);

  const colunas: Column<Convenio>[] = [
    { label: 'Banco', kind: 'code', value: ({ banco }) => banco },
    { label: 'Convênio', kind: 'code', value: ({ numero }) => numero },
    { label: 'Código na FEBRABAN', kind: 'code', value: (convenio) => convenio.emissor },
    { label: 'Chave Pix', value: ({ chavePix }) => chavePix ?? 'Sem Pix' },
    {
      label: 'Uso',
      render: ({ emite, exemplo }) => (
        <Group gap={6}>
          <Badge color={emite ? 'green' : 'gray'}>{emite ? 'Emite as guias' : 'Só recebe'}</Badge>
          {exemplo && <Exemplo />}
        </Group>
      ),
    },
    {
      label: '',
      render: (convenio) => (
        <Button variant="subtle" size="compact-sm" onClick={() => setAberto(convenio)}>
          Editar
        </Button>
      ),
    },
  ];
  return (
    <Page
      title="Convênios e Pix"
      help={AJUDA}
      actions={<NewButton onClick={() => setAberto(null)}>Novo convênio</NewButton>}
    >
      {emissor?.exemplo && (
        <Alert color="yellow" role="note" icon={<IconAlertTriangle aria-hidden />}>
          As guias estão saindo por um convênio de exemplo, e nenhum banco as aceita. Cadastre o convênio do município.
        </Alert>
      )}
      <Section>
        <Loaded query={query}>
          {(data) => (
            <DataTable
              label="Convênios"
              rows={data.convenios}
              rowKey={({ id }) => id}
              columns={colunas}
              empty={
                <Empty title="Nenhum convênio cadastrado" icon={IconBuildingBank}>
                  Sem um convênio bancário, o município não emite guias nem carnês.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Section>
      {convenios && aberto !== undefined && (
        <Salvar convenio={aberto} todos={convenios} onClose={() => setAberto(undefined)} />
      )}
    </Page>
  );
}
