import { Group, Text, UnstyledButton } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import { useEffect, useRef } from 'react';
import { NavLink, useLocation } from 'react-router';
import { MENU_GROUPS, useMenu, type MenuItem } from '@/shared/modules';
import { useCan } from '@/shared/session';
import { town } from '@/shared/town';
import { Crest } from '@/shared/ui';
import classes from './Shell.module.css';

/** Only what the role allows. A group that someone folds stays folded in their browser. */
export function SideMenu({ onChoose }: { onChoose: () => void }) {
  const can = useCan();
  const items = useMenu(({ permission }) => can(permission));
  const [folded, setFolded] = useLocalStorage<string[]>({
    key: 'erario.menu',
    defaultValue: [],
    getInitialValueInEffect: false,
  });

  const nav = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  // By `scrollTop`, as `scrollIntoView` would also move the page and the place from which Tab goes on.
  useEffect(() => {
    const [menu, current] = [nav.current, nav.current?.querySelector<HTMLElement>('[aria-current]')];
    if (!menu || !current) return;
    const below = current.offsetTop - menu.scrollTop;
    if (below < 0 || below + current.offsetHeight > menu.clientHeight)
      menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
  }, [pathname]);

  const link = ({ path, label, icon: Symbol }: MenuItem) => (
    <NavLink
      key={path}
      to={path}
      end={path === '/' || items.some((other) => other.path.startsWith(`${path}/`))}
      className={classes.item}
      onClick={onChoose}
    >
      <Symbol size={18} stroke={1.6} aria-hidden />
      {label}
    </NavLink>
  );

  return (
    <nav ref={nav} className={classes.menu} aria-label="Menu principal">
      <Group gap="xs" wrap="nowrap" px={4} mb="md">
        <Crest size={40} />
        <div>
          <Text fw={650} lh={1.25}>
            {town.nome}
          </Text>
          <Text size="xs" c="town.1">
            Administração tributária
          </Text>
        </div>
      </Group>
      {items.filter(({ group }) => !group).map(link)}
      {MENU_GROUPS.filter((name) => items.some(({ group }) => group === name)).map((name) => {
        const open = !folded.includes(name);
        return (
          <div key={name}>
            <UnstyledButton
              className={classes.group}
              aria-expanded={open}
              onClick={() => setFolded(open ? [...folded, name] : folded.filter((other) => other !== name))}
            >
              {name}
              <IconChevronDown size={14} aria-hidden />
            </UnstyledButton>
            {open && items.filter(({ group }) => group === name).map(link)}
          </div>
        );
      })}
    </nav>
  );
}
