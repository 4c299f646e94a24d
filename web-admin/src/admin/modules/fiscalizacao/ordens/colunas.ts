import { nomesDe, periodoDe, SITUACOES_DA_ORDEM } from '@/shared/fiscalizacao';
import { statusColumn, type Column, type Standing } from '@/shared/ui';
import type { OrdemNaListaFragment as Ordem } from './ordens.generated';

/** A suspended order's clock stands still. */
export const comoEstaAOrdem = (
  { situacao, prazoAte, encerradaEm }: Pick<Ordem, 'situacao' | 'prazoAte' | 'encerradaEm'>,
  hoje: string,
): Standing =>
  !encerradaEm && situacao !== 'SUSPENSA' && prazoAte < hoje ? ['Prazo vencido', 'red'] : SITUACOES_DA_ORDEM[situacao];

export const colunasDasOrdens = (hoje: string): Column<Ordem>[] => [
  {
    label: 'Ordem',
    kind: 'code',
    value: ({ numero }) => numero,
    link: ({ processo }) => `/processos/${processo.id}`,
    order: 'RECENTES',
  },
  { label: 'Contribuinte', value: ({ contribuinte }) => contribuinte.nome },
  { label: 'Tipo', value: ({ tipo }) => tipo.nome },
  { label: 'Tributos', value: ({ tributos }) => nomesDe(tributos) },
  { label: 'Período', value: periodoDe },
  { label: 'Responsável', value: ({ responsavel }) => responsavel.nome },
  { label: 'Concluir até', kind: 'date', value: ({ prazoAte }) => prazoAte, order: 'PRAZO' },
  statusColumn('Situação', (ordem: Ordem) => comoEstaAOrdem(ordem, hoje)),
];
