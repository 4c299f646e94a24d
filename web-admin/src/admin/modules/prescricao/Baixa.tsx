import { Checkbox, Text } from '@mantine/core';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { BaixarPorPrescricao, type BaixarPorPrescricaoInput } from './prescricao.generated';

interface BaixaProps {
  quais: Pick<BaixarPorPrescricaoInput, 'debitoIds' | 'filtro'>;
  onDone?: () => void;
  onClose: () => void;
}

export function Baixa({ quais, onDone, onClose }: BaixaProps) {
  const form = useAjusteForm({ aceitarDuvida: false });
  return (
    <DialogoDeAjuste
      title="Baixa por prescrição"
      submit="Pedir aprovação"
      operation={BaixarPorPrescricao}
      form={form}
      pedido={{ ...quais, aceitarDuvida: form.values.aceitarDuvida }}
      required={['processo']}
      onDone={onDone}
      onClose={onClose}
    >
      {quais.filtro && (
        <Text size="sm">
          Entram os maiores débitos prescritos da lista, com os filtros de agora, até mil por pedido. Se houver mais,
          peça de novo.
        </Text>
      )}
      <Checkbox
        label="Incluir o que só prescreveu em uma leitura da lei"
        description="O pedido dirá qual é a dúvida a quem for aprová-lo."
        {...form.getInputProps('aceitarDuvida', { type: 'checkbox' })}
      />
    </DialogoDeAjuste>
  );
}
