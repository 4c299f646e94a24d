import { Box, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { nomeDoDebito } from '@/shared/parcelamento/colunas';
import { DebitosAParcelar } from '@/shared/parcelamento/parcelamento.generated';
import { useToday } from '@/shared/session';
import { DataTable, DateInput, FormDialog, Loaded, notify } from '@/shared/ui';
import { IndeferirParcelamento } from './parcelamentos.generated';

interface Props {
  contribuinteId: string;
  marcados: readonly string[];
  onClose: () => void;
}

/** It has its own list, since the debts of a refused request are often just those that no programme takes. */
export function Indeferir({ contribuinteId, marcados, onClose }: Props) {
  const indeferir = useMutation(IndeferirParcelamento);
  const query = useQuery(DebitosAParcelar, { id: contribuinteId, reparcela: false, acordoId: contribuinteId });
  const [debitoIds, setDebitoIds] = useState([...marcados]);
  const form = useForm({ initialValues: { pedidoEm: useToday(), motivo: '' } });
  return (
    <FormDialog
      title="Pedido de parcelamento recusado"
      submit="Registrar o pedido"
      size="lg"
      form={form}
      disabled={debitoIds.length === 0}
      onClose={onClose}
      onSubmit={(dados) =>
        indeferir({ input: { contribuinteId, debitoIds, ...dados } }).then(() => notify('Pedido registrado.'))
      }
    >
      <Text size="sm">
        Quem pede parcelamento confessa a dívida, mesmo que o pedido seja recusado (STJ, Súmula 653). A prescrição dos
        débitos marcados recomeça no dia do pedido, e o registro não se desfaz. Guarde o requerimento assinado.
      </Text>
      <Loaded query={query}>
        {({ contribuinte }) => (
          <Box mah={240} style={{ overflowY: 'auto' }}>
            <DataTable
              label="Débitos do pedido"
              rows={contribuinte?.debitosAParcelar ?? []}
              rowKey={({ debitoId }) => debitoId}
              columns={[
                { label: 'Débito', value: nomeDoDebito },
                { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
              ]}
              selection={{ keys: debitoIds, onChange: setDebitoIds, label: nomeDoDebito }}
              empty={null}
            />
          </Box>
        )}
      </Loaded>
      <DateInput label="Dia do pedido" required w="10rem" {...form.getInputProps('pedidoEm')} />
      <TextInput
        label="Motivo da recusa"
        description="Com o número do protocolo."
        required
        maxLength={500}
        data-autofocus
        {...form.getInputProps('motivo')}
      />
    </FormDialog>
  );
}
