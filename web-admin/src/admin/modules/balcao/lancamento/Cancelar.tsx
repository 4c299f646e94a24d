import { Text } from '@mantine/core';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { CancelarLancamento, type LancamentoDoBalcaoFragment } from './lancamento.generated';

export function Cancelar({ lancamento, onClose }: { lancamento: LancamentoDoBalcaoFragment; onClose: () => void }) {
  return (
    <DialogoDeAjuste
      title={`Cancelar o ${lancamento.descricao}`}
      submit="Cancelar lançamento"
      danger
      operation={CancelarLancamento}
      form={useAjusteForm({})}
      pedido={{ lancamentoId: lancamento.id }}
      onClose={onClose}
    >
      <Text size="sm">
        É para o tributo que nunca foi devido, e não se desfaz. Para corrigir o valor, use Recalcular.
      </Text>
    </DialogoDeAjuste>
  );
}
