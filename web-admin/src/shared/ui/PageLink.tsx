import { Anchor, type AnchorProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useOpens } from '../modules';

/** A link to a screen, or only its text for a role that the screen would refuse. */
export function PageLink({ to, children, ...props }: AnchorProps & { to: string; children: ReactNode }) {
  if (!useOpens()(to)) return children;
  return (
    <Anchor component={Link} to={to} {...props}>
      {children}
    </Anchor>
  );
}
