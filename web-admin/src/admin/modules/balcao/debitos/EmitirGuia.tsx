import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DateInput, Figures, FormDialog } from '@/shared/ui';
import { useAbrirGuia } from '../guia/use-abrir-guia';
import { doSujeito, type Sujeito } from '../sujeito';
import { EmitirGuia as Emitir } from './debitos.generated';
import { idsDe, quantos, totalDe, useExtrato, type Debito } from './extrato';

interface EmitirGuiaProps {
  sujeito: Sujeito;
  debitos: readonly Debito[];
  /** The day that the list is showing. */
  em: string;
  onClose: () => void;
}

export function EmitirGuia({ sujeito, debitos, em, onClose }: EmitirGuiaProps) {
  const hoje = useToday();
  const emitir = useMutation(Emitir);
  const abrir = useAbrirGuia();
  const debitoIds = idsDe(debitos);
  // Debts that are not yet due cost the same until the first of them is, so the guia may as well last that long.
  const [primeiro = em] = debitos.map(({ vencimento }) => vencimento).sort();
  const form = useForm({ initialValues: { vencimento: primeiro > em ? primeiro : em } });
  const { vencimento } = form.values;

  const query = useExtrato(sujeito, vencimento >= hoje ? vencimento : em);
  const extrato = query.data && doSujeito(query.data)?.extrato;
  const noDia = extrato?.em === vencimento && extrato.debitos.filter(({ debitoId }) => debitoIds.includes(debitoId));

  const deAuto = debitos.some(({ origem }) => origem.tipo === 'item_de_auto');
  const note = `${quantos(debitos.length)}${deAuto ? '. A redução da multa de um auto, se couber, ainda sai deste valor' : ''}`;

  async function enviar() {
    const input = { debitoIds, vencimento, contribuinteId: sujeito.pessoa ? sujeito.id : null };
    abrir((await emitir({ input })).emitirGuia.guia);
  }

  return (
    <FormDialog title="Emitir guia" form={form} submit="Emitir guia" onSubmit={enviar} onClose={onClose}>
      <DateInput
        label="Vencimento"
        description="Os acréscimos são calculados até este dia."
        required
        data-autofocus
        {...form.getInputProps('vencimento')}
        onFocus={(event) => event.currentTarget.select()}
      />
      <div role="status" aria-busy={query.isFetching}>
        <Figures items={[{ label: 'Valor da guia', value: noDia ? money(totalDe(noDia)) : '—', note }]} />
      </div>
    </FormDialog>
  );
}
