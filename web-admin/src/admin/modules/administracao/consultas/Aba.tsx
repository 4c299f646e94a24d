import { useList } from '@/shared/api';
import { ConsultasAoContribuinte, ConsultasAoImovel } from './consultas.generated';
import { TabelaDeConsultas, useLookFilters } from './TabelaDeConsultas';

/** Who looked at one person, with their properties, or at one property. */
export default function Aba(props: { contribuinteId: string } | { imovelId: string }) {
  const [operation, id] =
    'imovelId' in props ? [ConsultasAoImovel, props.imovelId] : [ConsultasAoContribuinte, props.contribuinteId];
  const [filtro, filters] = useLookFilters();
  return (
    <TabelaDeConsultas
      list={useList(operation, { id, filtro }, ({ registro }) => registro?.consultas)}
      filters={filters}
    />
  );
}
