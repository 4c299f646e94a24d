import { matchPath, useLocation } from 'react-router';
import { useScreens } from '@/shared/modules';
import { Forbidden, Screens } from '@/shared/Screens';
import { useCan, useSession } from '@/shared/session';
import { Loaded } from '@/shared/ui';
import { Entrance } from './Entrance';
import Entrar from './modules/conta/Entrar';
import { Shell } from './Shell';

/** Any address opens on the login, and goes on to its screen once there is one. */
export function BackOffice() {
  const session = useSession();
  const can = useCan();
  const screens = useScreens();
  const { pathname } = useLocation();
  const open = screens.filter((screen) => screen.public);
  const eu = session.data;

  if (!eu || open.some(({ path }) => matchPath(path, pathname))) {
    return (
      <Entrance>
        <Loaded query={session}>{() => <Screens screens={open} instead={() => null} otherwise={<Entrar />} />}</Loaded>
      </Entrance>
    );
  }
  return (
    <Shell eu={eu}>
      <Screens screens={screens} instead={({ permission }) => (can(permission) ? null : <Forbidden />)} />
    </Shell>
  );
}
