import { Alert, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { money, sumMoney } from '@/shared/format';
import { FormDialog, notify } from '@/shared/ui';
import { CancelarLancamento, type LancamentoDoBalcaoFragment } from './lancamento.generated';

export function Cancelar({ lancamento, onClose }: { lancamento: LancamentoDoBalcaoFragment; onClose: () => void }) {
  const { id, descricao, total, debitos = [] } = lancamento;
  const cancelar = useMutation(CancelarLancamento);
  const form = useForm({ initialValues: { motivo: '' } });
  const pago = sumMoney(debitos.map((debito) => debito.pago));

  async function enviar({ motivo }: typeof form.values) {
    await cancelar({ input: { lancamentoId: id, motivo } });
    notify(`O ${descricao} foi cancelado.`);
  }

  return (
    <FormDialog
      title={`Cancelar o ${descricao}`}
      form={form}
      submit="Cancelar lançamento"
      danger
      onSubmit={enviar}
      onClose={onClose}
    >
      <Text size="sm">
        Os {money(total)} deixam de ser devidos, e as guias já emitidas perdem o efeito. Para corrigir o valor, use
        Recalcular.
      </Text>
      {pago !== '0.00' && (
        <Alert color="yellow" p="sm" role="note">
          Já foram pagos {money(pago)}, que viram crédito de quem pagou.
        </Alert>
      )}
      <TextInput
        label="Motivo"
        description="Com o número do processo, se houver."
        required
        data-autofocus
        {...form.getInputProps('motivo')}
      />
    </FormDialog>
  );
}
