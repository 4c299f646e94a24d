import { Checkbox, Group, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { randomId } from '@mantine/hooks';
import { PessoaInput } from '@/admin/pessoas';
import { useMutation } from '@/shared/api';
import { useCan } from '@/shared/session';
import {
  AddButton,
  DataTable,
  DateInput,
  DecimalInput,
  DialogButton,
  Empty,
  FormDialog,
  notify,
  type Column,
} from '@/shared/ui';
import { MotivoInput, RemoveButton } from '../cadastros/partes';
import { DefinirSocios, type CadastroDaEmpresaFragment as Empresa } from './cadastro.generated';

type Socio = Empresa['socios'][number];

export const COLUNAS_DA_QUOTA: Column<Omit<Socio, 'contribuinte'>>[] = [
  { label: 'Participação (%)', kind: 'number', value: ({ participacao }) => participacao },
  { label: 'Administra', value: ({ administrador }) => (administrador ? 'Sim' : 'Não') },
  { label: 'Desde', kind: 'date', value: ({ inicio }) => inicio },
  { label: 'Até', kind: 'date', value: ({ fim }) => fim },
];

const linhaDe = (socio?: Socio) => ({
  key: randomId(),
  pessoa: socio?.contribuinte ?? null,
  participacao: socio?.participacao ?? '',
  administrador: socio?.administrador ?? false,
});

const atoDe = ({ socios }: Empresa) => (socios.length === 0 ? 'Informar os sócios' : 'Mudar os sócios');

function MudarSocios({ empresa, onClose }: { empresa: Empresa; onClose: () => void }) {
  const definir = useMutation(DefinirSocios);
  const primeiros = empresa.socios.length === 0;
  const form = useForm({
    initialValues: {
      desde: primeiros ? empresa.abertura : '',
      motivo: '',
      socios: primeiros ? [linhaDe()] : empresa.socios.filter(({ fim }) => !fim).map(linhaDe),
    },
  });

  async function salvar({ socios: linhas, ...valores }: typeof form.values) {
    const socios = linhas.flatMap(({ pessoa, participacao, administrador }) =>
      pessoa ? { contribuinteId: pessoa.id, participacao, administrador } : [],
    );
    await definir({ input: { empresaId: empresa.id, socios, ...valores } });
    notify('Sócios registrados.');
  }

  return (
    <FormDialog
      title={atoDe(empresa)}
      submit="Registrar os sócios"
      size="xl"
      form={form}
      onSubmit={salvar}
      onClose={onClose}
    >
      <DateInput
        label="A partir de"
        description={!primeiros && 'Quem sair da lista fica como sócio até a véspera.'}
        required
        data-autofocus
        {...form.getInputProps('desde')}
      />
      {form.values.socios.map(({ key }, n) => (
        <Group key={key} align="flex-start" gap="xs">
          <PessoaInput
            label={`Sócio ${n + 1}`}
            flex="1 1 16rem"
            required
            creatable
            {...form.getInputProps(`socios.${n}.pessoa`)}
          />
          <DecimalInput
            label="Participação"
            w={130}
            places={4}
            suffix="%"
            required
            {...form.getInputProps(`socios.${n}.participacao`)}
          />
          <Checkbox
            label="Administra"
            mt={33}
            {...form.getInputProps(`socios.${n}.administrador`, { type: 'checkbox' })}
          />
          <RemoveButton label={`Tirar o sócio ${n + 1}`} onClick={() => form.removeListItem('socios', n)} />
        </Group>
      ))}
      <Group>
        <AddButton onClick={() => form.insertListItem('socios', linhaDe())}>Incluir sócio</AddButton>
      </Group>
      <MotivoInput required={!primeiros} {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function Socios({ empresa }: { empresa: Empresa }) {
  return (
    <Stack>
      <DataTable
        label="Sócios"
        rows={empresa.socios.toSorted((a, b) => Number(Boolean(a.fim)) - Number(Boolean(b.fim)))}
        rowKey={({ id }) => id}
        columns={[
          {
            label: 'Nome',
            value: ({ contribuinte }) => contribuinte.nome,
            link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
          },
          { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ contribuinte }) => contribuinte.cpfCnpj },
          ...COLUNAS_DA_QUOTA,
        ]}
        empty={<Empty title="Nenhum sócio registrado" />}
      />
      {useCan()('empresas.alterar') && (
        <Group>
          <DialogButton dialog={(close) => <MudarSocios empresa={empresa} onClose={close} />}>
            {atoDe(empresa)}
          </DialogButton>
        </Group>
      )}
    </Stack>
  );
}
