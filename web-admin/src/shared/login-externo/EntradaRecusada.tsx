import { Alert, Button } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useLocation } from 'react-router';
import { useQuery } from '../api';
import { Doorway } from '../conta/Doorway';
import { Loaded } from '../ui';
import { RecusaDeLogin } from './login-externo.generated';

const HELP = 'Nada mudou na sua conta. Tente de novo, use outro meio de entrar ou procure a prefeitura.';

export default function EntradaRecusada() {
  const recusa = useLocation().hash.slice(1);
  return (
    <Doorway title="Não deu certo" help={HELP}>
      <Loaded query={useQuery(RecusaDeLogin, { recusa })}>
        {({ recusaDeLogin }) => (
          <>
            <Alert color="red" icon={<IconAlertTriangle aria-hidden />}>
              {recusaDeLogin?.mensagem ?? 'O pedido de entrada expirou. Comece de novo.'}
            </Alert>
            <Button component="a" href={recusaDeLogin?.voltar ?? './'}>
              Voltar
            </Button>
          </>
        )}
      </Loaded>
    </Doorway>
  );
}
