import type { Icon } from '@tabler/icons-react';
import { createContext, lazy, use, type ComponentType } from 'react';
import { matchPath, parsePath } from 'react-router';
import { unreachable } from './api/request';
import { useCan, type Permission } from './session';

type Load<Props> = () => Promise<{ default: ComponentType<Props> }>;

const onDemand = <Props>(load: Load<Props>) => lazy(() => load().catch(() => Promise.reject(unreachable())));

export const MENU_GROUPS = [
  'Atendimento',
  'Processos',
  'Exercício',
  'ISS',
  'Fiscalização',
  'Arrecadação',
  'Dívida ativa',
  'Procuradoria',
  'Bancos',
  'Tesouraria',
  'Legislação',
  'Extensões',
  'Administração',
  'Auditoria',
  'Integrações',
] as const;

interface MenuEntry {
  readonly label: string;
  readonly icon: Icon;
  /** Lower comes first. */
  readonly order: number;
  /** In the portal, drawn after the label. It comes with the first page, so it must be tiny. */
  readonly Badge?: ComponentType;
  /** In the back office. With none, it stands above the groups. */
  readonly group?: (typeof MENU_GROUPS)[number];
}

interface ScreenDeclaration {
  readonly path: string;
  /** Its code is fetched when it is first opened. */
  readonly load: Load<object>;
  /** It needs no login. */
  readonly public?: boolean;
  readonly permission?: Permission;
  readonly menu?: MenuEntry;
}

export type Screen = ScreenDeclaration & { readonly Component: ComponentType };

export interface Fill<Props> {
  readonly slot: object;
  readonly label: string;
  readonly order: number;
  readonly permission?: Permission;
  readonly Component: ComponentType<Props>;
}

/** A place on one module's screen that others may fill, such as the tabs of a contribuinte's page. */
export class Slot<Props extends object> {
  fill({ load, ...rest }: Pick<Fill<Props>, 'label' | 'order' | 'permission'> & { load: Load<Props> }): Fill<never> {
    return { ...rest, slot: this, Component: onDemand(load) };
  }
}

export interface WebModule {
  readonly screens: readonly Screen[];
  readonly fills: readonly Fill<never>[];
}

/** The default export of `modules/NAME/index.ts`, which its area finds by itself. */
export function defineModule(declared: { screens?: ScreenDeclaration[]; fills?: Fill<never>[] }): WebModule {
  const { screens = [], fills = [] } = declared;
  return { screens: screens.map((screen) => ({ ...screen, Component: onDemand(screen.load) })), fills };
}

export const ModulesContext = createContext<readonly WebModule[]>([]);

export const useScreens = (): Screen[] => use(ModulesContext).flatMap(({ screens }) => screens);

/** Whether the role may open the screen at an address. */
export function useOpens(): (to: string) => boolean {
  const can = useCan();
  const closed = useScreens().filter(({ permission }) => !can(permission));
  return (to) => !closed.some(({ path }) => matchPath(path, parsePath(to).pathname ?? ''));
}

/** What the modules put in a slot, as far as the role allows. Render each inside `Boundary`. */
export function useSlot<Props extends object>(slot: Slot<Props>): Fill<Props>[] {
  const can = useCan();
  return use(ModulesContext)
    .flatMap(({ fills }) => fills as readonly Fill<Props>[])
    .filter((fill) => fill.slot === slot && can(fill.permission))
    .sort((a, b) => a.order - b.order);
}

export type MenuItem = MenuEntry & { readonly path: string };

export function useMenu(allowed: (screen: Screen) => boolean): MenuItem[] {
  return useScreens()
    .filter(allowed)
    .flatMap(({ menu, path }) => (menu ? [{ ...menu, path }] : []))
    .sort((a, b) => a.order - b.order);
}
