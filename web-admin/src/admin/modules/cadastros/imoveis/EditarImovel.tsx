import { Button } from '@mantine/core';
import { Link, useNavigate, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { notify, Page } from '@/shared/ui';
import { FormularioDoImovel } from './FormularioDoImovel';
import { ImovelAEditar } from './imoveis.generated';

export default function EditarImovel() {
  const { id = '' } = useParams();
  const query = useQuery(ImovelAEditar, { id });
  const navigate = useNavigate();
  const leave = () => void navigate(`/imoveis/${id}`);

  function saved(_id: string, changed: boolean) {
    notify(changed ? 'Imóvel alterado. O que já foi lançado não mudou.' : 'Nada mudou no cadastro.');
    leave();
  }

  return (
    <Registro
      query={query}
      pick={({ imovel, camposDoImovel }) => imovel && { imovel, extras: camposDoImovel }}
      titulos={['Editar imóvel', 'Imóvel não encontrado']}
    >
      {({ imovel, extras }) => (
        <Page
          title="Editar imóvel"
          back={{ to: `/imoveis/${id}`, label: `Imóvel ${imovel.inscricao}` }}
          help={[
            'Só o que você mudar é salvo, e o valor anterior fica no histórico. Se um colega mudar o mesmo dado enquanto você edita, você é avisado ao salvar.',
            'A mudança vale para os próximos lançamentos. Para que alcance um IPTU já lançado, recalcule-o na página do imóvel.',
          ]}
          actions={
            <Button component={Link} to={`/imoveis/${id}/titulares`} variant="default">
              Mudar titulares
            </Button>
          }
        >
          <FormularioDoImovel imovel={imovel} extras={extras} onSaved={saved} onCancel={leave} />
        </Page>
      )}
    </Registro>
  );
}
