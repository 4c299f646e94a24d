import { useList } from '@/shared/api';
import { SITUACOES_DA_MEDIDA } from '@/shared/fiscalizacao-urbana';
import { DataTable, Empty, statusColumn, useChoice, type Column } from '@/shared/ui';
import {
  MedidasUrbanas,
  type FiltroDeMedidasUrbanas,
  type FiltroUrbano,
  type MedidasUrbanasQuery,
} from './listas.generated';

type Linha = MedidasUrbanasQuery['medidasUrbanas']['nodes'][number];

const colunas = (primeira: Column<Linha>, ...proprias: Column<Linha>[]): Column<Linha>[] => [
  { ...primeira, link: ({ fiscalizacao }) => `/processos/${fiscalizacao.processo.id}` },
  { label: 'Emissão', kind: 'date', value: ({ emitidaEm }) => emitidaEm },
  { label: 'Local', value: ({ fiscalizacao }) => fiscalizacao.local },
  { label: 'Bairro', value: ({ fiscalizacao }) => fiscalizacao.bairro },
  { label: 'Responsável', value: ({ fiscalizacao }) => fiscalizacao.processo.contribuinte?.nome },
  ...proprias,
  statusColumn('Situação', ({ situacao }) => SITUACOES_DA_MEDIDA[situacao]),
  { label: 'Fim', kind: 'date', value: ({ encerradaEm }) => encerradaEm },
  { label: 'Motivo', value: ({ motivo }) => motivo },
];

const useMedidas = (filtro: FiltroDeMedidasUrbanas) =>
  useList(MedidasUrbanas, { filtro }, ({ medidasUrbanas }) => medidasUrbanas);

const GRUPOS = {
  abertas: ['Em aberto', ['AGUARDA_CIENCIA', 'NO_PRAZO', 'VENCIDA']],
  'sem-ciencia': ['À espera de ciência', ['AGUARDA_CIENCIA']],
  vencidas: ['Com prazo vencido', ['VENCIDA']],
  encerradas: ['Encerradas', ['ATENDIDA', 'AUTUADA']],
  canceladas: ['Canceladas', ['CANCELADA']],
} satisfies Record<string, [string, Linha['situacao'][]]>;

export function Notificacoes({ filtro }: { filtro: FiltroUrbano }) {
  const nomes = Object.fromEntries(Object.entries(GRUPOS).map(([grupo, [nome]]) => [grupo, nome]));
  const [grupo, porGrupo] = useChoice<keyof typeof GRUPOS>('notificacoes', 'Situação', nomes, 'Todas');
  return (
    <DataTable
      label="Notificações"
      rows={useMedidas({ ...filtro, especies: ['NOTIFICACAO'], situacoes: grupo && GRUPOS[grupo][1] })}
      columns={colunas(
        { label: 'Número', kind: 'code', value: ({ numero }) => numero },
        { label: 'Prazo', kind: 'date', value: ({ prazoAte }) => prazoAte },
      )}
      filters={porGrupo}
      exportAs={`notificacoes-${grupo ?? 'urbanas'}`}
      empty={<Empty title="Nenhuma notificação com esses filtros" />}
    />
  );
}

export function Interdicoes({ filtro }: { filtro: FiltroUrbano }) {
  const [especie, porEspecie] = useChoice(
    'especie',
    'Espécie',
    { INTERDICAO: 'Interdições', EMBARGO: 'Embargos' },
    'Todas',
  );
  const [vigor, porVigor] = useChoice('vigor', 'Vigência', { sim: 'Em vigor', nao: 'Levantados ou cancelados' });
  return (
    <DataTable
      label="Interdições e embargos"
      rows={useMedidas({
        ...filtro,
        especies: especie ? [especie] : ['INTERDICAO', 'EMBARGO'],
        emVigor: vigor && vigor === 'sim',
      })}
      columns={colunas({ label: 'Auto', value: ({ titulo }) => titulo })}
      filters={
        <>
          {porEspecie}
          {porVigor}
        </>
      }
      exportAs="interdicoes-e-embargos"
      empty={<Empty title="Nenhuma interdição ou embargo com esses filtros" />}
    />
  );
}
