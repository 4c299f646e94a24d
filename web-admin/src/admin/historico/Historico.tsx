import { useList } from '@/shared/api';
import { HistoricoDoContribuinte, HistoricoDoImovel } from './historico.generated';
import { LinhaDoTempo } from './LinhaDoTempo';

/** Who changed what in a person or a property, and what was done about it. It needs `autoria.ler`. */
export default function Historico(props: { contribuinteId: string } | { imovelId: string }) {
  const [operation, id] =
    'imovelId' in props ? [HistoricoDoImovel, props.imovelId] : [HistoricoDoContribuinte, props.contribuinteId];
  return <LinhaDoTempo id={id} list={useList(operation, { id }, ({ registro }) => registro?.historico)} />;
}
