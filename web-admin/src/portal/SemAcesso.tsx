import { Button } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { Link } from 'react-router';
import { Empty, Page, Section } from '@/shared/ui';

export function SemAcesso({ title, to, children }: { title: string; to: string; children: string }) {
  const voltar = (
    <Button component={Link} to={to} variant="default">
      Ir para o painel
    </Button>
  );
  return (
    <Page
      title="Sem acesso"
      help="Você vê os dados de quem está ligado à sua conta, ou de quem lhe deu uma procuração que ainda vale."
    >
      <Section>
        <Empty icon={IconLock} title={title} action={voltar}>
          {children}
        </Empty>
      </Section>
    </Page>
  );
}

export const SemOPoder = ({ to }: { to: string }) => (
  <SemAcesso title="A procuração não inclui esta parte" to={to}>
    Se você precisa dela, peça ao contribuinte uma nova procuração.
  </SemAcesso>
);
