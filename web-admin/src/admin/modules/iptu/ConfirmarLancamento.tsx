import { Alert, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { count, date, money, number } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DateInput, Figures, FormDialog } from '@/shared/ui';
import type { Ano } from './andamento';
import { LancarIptu } from './iptu.generated';

interface ConfirmarLancamentoProps {
  ano: Ano;
  previsao: NonNullable<Ano['previsao']>;
  onClose: () => void;
}

export function ConfirmarLancamento({ ano: { exercicio, simulacao }, previsao, onClose }: ConfirmarLancamentoProps) {
  const lancar = useMutation(LancarIptu);
  const hoje = useToday();
  const { recusados = 0, exemplo, primeiroVencimento: pedido } = simulacao?.iptu ?? {};
  const form = useForm({ initialValues: { primeiroVencimento: pedido ?? '' } });
  const daLei = pedido ? null : previsao.primeiroVencimento;
  const vencimento = form.values.primeiroVencimento || daLei;
  const avisos = [
    previsao.desatualizada &&
      'O cadastro ou a legislação mudaram depois da simulação, e o resultado pode ser outro. Simule de novo para ter certeza.',
    recusados > 0 &&
      `${count(recusados, 'imóvel não pôde ser calculado e fica', 'imóveis não puderam ser calculados e ficam')} de fora.`,
    exemplo && 'O cálculo usa valores de exemplo, e não os da lei do município.',
    vencimento &&
      vencimento < hoje &&
      `O dia ${date(vencimento)} já passou: os débitos nascem vencidos, com multa e juros.`,
  ].filter(Boolean);

  return (
    <FormDialog
      title={`Lançar o IPTU de ${exercicio}`}
      size="lg"
      form={form}
      submit={`Lançar ${count(previsao.imoveis, 'imóvel', 'imóveis')}`}
      onSubmit={({ primeiroVencimento }) =>
        lancar({ input: { exercicio, primeiroVencimento: primeiroVencimento || null } })
      }
      onClose={onClose}
    >
      <Figures
        items={[
          { label: 'Imóveis', value: number(previsao.imoveis) },
          { label: 'Imposto e taxas', value: money(previsao.total) },
        ]}
      />
      <Text size="sm">
        Os débitos passam a constar no balcão, no portal e nas certidões. Quem já tem o IPTU de {exercicio} fica como
        está.
      </Text>
      <DateInput
        label="Primeiro vencimento"
        description={`Em branco, vale o da lei${daLei ? `: ${date(daLei)}` : ''}.`}
        maw={280}
        data-autofocus
        {...form.getInputProps('primeiroVencimento')}
      />
      {avisos.length > 0 && (
        <Alert color="yellow">
          {avisos.map((aviso, indice) => (
            <Text key={indice} inherit mt={indice > 0 ? 6 : 0}>
              {aviso}
            </Text>
          ))}
        </Alert>
      )}
    </FormDialog>
  );
}
