import { SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { garantido } from '@core/kernel';
import { avisarDoAjuste } from '@/admin/ajustes';
import { useMutation, useQuery } from '@/shared/api';
import { DateInput, FormDialog, Loaded, notify } from '@/shared/ui';
import { RevisarIptu, SimularRevisao, type LancamentoDoBalcaoFragment } from './lancamento.generated';
import { Previa } from './Previa';

export function Recalcular({ lancamento, onClose }: { lancamento: LancamentoDoBalcaoFragment; onClose: () => void }) {
  const navigate = useNavigate();
  const revisar = useMutation(RevisarIptu);
  const form = useForm({ initialValues: { motivo: '', primeiroVencimento: '' } });
  const pedido = { lancamentoId: lancamento.id, primeiroVencimento: form.values.primeiroVencimento || null };
  const previa = useQuery(SimularRevisao, { input: pedido }, { keep: true });

  async function enviar({ motivo }: typeof form.values) {
    const { revisarIptu } = await revisar({ input: { ...pedido, motivo } });
    if (!revisarIptu.lancamento) {
      avisarDoAjuste(garantido(revisarIptu.ajuste));
      return;
    }
    notify(`O ${lancamento.descricao} foi recalculado.`);
    void navigate(`/lancamentos/${revisarIptu.lancamento.id}`);
  }

  return (
    <FormDialog
      title={`Recalcular o ${lancamento.descricao}`}
      size="xl"
      form={form}
      submit="Confirmar o recálculo"
      disabled={!previa.isSuccess || previa.isPlaceholderData}
      onSubmit={enviar}
      onClose={onClose}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput
          label="Motivo"
          description="Com o número do processo, se houver."
          required
          data-autofocus
          {...form.getInputProps('motivo')}
        />
        <DateInput
          label="Novo primeiro vencimento"
          description="Em branco, ficam as datas antigas, com os seus acréscimos."
          {...form.getInputProps('primeiroVencimento')}
        />
      </SimpleGrid>
      <Loaded query={previa}>{({ simularRevisaoDoIptu }) => <Previa previa={simularRevisaoDoIptu.previa} />}</Loaded>
    </FormDialog>
  );
}
