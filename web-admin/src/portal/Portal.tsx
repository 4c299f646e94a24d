import { Button, Group, Text } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { Link, Navigate, NavLink, useLocation } from 'react-router';
import { useMenu, useScreens, type Screen } from '@/shared/modules';
import { Screens } from '@/shared/Screens';
import { useSession } from '@/shared/session';
import { town } from '@/shared/town';
import { Crest, Loaded } from '@/shared/ui';
import { Footer } from './Footer';
import { OutboxLink } from './modules/conta/OutboxLink';
import classes from './Portal.module.css';

/** A tenth of the first page's weight, which a visitor has no use for. */
const AccountMenu = lazy(async () => ({ default: (await import('@/shared/AccountMenu')).AccountMenu }));

function Header() {
  const eu = useSession().data;
  // Five entries fit a phone. What needs no account is still on the first page.
  const menu = useMenu((screen) => screen.path === '/' || Boolean(screen.public) === !eu);
  return (
    <header>
      <a className="skip-link" href="#conteudo">
        Ir para o conteúdo
      </a>
      <div className={classes.band}>
        <Group className={classes.column} justify="space-between" wrap="nowrap" gap="xs">
          <Link to="/" className={classes.brand}>
            <Crest size={44} />
            <div>
              <Text fw={650} fz="lg" lh={1.2}>
                {town.nome}
              </Text>
              <Text size="sm">Portal do contribuinte</Text>
            </div>
          </Link>
          <Suspense>{eu && <AccountMenu nome={eu.nome} variant="white" c="town.9" />}</Suspense>
          {eu === null && (
            <Button component={Link} to="/entrar" size="sm" variant="white" c="town.9" flex="none">
              Entrar
            </Button>
          )}
        </Group>
      </div>
      {menu.length > 1 && (
        <nav className={classes.menu} aria-label="Menu principal">
          <div className={classes.column}>
            {menu.map(({ path, label, icon: Symbol, Badge }) => (
              <NavLink key={path} to={path} end={path === '/'}>
                <Symbol size={20} stroke={1.6} aria-hidden />
                {label}
                {Badge && <Badge />}
              </NavLink>
            ))}
          </div>
        </nav>
      )}
    </header>
  );
}

export function Portal() {
  const session = useSession();
  const { pathname, search } = useLocation();
  const login = `/entrar?${String(new URLSearchParams({ volta: pathname + search }))}`;
  const unlessSignedIn = (screen: Screen) =>
    screen.public || session.data ? null : <Loaded query={session}>{() => <Navigate to={login} replace />}</Loaded>;

  return (
    <div className={classes.portal}>
      <Header />
      <main id="conteudo" className={`${classes.column} ${classes.main}`} tabIndex={-1}>
        <Screens screens={useScreens()} instead={unlessSignedIn} />
      </main>
      <footer className={classes.footer}>
        <div className={classes.column}>
          <Footer />
          <OutboxLink />
        </div>
      </footer>
    </div>
  );
}
