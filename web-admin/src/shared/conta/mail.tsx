import { Button } from '@mantine/core';
import { IconMailCheck, IconMailOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useQuery } from '../api';
import { town } from '../town';
import { Loaded } from '../ui';
import { inPortal } from './Doorway';
import { CanaisDeEnvio, type CanaisDeEnvioQuery } from './entrada.generated';
import { Outcome } from './Outcome';

export const OUTBOX_ADDRESS = `/t/${town.slug}/caixa-de-saida`;

/** Shows a form that depends on e-mail, or says that there is none before anything is typed. */
export function WithMail({ children }: { children: (canais: CanaisDeEnvioQuery['canaisDeEnvio']) => ReactNode }) {
  const unavailable = (
    <Outcome icon={IconMailOff} color="yellow" title="O envio de e-mails não está configurado">
      {inPortal
        ? 'Por isso, este serviço ainda não funciona. Procure o atendimento da prefeitura.'
        : 'Peça uma nova senha a um administrador do município.'}
    </Outcome>
  );
  return (
    <Loaded query={useQuery(CanaisDeEnvio, {})}>
      {({ canaisDeEnvio: canais }) => (canais.email ? children(canais) : unavailable)}
    </Loaded>
  );
}

interface CheckMailProps {
  demonstracao: boolean;
  onRetry: () => void;
  children: ReactNode;
}

export function CheckMail({ demonstracao, onRetry, children }: CheckMailProps) {
  const actions = (
    <>
      {demonstracao && (
        <Button component="a" href={OUTBOX_ADDRESS}>
          Abrir a caixa de saída
        </Button>
      )}
      <Button variant="default" onClick={onRetry}>
        Corrigir ou pedir de novo
      </Button>
    </>
  );
  return (
    <Outcome icon={IconMailCheck} title="Confira o seu e-mail" actions={actions}>
      {children}{' '}
      {demonstracao
        ? 'Nesta demonstração, as mensagens ficam na caixa de saída.'
        : 'Se não chegar em alguns minutos, olhe a pasta de spam.'}
    </Outcome>
  );
}
