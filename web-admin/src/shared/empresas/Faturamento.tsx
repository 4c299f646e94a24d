import { SimpleGrid, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { deslocarMes, mesDe, type Data } from '@core/kernel';
import { useMutation, useQuery } from '../api';
import { date } from '../format';
import { useToday } from '../session';
import { Empty, Form, Loaded, MoneyInput, notify } from '../ui';
import { DeclararFaturamento, FaturamentosDaEmpresa, type FaturamentosDaEmpresaQuery } from './empresas.generated';

/** Twelve, and one more for the rate of what is withheld. */
const MESES = 13;

type Empresa = NonNullable<FaturamentosDaEmpresaQuery['empresa']>;

function Meses({ empresaId, empresa: { abertura, faturamentos } }: { empresaId: string; empresa: Empresa }) {
  const declarar = useMutation(DeclararFaturamento);
  const atual = mesDe(useToday());
  const declarados = Array.from({ length: MESES }, (_, atras) => deslocarMes(atual, -1 - atras))
    .filter((mes) => mes >= mesDe(abertura as Data))
    .map((mes) => ({ mes, receita: '', folha: '', ...faturamentos.find((um) => um.mes === mes) }));
  const form = useForm({ initialValues: { meses: declarados } });
  if (declarados.length === 0) return <Empty title="A empresa ainda não completou um mês" />;

  // A month that was declared and is now blank counts as zero.
  const mudados = form.values.meses
    .filter(({ receita, folha }, n) => receita !== declarados[n]?.receita || folha !== declarados[n].folha)
    .map(({ mes, receita, folha }) => ({ mes, receita: receita || '0.00', folha: folha || '0.00' }));

  async function enviar() {
    await declarar({ input: { empresaId, meses: mudados } });
    notify('Faturamento declarado.');
  }

  return (
    <Form form={form} submit="Declarar o faturamento" disabled={mudados.length === 0} onSubmit={enviar}>
      <Text size="sm" c="dimmed">
        Copie do PGDAS-D a receita bruta de cada mês, com a de mercadorias. A folha só conta no anexo V. Vale o maior
        entre o declarado e a soma das notas, e as notas já emitidas não são recalculadas.
      </Text>
      {declarados.map(({ mes }, n) => (
        <SimpleGrid key={mes} cols={2} maw={520}>
          <MoneyInput label={`Receita de ${date(mes)}`} {...form.getInputProps(`meses.${n}.receita`)} />
          <MoneyInput label={`Folha de ${date(mes)}`} {...form.getInputProps(`meses.${n}.folha`)} />
        </SimpleGrid>
      ))}
    </Form>
  );
}

/** The months from which a Simples company's rate comes. */
export function Faturamento({ empresaId }: { empresaId: string }) {
  return (
    <Loaded query={useQuery(FaturamentosDaEmpresa, { id: empresaId })}>
      {({ empresa }) => empresa && <Meses empresaId={empresaId} empresa={empresa} />}
    </Loaded>
  );
}
