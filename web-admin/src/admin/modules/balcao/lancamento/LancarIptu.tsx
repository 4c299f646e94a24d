import { NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { anoDe } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { count, date, money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DateInput, Figures, FormDialog, Loaded, notify } from '@/shared/ui';
import { LancarIptuDoImovel, SimularIptu, type SimularIptuQuery } from './lancamento.generated';

interface LancarIptuProps {
  imovelId: string;
  /** Those that it may be assessed for, the newest first. */
  exercicios: readonly number[];
  onClose: () => void;
}

export function LancarIptu({ imovelId, exercicios, onClose }: LancarIptuProps) {
  const navigate = useNavigate();
  const hoje = useToday();
  const lancar = useMutation(LancarIptuDoImovel);
  const sugerido = exercicios.includes(anoDe(hoje)) ? anoDe(hoje) : exercicios[0];
  const form = useForm({ initialValues: { exercicio: String(sugerido), primeiroVencimento: '' } });
  const exercicio = Number(form.values.exercicio);
  const primeiroVencimento = form.values.primeiroVencimento || null;
  const simulacao = useQuery(SimularIptu, { id: imovelId, exercicio });

  async function enviar() {
    const { lancamento } = (await lancar({ input: { imovelId, exercicio, primeiroVencimento } })).lancarIptuDoImovel;
    notify(`O IPTU de ${exercicio} foi lançado.`);
    void navigate(`/lancamentos/${lancamento.id}`);
  }

  function efeito({ imovel }: SimularIptuQuery) {
    if (!imovel?.simularIptu) return null;
    const { valorVenal, total, parcelas } = imovel.simularIptu;
    const primeiro = parcelas[0] && (primeiroVencimento ?? parcelas[0].vencimento);
    const prazo = primeiro && `${count(parcelas.length, 'parcela', 'parcelas')}, desde ${date(primeiro)}`;
    const note = primeiro && primeiro < hoje ? `${prazo}: já com acréscimos` : prazo;
    return (
      <Figures
        items={[
          { label: 'Valor venal', value: money(valorVenal) },
          { label: 'Total a lançar', value: money(total), note },
        ]}
      />
    );
  }

  return (
    <FormDialog title="Lançar o IPTU deste imóvel" form={form} submit="Lançar" onSubmit={enviar} onClose={onClose}>
      <NativeSelect
        label="Exercício"
        data={exercicios.map(String)}
        data-autofocus
        {...form.getInputProps('exercicio')}
      />
      <DateInput
        label="Primeiro vencimento"
        description="Em branco, vale o da lei."
        {...form.getInputProps('primeiroVencimento')}
      />
      <Loaded query={simulacao}>{efeito}</Loaded>
    </FormDialog>
  );
}
