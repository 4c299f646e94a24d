import { IconStack2 } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { PaginaDaEmpresa } from '@/portal/empresa';
import { CorpoDoLote, useLote } from '@/shared/iss/lotes/CorpoDoLote';
import { Empty, Loaded } from '@/shared/ui';

const AJUDA =
  'Todos os RPS de um lote viram notas, ou nenhum. Os códigos dos erros são os do padrão ABRASF: passe-os a quem cuida do seu sistema.';

export default function Lote() {
  const query = useLote(useParams().loteId ?? '');
  return (
    <PaginaDaEmpresa title="Lote de RPS" poder="notas" acima={{ secao: 'lotes', label: 'Lotes' }} help={AJUDA}>
      {({ id, inicio }) => (
        <Loaded query={query}>
          {({ loteDeRps }) =>
            loteDeRps?.empresa.id === id ? (
              <CorpoDoLote lote={loteDeRps} notas={`${inicio}/notas`} />
            ) : (
              <Empty icon={IconStack2} title="Esta empresa não tem esse lote" />
            )
          }
        </Loaded>
      )}
    </PaginaDaEmpresa>
  );
}
