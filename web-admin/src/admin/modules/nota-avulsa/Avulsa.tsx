import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { cpfCnpj } from '@/shared/format';
import { COMO_FUNCIONA } from '@/shared/nota-avulsa/situacao';
import { TelaDaAvulsa, tituloDaAcao } from '@/shared/nota-avulsa/TelaDaAvulsa';
import { useAvulsa } from '@/shared/nota-avulsa/use-avulsa';
import { useCan } from '@/shared/session';
import { Page, PageLink } from '@/shared/ui';

export default function Avulsa() {
  const { id = '', acao } = useParams();
  const can = useCan();
  return (
    <Registro
      query={useAvulsa(id)}
      pick={({ registro }) => registro}
      titulos={['Nota avulsa', 'Pedido não encontrado']}
    >
      {(pedido) => (
        <Page
          title={tituloDaAcao(acao)}
          subtitle={
            <PageLink to={`/empresas/${pedido.empresa.id}`}>
              {pedido.prestador.nome} · {cpfCnpj(pedido.prestador.cpfCnpj ?? '')}
            </PageLink>
          }
          help={COMO_FUNCIONA}
          back={{ to: '/notas-avulsas', label: 'Notas avulsas' }}
        >
          <TelaDaAvulsa
            pedido={pedido}
            base="/notas-avulsas"
            notas="/notas"
            age={can('nfse.avulsa')}
            emiteGuias={can('guias.emitir')}
          />
        </Page>
      )}
    </Registro>
  );
}
