import { Box, Stack } from '@mantine/core';
import type { ComponentProps } from 'react';
import { town } from '../town';
import { Page, Section } from '../ui';

export const inPortal = town.area === 'portal';

/** The back office shows its login at any address. */
export const LOGIN_PATH = inPortal ? '/entrar' : '/';

export const BACK_TO_LOGIN = { to: LOGIN_PATH, label: 'Entrar' };

/** A narrow page for someone who has not signed in. In the back office it is already inside a card. */
export function Doorway({ children, ...page }: ComponentProps<typeof Page>) {
  if (!inPortal) return <Page {...page}>{children}</Page>;
  return (
    <Box maw="28rem" mx="auto">
      <Page {...page}>
        <Section>
          <Stack gap="md">{children}</Stack>
        </Section>
      </Page>
    </Box>
  );
}
