import { money, sumMoney } from '../format';
import { statusColumn, type Column, type Standing } from '../ui';
import type { ParcelamentoListadoFragment as Parcelamento } from './parcelamento.generated';

export const SITUACOES: Record<Parcelamento['situacao'], Standing> = {
  EM_DIA: ['Em dia', 'blue'],
  EM_ATRASO: ['Em atraso', 'yellow'],
  AVISADO: ['Com aviso de rescisão', 'red'],
  QUITADO: ['Quitado', 'green'],
  RESCINDIDO: ['Rescindido', 'gray'],
  REPARCELADO: ['Reparcelado', 'gray'],
};

/** `inicio` is the path under which the area has its agreements. */
export const colunasDoParcelamento = (inicio = ''): Column<Parcelamento>[] => [
  {
    label: 'Parcelamento',
    kind: 'code',
    value: ({ numero }) => numero,
    link: ({ id }) => `${inicio}/parcelamentos/${id}`,
  },
  { label: 'Programa', value: ({ nomeDoPrograma }) => nomeDoPrograma },
  { label: 'Firmado em', kind: 'date', value: ({ firmadoEm }) => firmadoEm },
  statusColumn('Situação', ({ situacao }: Parcelamento) => SITUACOES[situacao]),
  { label: 'Vencimento', kind: 'date', value: ({ proximoVencimento }) => proximoVencimento },
  { label: 'Total', kind: 'money', value: ({ total }) => total },
  { label: 'Pago', kind: 'money', value: ({ pago }) => pago },
];

/** A column of money with its sum. */
export const somada = <Row>(label: string, rows: readonly Row[], value: (row: Row) => string): Column<Row> => ({
  label,
  value,
  kind: 'money',
  footer: money(sumMoney(rows.map(value))),
});

export const nomeDoDebito = ({ descricao, origem }: { descricao: string; origem: { numero: string } }): string =>
  `${descricao} · ${origem.numero}`;
