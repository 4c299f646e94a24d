import { statusColumn, type Column } from '../ui';
import type { AvulsaDaListaFragment } from './nota-avulsa.generated';
import { situacaoDe } from './situacao';

type Coluna = Column<AvulsaDaListaFragment>;

export const colunasDasAvulsas = (base: string, doPrestador: readonly Coluna[] = []): Coluna[] => [
  { label: 'Pedido', value: ({ numero }) => `Nº ${numero}`, link: ({ id }) => `${base}/${id}` },
  { label: 'Feito em', kind: 'date', value: ({ criadoEm }) => criadoEm },
  ...doPrestador,
  { label: 'Tomador', value: ({ dps }) => dps.tomador?.nome },
  { label: 'Valor', kind: 'money', value: ({ dps }) => dps.valorServicos },
  { label: 'ISS', kind: 'money', value: ({ tributacao }) => tributacao.iss },
  { label: 'Nota', kind: 'code', value: ({ nfse }) => nfse?.numero },
  statusColumn('Situação', situacaoDe),
];
