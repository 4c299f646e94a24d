import { Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { date, money } from '@/shared/format';
import { CamposDoMotivo, efeitoNoIss, MOTIVO } from '@/shared/iss/acoes';
import { useToday } from '@/shared/session';
import { FormDialog, notify } from '@/shared/ui';
import type { Nota } from './ComANota';
import { CancelarNota, PedirCancelamentoDaNota } from './notas.generated';

export function useNoPrazo(ate: string | null): boolean {
  const hoje = useToday();
  return ate !== null && hoje <= ate;
}

/** At once within the town's term, and by request after it. */
export function Cancelar({ empresaId, nota, onClose }: { empresaId: string; nota: Nota; onClose: () => void }) {
  const form = useForm({ initialValues: MOTIVO });
  const { id: nfseId, numero, cancelavelAte } = nota;
  const noPrazo = useNoPrazo(cancelavelAte);
  const [cancelar, pedir] = [useMutation(CancelarNota), useMutation(PedirCancelamentoDaNota)];

  async function enviar(motivo: typeof MOTIVO) {
    await (noPrazo ? cancelar : pedir)({ input: { nfseId, empresaId, ...motivo } });
    notify(noPrazo ? `Nota nº ${numero} cancelada.` : 'Pedido enviado.');
  }

  return (
    <FormDialog
      title={noPrazo ? `Cancelar a nota nº ${numero}` : `Pedir o cancelamento da nota nº ${numero}`}
      form={form}
      submit={noPrazo ? 'Cancelar a nota' : 'Enviar o pedido'}
      danger={noPrazo}
      onClose={onClose}
      onSubmit={enviar}
    >
      {!noPrazo && (
        <Text size="sm">
          {cancelavelAte ? `O prazo acabou em ${date(cancelavelAte)}.` : 'Só a prefeitura cancela esta nota.'} Ela
          continua valendo até a prefeitura decidir.
        </Text>
      )}
      <Text size="sm">
        {noPrazo ? 'A' : 'Se o pedido for aceito, a'} nota de {money(nota.dps.valorServicos)} deixa de valer, e isso não
        se desfaz. {efeitoNoIss(nota)}
      </Text>
      <CamposDoMotivo form={form} explicar={!noPrazo} />
    </FormDialog>
  );
}
