import { Anchor } from '@mantine/core';
import { lazy, useState } from 'react';
import { Link } from 'react-router';
import { useSession } from '@/shared/session';
import { Boundary } from '@/shared/ui';

const DialogoDeContato = lazy(() => import('./DialogoDeContato'));

/** At the foot of every page. A visitor has no account to write from, and goes to the catalogue. */
export function Contato({ categoria, children }: { categoria: 'OUVIDORIA' | 'SUPORTE'; children: string }) {
  const [aberto, setAberto] = useState(false);
  if (!useSession().data) {
    return (
      <Anchor component={Link} to={`/servicos/${categoria.toLowerCase()}`}>
        {children}
      </Anchor>
    );
  }
  return (
    <>
      <Anchor component="button" type="button" onClick={() => setAberto(true)}>
        {children}
      </Anchor>
      {aberto && (
        <Boundary>
          <DialogoDeContato categoria={categoria} title={children} onClose={() => setAberto(false)} />
        </Boundary>
      )}
    </>
  );
}
