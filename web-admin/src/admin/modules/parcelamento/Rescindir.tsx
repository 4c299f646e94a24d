import { Box, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { money, sumMoney } from '@/shared/format';
import { nomeDoDebito, somada } from '@/shared/parcelamento/colunas';
import { DataTable, FormDialog, notify } from '@/shared/ui';
import { RescindirParcelamento, type ParcelamentoDoBalcaoFragment as Acordo } from './parcelamentos.generated';

export function Rescindir({
  acordo: { id, numero, saldo, debitos },
  onClose,
}: {
  acordo: Acordo;
  onClose: () => void;
}) {
  const rescindir = useMutation(RescindirParcelamento);
  const form = useForm({ initialValues: { motivo: '' } });
  return (
    <FormDialog
      title={`Rescindir o parcelamento nº ${numero}`}
      submit="Rescindir o parcelamento"
      size="xl"
      danger
      form={form}
      onClose={onClose}
      onSubmit={({ motivo }) =>
        rescindir({ input: { parcelamentoId: id, motivo } }).then(() => notify('Parcelamento rescindido.'))
      }
    >
      <Text size="sm">
        Pelo acordo, faltam {money(saldo)}. Sem ele, os débitos voltam a ser cobrados por{' '}
        <b>{money(sumMoney(debitos.map(({ semOAcordo }) => semOAcordo)))}</b>, e as guias do carnê perdem o efeito. O
        que foi pago fica abatido:
      </Text>
      <Box mah={300} style={{ overflowY: 'auto' }}>
        <DataTable
          label="O que resta de cada débito"
          rows={debitos}
          columns={[
            { label: 'Débito', value: nomeDoDebito, footer: 'Todos' },
            somada('Principal parcelado', debitos, ({ principal }) => principal),
            somada('Principal que resta', debitos, (debito) => debito.saldo),
            somada('Com os acréscimos', debitos, ({ semOAcordo }) => semOAcordo),
          ]}
          empty={null}
        />
      </Box>
      <TextInput
        label="Motivo"
        description="Consta do termo de rescisão, que o contribuinte lê."
        required
        maxLength={500}
        data-autofocus
        {...form.getInputProps('motivo')}
      />
    </FormDialog>
  );
}
