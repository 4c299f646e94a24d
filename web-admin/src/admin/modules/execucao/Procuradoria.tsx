import { Checkbox, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconBriefcase, IconBuildingBank, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { town } from '@/shared/town';
import {
  DataTable,
  DialogButton,
  Empty,
  FormDialog,
  Loaded,
  notify,
  Page,
  Section,
  statusColumn,
  type Column,
  type Standing,
} from '@/shared/ui';
import {
  ProcuradoresEVaras,
  SalvarProcuradorDoMunicipio,
  SalvarVara,
  type ProcuradoresEVarasQuery,
} from './execucoes.generated';

const AJUDA = [
  'O nome e a OAB do procurador, a vara e a comarca saem nas petições. Mudá-los aqui não muda as que já foram emitidas.',
  'O procurador e a vara padrão ficam com as execuções que a régua de cobrança prepara sozinha. Quem sai da procuradoria não é excluído: deixa de receber novas execuções.',
];

type Procurador = ProcuradoresEVarasQuery['procuradoresDoMunicipio'][number];
type Vara = ProcuradoresEVarasQuery['varas'][number];

interface Formulario<Registro> {
  registro?: Registro;
  /** No other is the default. */
  primeiro?: boolean;
  onClose: () => void;
}

function Uso({ campo }: { campo: (nome: 'ativo' | 'padrao', opcoes: { type: 'checkbox' }) => object }) {
  return (
    <>
      <Checkbox label="Recebe novas execuções" {...campo('ativo', { type: 'checkbox' })} />
      <Checkbox label="É o padrão" {...campo('padrao', { type: 'checkbox' })} />
    </>
  );
}

function FormularioDoProcurador({ registro, primeiro = false, onClose }: Formulario<Procurador>) {
  const salvar = useMutation(SalvarProcuradorDoMunicipio);
  const form = useForm({ initialValues: { nome: '', oab: '', ativo: true, padrao: primeiro, ...registro } });
  return (
    <FormDialog
      title={registro ? 'Alterar o procurador' : 'Novo procurador'}
      form={form}
      submit="Salvar"
      onClose={onClose}
      onSubmit={(input) => salvar({ input }).then(() => notify('O procurador foi salvo.'))}
    >
      <TextInput label="Nome" required maxLength={200} data-autofocus {...form.getInputProps('nome')} />
      <TextInput
        label="OAB"
        description={`O estado e o número, como ${town.uf} 12345.`}
        required
        {...form.getInputProps('oab')}
      />
      <Uso campo={form.getInputProps} />
    </FormDialog>
  );
}

function FormularioDaVara({ registro, primeiro = false, onClose }: Formulario<Vara>) {
  const salvar = useMutation(SalvarVara);
  const form = useForm({
    initialValues: {
      nome: '',
      comarca: town.nome,
      ativo: true,
      padrao: primeiro,
      ...registro,
      juiz: registro?.juiz ?? '',
    },
  });
  return (
    <FormDialog
      title={registro ? 'Alterar a vara' : 'Nova vara'}
      form={form}
      submit="Salvar"
      onClose={onClose}
      onSubmit={(input) => salvar({ input }).then(() => notify('A vara foi salva.'))}
    >
      <TextInput
        label="Vara"
        description="Como sai na petição: 1ª Vara Cível."
        required
        maxLength={200}
        data-autofocus
        {...form.getInputProps('nome')}
      />
      <TextInput label="Comarca" required maxLength={200} {...form.getInputProps('comarca')} />
      <TextInput label="Juiz" maxLength={200} {...form.getInputProps('juiz')} />
      <Uso campo={form.getInputProps} />
    </FormDialog>
  );
}

function usoDe({ ativo, padrao }: Procurador | Vara): Standing {
  if (padrao) return ['Padrão', 'blue'];
  return ativo ? ['Em uso', 'green'] : ['Fora de uso', 'gray'];
}

interface CadastroProps<Registro> {
  title: string;
  novo: string;
  registros: readonly Registro[];
  colunas: Column<Registro>[];
  empty: ReactNode;
  Form: (props: Formulario<Registro>) => ReactNode;
}

function Cadastro<Registro extends Procurador | Vara>({
  title,
  novo,
  registros,
  colunas,
  empty,
  Form,
}: CadastroProps<Registro>) {
  const primeiro = !registros.some(({ padrao }) => padrao);
  const alterar = (registro: Registro) => (
    <DialogButton size="compact-sm" variant="subtle" dialog={(close) => <Form registro={registro} onClose={close} />}>
      Alterar
    </DialogButton>
  );
  return (
    <Section
      title={title}
      actions={
        <DialogButton icon={IconPlus} dialog={(close) => <Form primeiro={primeiro} onClose={close} />}>
          {novo}
        </DialogButton>
      }
    >
      <DataTable<Registro>
        label={title}
        rows={registros}
        rowKey={({ id }) => id}
        columns={[...colunas, statusColumn<Registro>('Uso', usoDe), { label: '', render: alterar }]}
        empty={empty}
      />
    </Section>
  );
}

export default function Procuradoria() {
  return (
    <Page title="Procuradores e varas" help={AJUDA}>
      <Loaded query={useQuery(ProcuradoresEVaras, {})}>
        {({ procuradoresDoMunicipio, varas }) => (
          <>
            <Cadastro<Procurador>
              title="Procuradores"
              novo="Novo procurador"
              registros={procuradoresDoMunicipio}
              colunas={[
                { label: 'Nome', value: ({ nome }) => nome },
                { label: 'OAB', value: ({ oab }) => oab },
              ]}
              empty={
                <Empty icon={IconBriefcase} title="Nenhum procurador">
                  Sem um, não se emite petição.
                </Empty>
              }
              Form={FormularioDoProcurador}
            />
            <Cadastro<Vara>
              title="Varas"
              novo="Nova vara"
              registros={varas}
              colunas={[
                { label: 'Vara', value: ({ nome }) => nome },
                { label: 'Comarca', value: ({ comarca }) => comarca },
                { label: 'Juiz', value: ({ juiz }) => juiz },
              ]}
              empty={
                <Empty icon={IconBuildingBank} title="Nenhuma vara">
                  Toda petição é dirigida a uma.
                </Empty>
              }
              Form={FormularioDaVara}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
