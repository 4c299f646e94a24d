import { IconStack2 } from '@tabler/icons-react';
import { useList } from '../../api';
import { DataTable, Empty, SearchInput, statusColumn, useChoice, useParam, type Column, type Standing } from '../../ui';
import { CANAIS } from '../palavras';
import { LotesDeRps, type LoteDaListaFragment, type SituacaoDoLoteDeRps } from './lotes.generated';

export const SITUACOES_DO_LOTE: Record<SituacaoDoLoteDeRps, Standing> = {
  PENDENTE: ['Na fila', 'blue'],
  PROCESSADO: ['Processado', 'green'],
  RECUSADO: ['Recusado', 'red'],
};

const NOMES = Object.fromEntries(Object.entries(SITUACOES_DO_LOTE).map(([valor, [nome]]) => [valor, nome]));
const PRESTADOR: Column<LoteDaListaFragment> = {
  label: 'Prestador',
  value: ({ empresa }) => empresa.contribuinte.nome,
};
const SEGUNDOS_ENTRE_LEITURAS = 10;

/** `base` is the address that the batches' pages are under. With no company, it lists everybody's. */
export function TabelaDeLotes({ empresaId, base }: { empresaId?: string; base: string }) {
  const [busca, setBusca] = useParam('lote', '');
  const [situacao, porSituacao] = useChoice<SituacaoDoLoteDeRps>('situacaoDoLote', 'Situação', NOMES, 'Todas');
  const variaveis = { empresaId, situacao, busca: busca || undefined };
  const lotes = useList(LotesDeRps, variaveis, ({ lotesDeRps }) => lotesDeRps, undefined, SEGUNDOS_ENTRE_LEITURAS);
  return (
    <DataTable
      label="Lotes de RPS"
      rows={lotes}
      rowKey={({ id }) => id}
      columns={[
        { label: 'Lote', value: ({ numero }) => `Lote ${numero}`, link: ({ id }) => `${base}/${id}` },
        ...(empresaId ? [] : [PRESTADOR]),
        { label: 'Recebido em', kind: 'instant', value: ({ recebidoEm }) => recebidoEm },
        { label: 'Por onde', value: ({ canal }) => CANAIS[canal] },
        { label: 'RPS', kind: 'number', value: ({ quantidade }) => quantidade },
        statusColumn('Situação', (lote: LoteDaListaFragment) => SITUACOES_DO_LOTE[lote.situacao]),
      ]}
      filters={
        <>
          <SearchInput label="Número ou protocolo" value={busca} onChange={setBusca} />
          {porSituacao}
        </>
      }
      empty={
        <Empty icon={IconStack2} title={(situacao ?? busca) ? 'Nenhum lote com esses filtros' : 'Nenhum lote ainda'} />
      }
    />
  );
}
