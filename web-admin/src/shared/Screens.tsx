import { Button } from '@mantine/core';
import { IconLock, IconMapOff } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { Link, matchPath, Route, Routes, useLocation } from 'react-router';
import type { Screen } from './modules';
import { Page, Section } from './ui/Page';
import { Boundary, Empty } from './ui/states';

const home = (
  <Button component={Link} to="/" variant="default">
    Ir para o início
  </Button>
);

/** For an address, or a record, that does not exist. */
export function NotFound({ what = 'Página não encontrada' }: { what?: string }) {
  return (
    <Page title={what} help="O endereço pode ter sido digitado errado, ou vir de um link antigo.">
      <Section>
        <Empty icon={IconMapOff} title="Não há nada neste endereço" action={home} />
      </Section>
    </Page>
  );
}

export function Forbidden() {
  return (
    <Page title="Sem permissão" help="Cada usuário vê o que os seus papéis permitem. Um administrador pode alterá-los.">
      <Section>
        <Empty icon={IconLock} title="O seu papel não dá acesso a esta tela" action={home}>
          Se você precisa dela, peça a permissão a um administrador do município.
        </Empty>
      </Section>
    </Page>
  );
}

/** For a screen that could not be loaded, and so cannot give its own title. */
export function Unavailable({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Page title={title} help="A página não pôde ser carregada. Se o problema continuar, avise quem opera o sistema.">
      {children}
    </Page>
  );
}

interface ScreensProps {
  screens: readonly Screen[];
  /** What to show in place of a screen that may not be seen. */
  instead: (screen: Screen) => ReactNode;
  otherwise?: ReactNode;
}

/** The screen that the address names. Each address starts afresh, so nothing ticked for one record passes to the next. */
export function Screens({ screens, instead, otherwise = <NotFound /> }: ScreensProps) {
  const { pathname } = useLocation();
  useEffect(() => {
    scrollTo(0, 0);
  }, [pathname]);
  const title = screens.find(({ path }) => matchPath(path, pathname))?.menu?.label ?? 'Página indisponível';
  return (
    <Boundary key={pathname} frame={(failure) => <Unavailable title={title}>{failure}</Unavailable>}>
      <Routes>
        {screens.map((screen) => (
          <Route key={screen.path} path={screen.path} element={instead(screen) ?? <screen.Component />} />
        ))}
        <Route path="*" element={otherwise} />
      </Routes>
    </Boundary>
  );
}
