import { useParams } from 'react-router';
import { CorpoDoLote, useLote } from '@/shared/iss/lotes/CorpoDoLote';
import { Page, PageLink } from '@/shared/ui';
import { Registro } from '../../Registro';

export default function Lote() {
  const query = useLote(useParams().id ?? '');
  return (
    <Registro query={query} pick={({ loteDeRps }) => loteDeRps} titulos={['Lote de RPS', 'Lote não encontrado']}>
      {(lote) => (
        <Page
          title={`Lote ${lote.numero}`}
          subtitle={<PageLink to={`/empresas/${lote.empresa.id}`}>{lote.empresa.contribuinte.nome}</PageLink>}
          back={{ to: '/lotes-de-rps', label: 'Lotes de RPS' }}
          help="Todos os RPS de um lote viram notas, ou nenhum. Só o prestador corrige um lote recusado, enviando-o de novo."
        >
          <CorpoDoLote lote={lote} notas="/notas" />
        </Page>
      )}
    </Registro>
  );
}
