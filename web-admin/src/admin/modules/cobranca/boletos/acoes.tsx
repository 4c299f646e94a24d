import { Group, Text } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count, money } from '@/shared/format';
import { DialogButton, FormDialog, notify } from '@/shared/ui';
import {
  BaixarBoleto,
  ReenviarBoletos,
  ReenviarOsBoletosRecusados,
  type BoletoListadoFragment,
} from './boletos.generated';

export function AcoesDoBoleto({ boleto: { id, etapa, guia } }: { boleto: BoletoListadoFragment }) {
  const baixar = useMutation(BaixarBoleto);
  const reenviar = useMutation(ReenviarBoletos);
  if (etapa === 'PAGO' || etapa === 'A_BAIXAR' || etapa === 'BAIXADO') return null;
  const noBanco = etapa === 'ENVIADO' || etapa === 'REGISTRADO';
  return (
    <Group gap={4} wrap="nowrap" justify="flex-end">
      {etapa === 'RECUSADO' && (
        <Confirm
          label="Reenviar"
          title={`Reenviar o boleto da guia nº ${guia.numero}`}
          done="O boleto vai de novo ao banco."
          action={() => reenviar({ input: { ids: [id] } })}
        >
          A guia ganha outro boleto, com novo nosso número e com o cadastro como está agora. Corrija antes a causa da
          recusa, ou o banco o recusará de novo.
        </Confirm>
      )}
      <Confirm
        danger
        label="Baixar"
        title={`Baixar o boleto da guia nº ${guia.numero}`}
        reason="Fica no histórico e nesta lista."
        done={noBanco ? 'A baixa será pedida ao banco.' : 'Boleto baixado.'}
        action={(motivo) => baixar({ input: { id, motivo } })}
      >
        O boleto de {money(guia.valor)} deixa de ser entregue
        {noBanco && ', e o banco deixa de recebê-lo quando souber da baixa'}. Isso não é um pagamento: os débitos
        continuam em aberto, e uma segunda via gera outro boleto.
      </Confirm>
    </Group>
  );
}

function Reenvio({ onClose }: { onClose: () => void }) {
  const reenviar = useMutation(ReenviarOsBoletosRecusados);
  async function confirmar() {
    const { reenviados } = (await reenviar({})).reenviarOsBoletosRecusados;
    notify(
      reenviados
        ? `${count(reenviados, 'boleto vai', 'boletos vão')} de novo ao banco.`
        : 'Nenhum boleto pôde ser reenviado.',
    );
  }
  return (
    <FormDialog title="Reenviar os boletos recusados" submit="Reenviar todos" onSubmit={confirmar} onClose={onClose}>
      <Text size="sm">
        Use depois de corrigir o convênio ou vários cadastros. Cada guia ganha outro boleto, até 5.000 por vez. Os
        vencidos e os de cadastro incompleto continuam como recusados.
      </Text>
    </FormDialog>
  );
}

export const ReenviarTodos = () => (
  <DialogButton dialog={(close) => <Reenvio onClose={close} />}>Reenviar os recusados</DialogButton>
);
