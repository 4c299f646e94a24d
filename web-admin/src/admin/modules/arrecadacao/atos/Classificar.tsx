import { Select, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { Failure, FormDialog, notify } from '@/shared/ui';
import { ClassificarPagamento, ReceitasParaClassificar } from './atos.generated';

export function Classificar({
  pagamentoId,
  valor,
  onClose,
}: {
  pagamentoId: string;
  valor: string;
  onClose: () => void;
}) {
  const form = useForm({ initialValues: { receita: null as string | null, motivo: '' } });
  const receitas = useQuery(ReceitasParaClassificar, {});
  const classificar = useMutation(ClassificarPagamento);
  return (
    <FormDialog
      title={`Classificar ${money(valor)} como receita`}
      form={form}
      submit="Classificar como receita"
      onSubmit={(valores) =>
        classificar({ input: { pagamentoId, ...valores } }).then(() => notify('Pagamento classificado.'))
      }
      onClose={onClose}
    >
      <Text size="sm">
        O dinheiro entra como receita do município, sem abater débito de ninguém. Se aparecer a guia, ainda será
        possível identificá-lo.
      </Text>
      {receitas.error && <Failure error={receitas.error} />}
      <Select
        label="Receita"
        required
        searchable
        data-autofocus
        data={receitas.data?.receitas.map(({ codigo, nome }) => ({ value: codigo, label: nome })) ?? []}
        {...form.getInputProps('receita')}
      />
      <TextInput label="Motivo" required maxLength={500} {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}
