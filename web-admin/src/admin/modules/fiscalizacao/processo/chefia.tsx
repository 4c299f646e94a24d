import { MultiSelect, NativeSelect, Text, TextInput, type TextInputProps } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { DateInput, FormDialog, Loaded, notify } from '@/shared/ui';
import { OpcoesDaFiscalizacao } from '../fiscalizacao.generated';
import { opcoesDeAuditores } from '../ordens/termos';
import type { AtoProps } from './ordem';
import {
  CancelarOrdemServico,
  DesignarAuditores,
  ProrrogarOrdemServico,
  RetomarOrdemServico,
  SuspenderOrdemServico,
} from './processo.generated';

const Motivo = (props: TextInputProps) => (
  <TextInput label="Motivo" description="O contribuinte não o lê." required maxLength={500} {...props} />
);

export function Designar({ ordem, sobre, onClose }: AtoProps) {
  const designar = useMutation(DesignarAuditores);
  const form = useForm({
    initialValues: {
      ...sobre,
      responsavelId: ordem.responsavel.id,
      equipe: ordem.equipe.map(({ id }) => id),
      motivo: '',
    },
  });
  return (
    <FormDialog
      title="Mudar os auditores"
      form={form}
      submit="Designar"
      onSubmit={(input) =>
        designar({ input }).then(() => notify('A ordem foi emitida de novo, com os novos auditores.'))
      }
      onClose={onClose}
    >
      <Loaded query={useQuery(OpcoesDaFiscalizacao, {})}>
        {(opcoes) => (
          <>
            <NativeSelect
              label="Auditor responsável"
              required
              data={[{ value: '', label: 'Escolha' }, ...opcoesDeAuditores(opcoes)]}
              {...form.getInputProps('responsavelId')}
            />
            <MultiSelect
              label="Outros auditores"
              description={`A equipe tem até ${ordem.tipo.maximoDeAuditores}, com o responsável.`}
              data={opcoesDeAuditores(opcoes)}
              {...form.getInputProps('equipe')}
            />
          </>
        )}
      </Loaded>
      <Motivo {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function Prorrogar({ ordem, sobre, onClose }: AtoProps) {
  const prorrogar = useMutation(ProrrogarOrdemServico);
  const form = useForm({ initialValues: { ...sobre, prazoAte: '', inicioPrevisto: '', motivo: '' } });
  const enviar = (valores: typeof form.values) =>
    prorrogar({ input: { ...valores, inicioPrevisto: valores.inicioPrevisto || null } }).then(() =>
      notify('Ordem prorrogada.'),
    );
  return (
    <FormDialog title="Prorrogar a ordem" form={form} submit="Prorrogar" onSubmit={enviar} onClose={onClose}>
      <DateInput
        label="Concluir até"
        description={`Hoje o prazo é ${date(ordem.prazoAte)}.`}
        required
        data-autofocus
        {...form.getInputProps('prazoAte')}
      />
      {!ordem.termoDeInicio && (
        <DateInput label="Novo início previsto" placeholder="O mesmo" {...form.getInputProps('inicioPrevisto')} />
      )}
      <Motivo {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function Suspender({ sobre, onClose }: AtoProps) {
  const suspender = useMutation(SuspenderOrdemServico);
  const form = useForm({ initialValues: { ...sobre, motivo: '' } });
  const enviar = (input: typeof form.values) => suspender({ input }).then(() => notify('Ordem suspensa.'));
  return (
    <FormDialog title="Suspender a ordem" form={form} submit="Suspender" onSubmit={enviar} onClose={onClose}>
      <Text size="sm">
        O prazo dos auditores para de correr. Os bloqueios, os prazos do contribuinte e a decadência, não.
      </Text>
      <Motivo description="O contribuinte pode lê-lo no processo." data-autofocus {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function Retomar({ sobre, onClose }: AtoProps) {
  const retomar = useMutation(RetomarOrdemServico);
  const enviar = () => retomar({ input: sobre }).then(() => notify('Ordem retomada.'));
  return (
    <FormDialog title="Retomar a ordem" submit="Retomar" onSubmit={enviar} onClose={onClose}>
      <Text size="sm">O prazo para concluir ganha os dias em que ela ficou suspensa.</Text>
    </FormDialog>
  );
}

export function Cancelar({ ordem, sobre, onClose }: AtoProps) {
  const cancelar = useMutation(CancelarOrdemServico);
  const form = useForm({ initialValues: { ...sobre, motivo: '' } });
  const enviar = (input: typeof form.values) => cancelar({ input }).then(() => notify('Ordem cancelada.'));
  return (
    <FormDialog
      title={`Cancelar a ordem nº ${ordem.numero}`}
      danger
      form={form}
      submit="Cancelar a ordem"
      onSubmit={enviar}
      onClose={onClose}
    >
      <Text size="sm">
        O processo termina e os bloqueios acabam. {ordem.termoDeInicio && 'O contribuinte é avisado. '}Isto não se
        desfaz.
      </Text>
      <Motivo data-autofocus {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}
