import { NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { anoDe } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { count, date, money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DateInput, Figures, FormDialog, Loaded, notify } from '@/shared/ui';
import { LancarIptuDoImovel, SimularIptu, type SimularIptuQuery } from './lancamento.generated';

/** Next year, this one, and the five that have not yet lapsed (CTN, art. 173, I). */
const exerciciosEm = (ano: number) => Array.from({ length: 7 }, (_, atras) => String(ano + 1 - atras));

export function LancarIptu({ imovelId, onClose }: { imovelId: string; onClose: () => void }) {
  const navigate = useNavigate();
  const hoje = useToday();
  const lancar = useMutation(LancarIptuDoImovel);
  const form = useForm({ initialValues: { exercicio: String(anoDe(hoje)), primeiroVencimento: '' } });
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
        data={exerciciosEm(anoDe(hoje))}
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
