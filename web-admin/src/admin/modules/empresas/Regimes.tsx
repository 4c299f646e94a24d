import { Group, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { regimePorExtenso } from '@/shared/empresas';
import { useCan, useToday } from '@/shared/session';
import {
  DataTable,
  DateInput,
  DialogButton,
  Empty,
  FormDialog,
  notify,
  statusColumn,
  type Standing,
} from '@/shared/ui';
import { MotivoInput } from '../cadastros/partes';
import {
  EnquadrarEmpresa,
  ExcluirEnquadramento,
  type CadastroDaEmpresaFragment as Empresa,
} from './cadastro.generated';
import { CamposDoRegime, regimeDosValores, valoresDoRegime } from './CamposDoRegime';
import { SemRecalculo } from './SemRecalculo';

type Enquadramento = Empresa['enquadramentos'][number];

function MudarRegime({ empresa, onClose }: { empresa: Empresa; onClose: () => void }) {
  const enquadrar = useMutation(EnquadrarEmpresa);
  const form = useForm({ initialValues: { ...valoresDoRegime(empresa.enquadramento), inicio: '', motivo: '' } });

  async function salvar({ inicio, motivo, ...regime }: typeof form.values) {
    await enquadrar({ input: { empresaId: empresa.id, inicio, motivo, ...regimeDosValores(regime) } });
    notify('Regime registrado.');
  }

  return (
    <FormDialog
      title="Mudar o regime"
      submit="Registrar o regime"
      size="lg"
      form={form}
      onSubmit={salvar}
      onClose={onClose}
    >
      <DateInput label="A partir de" required data-autofocus {...form.getInputProps('inicio')} />
      <CamposDoRegime form={form} regime={form.values.regime} />
      <SemRecalculo desde={form.values.inicio} />
      <MotivoInput {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function Regimes({ empresa }: { empresa: Empresa }) {
  const decide = useCan()('empresas.enquadrar');
  const hoje = useToday();
  const excluir = useMutation(ExcluirEnquadramento);

  function situacaoDe({ id, inicio }: Enquadramento): Standing {
    if (id === empresa.enquadramento?.id) return ['Em vigor', 'green'];
    return inicio > hoje ? ['Futuro', 'blue'] : ['Anterior', 'gray'];
  }

  const exclusao = ({ id }: Enquadramento) =>
    decide && (
      <Confirm
        label="Excluir"
        title="Excluir este regime"
        done="Regime excluído."
        reason="Fica no histórico, com o seu nome."
        danger
        action={(motivo) => excluir({ input: { id, motivo } })}
      >
        Serve para o que foi registrado por engano: o regime anterior segue valendo. As notas já emitidas ficam como
        saíram.
      </Confirm>
    );

  return (
    <Stack>
      <DataTable
        label="Regimes"
        rows={empresa.enquadramentos.toReversed()}
        rowKey={({ id }) => id}
        columns={[
          { label: 'Desde', kind: 'date', value: ({ inicio }) => inicio },
          { label: 'Regime', value: regimePorExtenso },
          { label: 'Substituto tributário', value: ({ substituto }) => (substituto ? 'Sim' : 'Não') },
          statusColumn('Situação', situacaoDe),
          { label: '', render: exclusao },
        ]}
        empty={<Empty title="Sempre esteve no regime normal" />}
      />
      {decide && (
        <Group>
          <DialogButton dialog={(close) => <MudarRegime empresa={empresa} onClose={close} />}>
            Mudar o regime
          </DialogButton>
        </Group>
      )}
    </Stack>
  );
}
