import { Paper, Stack, Text, Title } from '@mantine/core';
import { money } from '@/shared/format';
import { DataTable } from '@/shared/ui';
import type { SimularCorrecaoDePagamentoMutation } from './correcoes.generated';

/** `valor` is how much a destination grows. */
function frase(valor: string, cresce: string, diminui: string): string[] {
  if (valor === '0.00') return [];
  return [`${money(valor.replace('-', ''))} ${valor.startsWith('-') ? diminui : cresce}.`];
}

type Ensaio = SimularCorrecaoDePagamentoMutation['simularCorrecaoDePagamento'];

export const DebitosQueMudam = ({ efeito }: Ensaio) => (
  <DataTable
    label="Débitos que mudam"
    rows={efeito.debitos}
    empty={null}
    columns={[
      { label: 'Débito', value: ({ debito }) => debito.descricao },
      { label: 'Vencimento', kind: 'date', value: ({ debito }) => debito.vencimento },
      { label: 'Saldo hoje', kind: 'money', value: ({ antes }) => antes },
      { label: 'Saldo depois', kind: 'money', value: ({ depois }) => depois },
    ]}
  />
);

export function Efeito({ efeito }: Ensaio) {
  const frases = [
    ...frase(efeito.naoIdentificado, 'passam a esperar identificação', 'saem do não identificado'),
    ...frase(efeito.aplicado, 'passam a abater débitos', 'deixam de abater débitos'),
    ...frase(efeito.credito, 'viram crédito do contribuinte', 'saem do crédito do contribuinte'),
    ...(efeito.reaplicaOutro
      ? ['Outro pagamento dos mesmos débitos é reaplicado, e esses valores somam o que muda nos dois.']
      : []),
    ...(efeito.refazCompensacao ? ['Uma compensação é refeita.'] : []),
    ...(efeito.ficaEmDuvida ? ['Há um pagamento parecido: os dois vão para a fila dos talvez repetidos.'] : []),
  ];
  return (
    <Paper p="sm" role="status">
      <Stack gap="xs">
        <Title order={3}>O que vai mudar</Title>
        <Text size="sm">{frases.join(' ') || 'Nenhum valor muda de lugar.'}</Text>
        <DebitosQueMudam efeito={efeito} />
      </Stack>
    </Paper>
  );
}
