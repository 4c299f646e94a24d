import { Group, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { number } from '@/shared/format';
import { BENEFICIOS, ItemDeServicoInput } from '@/shared/iss';
import { useCan, useToday } from '@/shared/session';
import {
  DataTable,
  DateInput,
  DecimalInput,
  DialogButton,
  Empty,
  FormDialog,
  notify,
  optionsOf,
  type Column,
} from '@/shared/ui';
import { MotivoInput } from '../cadastros/partes';
import {
  ConcederBeneficioFiscal,
  EncerrarBeneficioFiscal,
  type CadastroDaEmpresaFragment as Empresa,
} from './cadastro.generated';
import { SemRecalculo } from './SemRecalculo';

type Beneficio = Empresa['beneficios'][number];

const COLUNAS: Column<Beneficio>[] = [
  {
    label: 'Espécie',
    value: ({ tipo, percentual }) => BENEFICIOS[tipo] + (percentual ? `, de ${number(percentual)}%` : ''),
  },
  { label: 'Serviço', kind: 'code', value: ({ item }) => item ?? 'Todos' },
  { label: 'Desde', kind: 'date', value: ({ inicio }) => inicio },
  { label: 'Até', kind: 'date', value: ({ fim }) => fim },
  { label: 'Fundamento', value: ({ fundamento }) => fundamento },
  { label: 'Processo', kind: 'code', value: ({ processo }) => processo },
];

function Conceder({ empresa, onClose }: { empresa: Empresa; onClose: () => void }) {
  const conceder = useMutation(ConcederBeneficioFiscal);
  const form = useForm({
    initialValues: {
      tipo: 'ISENCAO' as Beneficio['tipo'],
      item: '',
      percentual: '',
      inicio: '',
      fim: '',
      fundamento: '',
      processo: '',
    },
  });
  const { tipo, inicio } = form.values;
  const reduz = tipo.startsWith('REDUCAO');

  async function salvar({ percentual, fim, ...valores }: typeof form.values) {
    await conceder({
      input: { empresaId: empresa.id, ...valores, percentual: reduz ? percentual : null, fim: fim || null },
    });
    notify('Benefício concedido.');
  }

  return (
    <FormDialog
      title="Conceder um benefício"
      submit="Conceder"
      size="lg"
      pinned
      form={form}
      onSubmit={salvar}
      onClose={onClose}
    >
      <NativeSelect label="Espécie" data={optionsOf(BENEFICIOS)} data-autofocus {...form.getInputProps('tipo')} />
      {reduz && (
        <DecimalInput
          label="Redução"
          description={`Uma redução de 40% leva ${tipo === 'REDUCAO_DA_BASE' ? 'uma base de R$ 100,00 a R$ 60,00' : 'uma alíquota de 5% a 3%'}.`}
          places={2}
          suffix="%"
          required
          {...form.getInputProps('percentual')}
        />
      )}
      <ItemDeServicoInput
        label="Serviço"
        placeholder="Todos"
        itens={empresa.servicos.map(({ item }) => item)}
        {...form.getInputProps('item')}
      />
      <SimpleGrid cols={2}>
        <DateInput label="Desde" required {...form.getInputProps('inicio')} />
        <DateInput label="Até" {...form.getInputProps('fim')} />
      </SimpleGrid>
      <SemRecalculo desde={inicio} />
      <TextInput
        label="Fundamento"
        description="A norma ou a decisão."
        required
        maxLength={200}
        {...form.getInputProps('fundamento')}
      />
      <TextInput
        label="Processo"
        required={tipo.startsWith('SUSPENSAO')}
        maxLength={30}
        {...form.getInputProps('processo')}
      />
    </FormDialog>
  );
}

function Encerrar({ id, onClose }: { id: string; onClose: () => void }) {
  const encerrar = useMutation(EncerrarBeneficioFiscal);
  const form = useForm({ initialValues: { fim: useToday(), motivo: '' } });
  return (
    <FormDialog
      title="Encerrar o benefício"
      submit="Encerrar o benefício"
      danger
      form={form}
      onClose={onClose}
      onSubmit={(valores) => encerrar({ input: { id, ...valores } }).then(() => notify('Benefício encerrado.'))}
    >
      <DateInput
        label="Último dia"
        description="A véspera do primeiro dia anula o benefício."
        required
        data-autofocus
        {...form.getInputProps('fim')}
      />
      <SemRecalculo desde={form.values.fim} />
      <MotivoInput label="Motivo" {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function Beneficios({ empresa }: { empresa: Empresa }) {
  const decide = useCan()('empresas.enquadrar');
  const encerramento = ({ id }: Beneficio) =>
    decide && (
      <DialogButton size="compact-sm" variant="subtle" dialog={(close) => <Encerrar id={id} onClose={close} />}>
        Encerrar
      </DialogButton>
    );
  return (
    <Stack>
      <DataTable
        label="Benefícios"
        rows={empresa.beneficios.toReversed()}
        rowKey={({ id }) => id}
        columns={[...COLUNAS, { label: '', render: encerramento }]}
        empty={
          <Empty title="Nenhum benefício">
            Uma nota só usa isenção, imunidade, suspensão ou redução que esteja aqui.
          </Empty>
        }
      />
      {decide && (
        <Group>
          <DialogButton dialog={(close) => <Conceder empresa={empresa} onClose={close} />}>
            Conceder um benefício
          </DialogButton>
        </Group>
      )}
    </Stack>
  );
}
