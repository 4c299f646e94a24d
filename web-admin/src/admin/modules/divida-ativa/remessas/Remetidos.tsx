import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useList, useMutation } from '@/shared/api';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DialogButton,
  Empty,
  FormDialog,
  notify,
  Section,
  statusColumn,
  useChoice,
  type Column,
} from '@/shared/ui';
import { COLUNAS_DO_DEBITO } from '../colunas';
import { DESTINOS, rotulosDe } from '../palavras';
import { InstruirLancamento, ListarRemetidos, type RemetidoListadoFragment } from './remessas.generated';

function Instruir({
  lancamento,
  onClose,
}: {
  lancamento: RemetidoListadoFragment['debito']['lancamento'];
  onClose: () => void;
}) {
  const instruir = useMutation(InstruirLancamento);
  const { id: lancamentoId, instrucao } = lancamento;
  const form = useForm({
    initialValues: { processo: instrucao?.processo ?? '', fundamento: instrucao?.fundamento ?? '' },
  });
  return (
    <FormDialog
      title="Processo e fundamento do lançamento"
      form={form}
      submit="Salvar"
      onClose={onClose}
      onSubmit={(valores) =>
        instruir({ input: { lancamentoId, ...valores } }).then(() => notify('Salvo. Envie o débito de novo.'))
      }
    >
      <TextInput label="Processo ou auto" maxLength={60} data-autofocus {...form.getInputProps('processo')} />
      <TextInput
        label="Fundamento legal"
        description="Em branco, vale o do tributo."
        maxLength={500}
        {...form.getInputProps('fundamento')}
      />
    </FormDialog>
  );
}

const COLUNAS: Column<RemetidoListadoFragment>[] = [
  ...COLUNAS_DO_DEBITO,
  statusColumn('Destino', ({ destino }) => DESTINOS[destino]),
  {
    label: 'Termo ou motivo',
    value: ({ inscricao, motivo }) => (inscricao ? `Termo nº ${inscricao.numero}` : motivo),
    link: ({ inscricao }) => inscricao && `/inscricoes/${inscricao.id}`,
  },
];

const INSTRUIR: Column<RemetidoListadoFragment> = {
  label: '',
  render: ({ destino, debito }) =>
    destino === 'DEVOLVIDO' && (
      <DialogButton
        size="compact-sm"
        variant="subtle"
        dialog={(fechar) => <Instruir lancamento={debito.lancamento} onClose={fechar} />}
      >
        Processo
      </DialogButton>
    ),
};

export function Remetidos({ id, numero }: { id: string; numero: number }) {
  const [destino, porDestino] = useChoice('destino', 'Destino', rotulosDe(DESTINOS));
  const lista = useList(ListarRemetidos, { id, filtro: { destino } }, (dados) => dados.remessaParaInscricao?.debitos);
  const instrui = useCan()('divida_ativa.remeter');
  return (
    <Section title="Débitos">
      <DataTable
        label="Débitos da remessa"
        rows={lista}
        rowKey={({ debito }) => debito.id}
        columns={instrui ? [...COLUNAS, INSTRUIR] : COLUNAS}
        filters={porDestino}
        exportAs={`remessa-${numero}`}
        empty={<Empty title="Nenhum débito teve esse destino" />}
      />
    </Section>
  );
}
