import { useNavigate } from 'react-router';
import { useQuery } from '@/shared/api';
import { Loaded, notify, Page } from '@/shared/ui';
import { FormularioDoImovel } from './FormularioDoImovel';
import { CamposExtrasDoImovel } from './imoveis.generated';

export default function NovoImovel() {
  const navigate = useNavigate();

  function next(id: string) {
    notify('Imóvel cadastrado. Agora diga de quem ele é.');
    void navigate(`/imoveis/${id}/titulares`, { replace: true });
  }

  return (
    <Page
      title="Novo imóvel"
      back={{ to: '/imoveis', label: 'Imóveis' }}
      help={[
        'A zona fiscal e a face de quadra devem ser escritas como na planta de valores, ou o IPTU não poderá ser calculado.',
        'Os titulares são informados no passo seguinte. Cadastrar o imóvel não lança tributo algum.',
      ]}
    >
      <Loaded query={useQuery(CamposExtrasDoImovel, {})}>
        {({ camposDoImovel }) => (
          <FormularioDoImovel extras={camposDoImovel} onSaved={next} onCancel={() => void navigate('/imoveis')} />
        )}
      </Loaded>
    </Page>
  );
}
