import { Alert, Text } from '@mantine/core';
import { distintos, escreverDinheiro } from '@core/kernel';
import { centavos, count, date, money, signedMoney } from '@/shared/format';
import { DataTable } from '@/shared/ui';
import type { LadoDaRevisaoFragment, SimularRevisaoMutation } from './lancamento.generated';

type Lado = LadoDaRevisaoFragment;
type DadosDaPrevia = SimularRevisaoMutation['simularRevisaoDoIptu']['previa'];

const VALORES = {
  baseDeCalculo: 'Valor venal',
  imposto: 'Imposto',
  taxas: 'Taxas',
  total: 'Total lançado',
  pago: 'Já pago',
  aPagar: 'Falta pagar, hoje',
};

function diferenca(antes: string, depois: string): string {
  const delta = centavos(depois) - centavos(antes);
  return delta === 0n ? '' : signedMoney(escreverDinheiro(delta));
}

const dadosDe = ({ memoria, parcelas: [primeira, ...outras] }: Lado) =>
  new Map([
    ...memoria.entradas.map(({ rotulo, valor }) => [rotulo, valor] as const),
    ...memoria.parametros.map(({ nome, valor }) => [nome, valor] as const),
    [
      'Prazo',
      primeira ? `${count(outras.length + 1, 'parcela', 'parcelas')}, desde ${date(primeira.vencimento)}` : '—',
    ],
  ]);

/** The data and the law's values that differ, which are why the amounts do. */
function mudancasDe({ atual, novo }: DadosDaPrevia) {
  const [antes, depois] = [dadosDe(atual), dadosDe(novo)];
  return distintos([...antes.keys(), ...depois.keys()])
    .map((rotulo) => ({ rotulo, antes: antes.get(rotulo) ?? '—', depois: depois.get(rotulo) ?? '—', diferenca: '' }))
    .filter((linha) => linha.antes !== linha.depois);
}

function destinoDoPago({ atual, novo, credito }: DadosDaPrevia): string {
  if (centavos(credito) > 0n)
    return `Dos ${money(atual.pago)} já pagos, ${money(novo.pago)} abatem o novo lançamento e ${money(credito)} viram crédito.`;
  if (centavos(credito) < 0n)
    return `O que foi pago abate o novo lançamento, com ${money(credito.slice(1))} que estavam como crédito.`;
  return centavos(novo.pago) > 0n
    ? `Os ${money(novo.pago)} já pagos abatem o novo lançamento.`
    : 'Nada foi pago ainda.';
}

export function Previa({ previa }: { previa: DadosDaPrevia }) {
  const { atual, novo } = previa;
  const mudancas = mudancasDe(previa);
  const valores = (Object.keys(VALORES) as (keyof typeof VALORES)[]).map((qual) => ({
    rotulo: VALORES[qual],
    antes: money(atual[qual]),
    depois: money(novo[qual]),
    diferenca: diferenca(atual[qual], novo[qual]),
  }));
  return (
    <>
      {mudancas.length === 0 && atual.total === novo.total && (
        <Alert color="blue" p="sm" role="note">
          Nada mudou desde o lançamento. Corrija primeiro o cadastro do imóvel, ou informe um novo vencimento.
        </Alert>
      )}
      <DataTable
        label="O efeito do recálculo"
        rows={[...mudancas, ...valores]}
        empty={null}
        columns={[
          { label: 'O quê', render: ({ rotulo }) => rotulo },
          { label: 'Como está', kind: 'money', render: ({ antes }) => antes },
          {
            label: 'Como fica',
            kind: 'money',
            render: ({ antes, depois }) => (antes === depois ? depois : <strong>{depois}</strong>),
          },
          { label: 'Diferença', kind: 'money', render: (linha) => linha.diferenca },
        ]}
      />
      <Text size="sm">
        {destinoDoPago(previa)}
        {novo.aPagar !== '0.00' && ' Depois, entregue ao contribuinte o novo carnê.'}
      </Text>
    </>
  );
}
