import { Button } from '@mantine/core';
import { IconClockX } from '@tabler/icons-react';
import { Link } from 'react-router';
import { LOGIN_PATH } from './Doorway';
import { Outcome } from './Outcome';

/** `renewAt` is the screen that mails another. */
export function StaleLink({ renewAt }: { renewAt: string }) {
  const actions = (
    <>
      <Button component={Link} to={renewAt}>
        Pedir um novo link
      </Button>
      <Button component={Link} to={LOGIN_PATH} variant="default">
        Já tenho a senha
      </Button>
    </>
  );
  return (
    <Outcome icon={IconClockX} color="yellow" title="Este link não vale mais" actions={actions}>
      Ele expirou, já foi usado ou foi copiado pela metade.
    </Outcome>
  );
}
