import { Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconMapPin, IconPlus } from '@tabler/icons-react';
import { useMutation } from '@/shared/api';
import { MunicipioInput } from '@/shared/iss';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Empty, FormDialog, notify, Section, type Column } from '@/shared/ui';
import { SalvarComarcaDeProtesto, type ComarcaAnotadaFragment as Comarca } from './cra.generated';

function Formulario({ comarca, onClose }: { comarca?: Comarca; onClose: () => void }) {
  const salvar = useMutation(SalvarComarcaDeProtesto);
  const form = useForm({
    initialValues: {
      municipio: comarca?.municipio ?? '',
      atendidoPor: comarca?.atendidoPor ?? '',
      ultimaRemessa: '',
      contato: comarca?.contato ?? '',
    },
    validate: { ultimaRemessa: (texto) => (/^\d{0,6}$/.test(texto) ? null : 'Use só algarismos.') },
  });
  const gravar = ({ ultimaRemessa, ...valores }: typeof form.values) =>
    salvar({ input: { ...valores, ultimaRemessa: ultimaRemessa ? Number(ultimaRemessa) : null } }).then(() =>
      notify('Comarca salva.'),
    );
  return (
    <FormDialog
      title={comarca?.nome ?? 'Anotar um município'}
      form={form}
      submit="Salvar"
      onSubmit={gravar}
      onClose={onClose}
    >
      {!comarca && <MunicipioInput label="Município" required data-autofocus {...form.getInputProps('municipio')} />}
      <MunicipioInput
        label="Atendido por"
        description="Só se ele não tem cartório de protesto."
        {...form.getInputProps('atendidoPor')}
      />
      <TextInput
        label="Último sequencial que a CRA tem"
        description="Só se o município já enviava por outro sistema, ou se a CRA recusou o sequencial."
        placeholder={String(comarca?.ultimaRemessa ?? 0)}
        inputMode="numeric"
        {...form.getInputProps('ultimaRemessa')}
      />
      <Textarea
        label="Onde ficam os cartórios"
        description="O devedor vê isto no portal."
        maxLength={500}
        rows={3}
        {...form.getInputProps('contato')}
      />
    </FormDialog>
  );
}

const COLUNAS: Column<Comarca>[] = [
  { label: 'Município', value: ({ nome }) => nome },
  { label: 'Atendido por', value: ({ nomeDaSede }) => nomeDaSede },
  { label: 'Última remessa', kind: 'number', value: ({ ultimaRemessa }) => ultimaRemessa },
  { label: 'Cartórios', value: ({ contato }) => contato },
];

const ALTERAR: Column<Comarca> = {
  label: '',
  render: (comarca) => (
    <DialogButton
      size="compact-sm"
      variant="subtle"
      dialog={(fechar) => <Formulario comarca={comarca} onClose={fechar} />}
    >
      Alterar
    </DialogButton>
  ),
};

export function Comarcas({ comarcas }: { comarcas: readonly Comarca[] }) {
  const gere = useCan()('protestos.gerir');
  const nova = (
    <DialogButton icon={IconPlus} dialog={(fechar) => <Formulario onClose={fechar} />}>
      Anotar um município
    </DialogButton>
  );
  return (
    <Section title="Comarcas" description="Cada título vai ao município em que o devedor mora." actions={gere && nova}>
      <DataTable
        label="Comarcas"
        rows={comarcas}
        columns={gere ? [...COLUNAS, ALTERAR] : COLUNAS}
        empty={
          <Empty icon={IconMapPin} title="Nenhuma comarca ainda">
            Cada uma aparece aqui com a sua primeira remessa.
          </Empty>
        }
      />
    </Section>
  );
}
