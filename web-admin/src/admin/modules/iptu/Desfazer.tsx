import { Alert, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { avisarDoAjuste } from '@/admin/ajustes';
import { useMutation, useQuery } from '@/shared/api';
import { count, money, number } from '@/shared/format';
import { Figures, FormDialog, Loaded } from '@/shared/ui';
import { DesfazerLote, PagoDosLotes } from './iptu.generated';

export function Desfazer({
  exercicio,
  tarefaId,
  onClose,
}: {
  exercicio: number;
  tarefaId: string;
  onClose: () => void;
}) {
  const desfazer = useMutation(DesfazerLote);
  const efeito = useQuery(PagoDosLotes, { exercicio, tarefaId });
  const lote = efeito.data?.exercicioDoIptu.lotes[0];
  const form = useForm({ initialValues: { motivo: '' } });

  async function enviar({ motivo }: typeof form.values) {
    const { ajuste } = (await desfazer({ input: { tarefaId, motivo } })).desfazerLote;
    if (ajuste?.estado === 'PENDENTE') avisarDoAjuste(ajuste);
  }

  return (
    <FormDialog
      title={`Desfazer um lote do IPTU de ${exercicio}`}
      size="xl"
      form={form}
      danger
      disabled={!lote}
      submit={lote ? `Cancelar ${count(lote.emVigor, 'lançamento', 'lançamentos')}` : 'Cancelar os lançamentos'}
      onSubmit={enviar}
      onClose={onClose}
    >
      <Loaded query={efeito}>
        {() =>
          lote ? (
            <Figures
              items={[
                { label: 'Lançamentos', value: number(lote.emVigor) },
                { label: 'Valor a cancelar', value: money(lote.total) },
                {
                  label: 'Vira crédito',
                  value: money(lote.pago.total),
                  note: count(lote.pago.lancamentos, 'já tem pagamento', 'já têm pagamento'),
                  color: lote.pago.lancamentos > 0 ? 'red' : undefined,
                },
              ]}
            />
          ) : (
            <Alert color="blue">Este lote já não tem lançamentos em vigor.</Alert>
          )
        }
      </Loaded>
      <Text size="sm">
        Os débitos são cancelados e os carnês impressos perdem o efeito. O que foi ou vier a ser pago com eles vira
        crédito, e abate um novo lançamento de {exercicio}.
      </Text>
      <Textarea label="Motivo" required maxLength={500} data-autofocus {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}
