import { Alert } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { count } from '@/shared/format';
import { ActionButton } from '@/shared/ui';
import { EmitirGuia } from '../debitos/debitos.generated';
import { useAbrirGuia } from '../guia/use-abrir-guia';

/** A carnê's slips never change, so those past their day give way to one guia with the charges. */
export function ParcelasVencidas({ debitoIds }: { debitoIds: string[] }) {
  const emitir = useMutation(EmitirGuia);
  const abrir = useAbrirGuia();
  if (debitoIds.length === 0) return null;
  return (
    <Alert color="yellow" mt="sm" title={count(debitoIds.length, 'parcela já venceu', 'parcelas já venceram')}>
      As folhas do carnê não trazem multa nem juros, e as vencidas não quitam o débito. Imprima o carnê e, no lugar
      delas, entregue uma guia atualizada até hoje.
      <ActionButton
        display="block"
        mt="xs"
        variant="default"
        action={async () => abrir((await emitir({ input: { debitoIds } })).emitirGuia.guia)}
      >
        Emitir a guia atualizada
      </ActionButton>
    </Alert>
  );
}
