import { Box, Burger } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { AccountMenu } from '@/shared/AccountMenu';
import type { Identity } from '@/shared/session';
import { SearchBox } from './search/SearchBox';
import classes from './Shell.module.css';
import { SideMenu } from './SideMenu';

export function Shell({ eu, children }: { eu: Identity; children: ReactNode }) {
  const [menuOpen, menu] = useDisclosure();
  return (
    <div className={classes.shell}>
      <header className={classes.header}>
        <a className="skip-link" href="#conteudo">
          Ir para o conteúdo
        </a>
        <Burger opened={menuOpen} onClick={menu.toggle} hiddenFrom="md" size="sm" aria-label="Menu" />
        <Box flex="1 1 auto" maw={640} miw={0} mr="auto">
          <SearchBox />
        </Box>
        <AccountMenu nome={eu.nome} variant="subtle" color="gray" />
      </header>
      <div className={classes.side} data-open={menuOpen || undefined}>
        <SideMenu onChoose={menu.close} />
      </div>
      <main id="conteudo" className={classes.main} tabIndex={-1}>
        {children}
      </main>
    </div>
  );
}
