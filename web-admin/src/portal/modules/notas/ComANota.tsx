import { IconFileUnknown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useQuery } from '@/shared/api';
import { Empty, isId, Loaded, Section } from '@/shared/ui';
import { NotaDoPortal, type NotaDoPortalQuery } from './notas.generated';

export type Nota = NonNullable<NotaDoPortalQuery['nfse']>;

/** The note that the address names. Those who ask for the same one share the request. */
export function useNota(outra?: string) {
  const { nfseId = '' } = useParams();
  const id = outra ?? nfseId;
  const query = useQuery(NotaDoPortal, { id }, { enabled: isId(id) });
  return { query, existe: isId(id), title: query.data?.nfse ? `Nota nº ${query.data.nfse.numero}` : 'Nota fiscal' };
}

interface Props {
  id?: string;
  /** An account may see a note by another of its clients. It is not to be acted on from here. */
  se: (nota: Nota) => boolean;
  children: (nota: Nota) => ReactNode;
}

export function ComANota({ id, se, children }: Props) {
  const { query, existe } = useNota(id);
  const nenhuma = (
    <Section>
      <Empty icon={IconFileUnknown} title="Nota não encontrada">
        Confira o endereço, ou procure-a na lista.
      </Empty>
    </Section>
  );
  return existe ? (
    <Loaded query={query}>{({ nfse }) => (nfse && se(nfse) ? children(nfse) : nenhuma)}</Loaded>
  ) : (
    nenhuma
  );
}
