import { Button } from '@mantine/core';
import { IconMailExclamation } from '@tabler/icons-react';
import { Link } from 'react-router';
import { Empty, Page, Section } from '@/shared/ui';

/** In place of a contribuinte's screens, while a message locks them. */
export function Bloqueado({ nome, mensagem }: { nome: string; mensagem: { id: string; assunto: string } }) {
  const ler = (
    <Button component={Link} to={`/caixa-postal/${mensagem.id}`}>
      Ir para a mensagem
    </Button>
  );
  return (
    <Page
      title="Há uma mensagem a ler"
      subtitle={nome}
      help="Neste município, algumas mensagens precisam ser lidas antes de usar o portal. O bloqueio vale só para este contribuinte, e acaba quando a mensagem é aberta."
    >
      <Section>
        <Empty icon={IconMailExclamation} title={mensagem.assunto} action={ler}>
          Os serviços do portal voltam assim que você abrir esta mensagem da prefeitura.
        </Empty>
      </Section>
    </Page>
  );
}
