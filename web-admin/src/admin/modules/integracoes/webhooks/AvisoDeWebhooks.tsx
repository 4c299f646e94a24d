import { Alert, Anchor } from '@mantine/core';
import { IconWebhookOff } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { ListarWebhooks } from './webhooks.generated';

/** Fewer are a passing fault, which the retries mend. */
const FALHAS_QUE_PREOCUPAM = 4;

export default function AvisoDeWebhooks() {
  const webhooks = useQuery(ListarWebhooks, {}).data?.webhooks ?? [];
  return webhooks
    .filter(({ falhas }) => falhas >= FALHAS_QUE_PREOCUPAM)
    .map(({ id, nome, pendentes }) => (
      <Alert
        key={id}
        color="yellow"
        icon={<IconWebhookOff aria-hidden />}
        title={`${nome} não está recebendo os eventos`}
      >
        Há {count(pendentes, 'evento', 'eventos')} à espera.{' '}
        <Anchor component={Link} to={`/webhooks/${id}`}>
          Ver as tentativas
        </Anchor>
      </Alert>
    ));
}
