import { number, signedMoney } from '@/shared/format';
import type { Column } from '@/shared/ui';

export const emPorCento = (valor: string | null): string =>
  valor === null ? '' : `${valor.startsWith('-') || valor === '0' ? '' : '+'}${number(valor)}%`;

interface Comparado {
  anterior: string | null;
  atual: string | null;
  diferenca: string;
  percentual: string | null;
}

export const colunasComparadas = (exercicio: number): Column<Comparado>[] => [
  { label: `Em ${exercicio - 1}`, kind: 'money', value: ({ anterior }) => anterior },
  { label: `Em ${exercicio}`, kind: 'money', value: ({ atual }) => atual },
  {
    label: 'Diferença',
    kind: 'money',
    value: ({ diferenca }) => diferenca,
    render: ({ diferenca }) => signedMoney(diferenca),
  },
  {
    label: 'Variação',
    kind: 'number',
    value: ({ percentual }) => percentual,
    render: ({ percentual }) => emPorCento(percentual),
  },
];
