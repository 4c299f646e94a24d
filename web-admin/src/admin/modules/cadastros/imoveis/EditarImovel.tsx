import { Button } from '@mantine/core';
import { Link, useNavigate, useParams } from 'react-router';
import { useQuery } from '@/shared/api';
import { Loaded, notify, Page } from '@/shared/ui';
import { NotFound } from '../partes';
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
    <Page
      title="Editar imóvel"
      back={{ to: `/imoveis/${id}`, label: `Imóvel ${query.data?.imovel?.inscricao ?? ''}` }}
      help={[
        'Só o que você mudar é gravado, e o valor anterior fica no histórico. Se um colega mudar o mesmo dado enquanto você edita, você é avisado ao salvar.',
        'A mudança vale para os próximos lançamentos. Para que alcance um IPTU já lançado, recalcule-o na página do imóvel.',
      ]}
      actions={
        query.data?.imovel && (
          <Button component={Link} to={`/imoveis/${id}/titulares`} variant="default">
            Mudar titulares
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {({ imovel, camposDoImovel }) =>
          imovel ? (
            <FormularioDoImovel key={id} imovel={imovel} extras={camposDoImovel} onSaved={saved} onCancel={leave} />
          ) : (
            <NotFound title="Imóvel não encontrado" list="/imoveis" />
          )
        }
      </Loaded>
    </Page>
  );
}
