import { Alert, Anchor } from '@mantine/core';
import { Link } from 'react-router';
import { useSession } from '@/shared/session';

/** Tells someone who is signed in that what is theirs needs no form. */
export function PeloPainel({ children }: { children: string }) {
  if (!useSession().data) return null;
  return (
    <Alert color="blue" role="note">
      {children} em{' '}
      <Anchor component={Link} to="/painel">
        Meu painel
      </Anchor>
      .
    </Alert>
  );
}
