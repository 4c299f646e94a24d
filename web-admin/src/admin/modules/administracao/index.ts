import {
  IconEye,
  IconId,
  IconKey,
  IconListSearch,
  IconLogin2,
  IconShieldLock,
  IconSitemap,
  IconUserCircle,
  IconUsersGroup,
} from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoContribuinte, abasDoImovel } from '../../slots';

const permission = 'acesso.gerenciar';
const looks = { label: 'Quem viu', order: 95, permission: 'consultas.ler', load: () => import('./consultas/Aba') };

export default defineModule({
  screens: [
    {
      path: '/usuarios',
      permission,
      menu: { group: 'Administração', label: 'Usuários', icon: IconUsersGroup, order: 10 },
      load: () => import('./usuarios/Usuarios'),
    },
    { path: '/usuarios/:id', permission, load: () => import('./usuarios/Usuario') },
    {
      path: '/papeis',
      permission,
      menu: { group: 'Administração', label: 'Papéis', icon: IconShieldLock, order: 20 },
      load: () => import('./papeis/Papeis'),
    },
    { path: '/papeis/novo', permission, load: () => import('./papeis/Papel') },
    { path: '/papeis/:id', permission, load: () => import('./papeis/Papel') },
    {
      path: '/setores',
      permission,
      menu: { group: 'Administração', label: 'Setores', icon: IconSitemap, order: 30 },
      load: () => import('./setores/Setores'),
    },
    {
      path: '/contas-do-portal',
      permission,
      menu: { group: 'Administração', label: 'Contas do portal', icon: IconUserCircle, order: 40 },
      load: () => import('./usuarios/ContasDoPortal'),
    },
    { path: '/contas-do-portal/:id', permission, load: () => import('./usuarios/Usuario') },
    {
      path: '/auditoria',
      permission: 'auditoria.ler',
      menu: { group: 'Auditoria', label: 'Quem fez o quê', icon: IconListSearch, order: 10 },
      load: () => import('./auditoria/Auditoria'),
    },
    {
      path: '/consultas',
      permission: 'consultas.ler',
      menu: { group: 'Auditoria', label: 'Quem viu o quê', icon: IconEye, order: 20 },
      load: () => import('./consultas/Consultas'),
    },
    {
      path: '/entradas',
      permission,
      menu: { group: 'Auditoria', label: 'Quem entrou', icon: IconLogin2, order: 30 },
      load: () => import('./entradas/Entradas'),
    },
    {
      path: '/tokens',
      permission,
      menu: { group: 'Integrações', label: 'Tokens de API', icon: IconKey, order: 60 },
      load: () => import('./tokens/Tokens'),
    },
    {
      path: '/provedores',
      permission: 'provedores.alterar',
      menu: { group: 'Integrações', label: 'Provedores de login', icon: IconId, order: 70 },
      load: () => import('./provedores/Provedores'),
    },
  ],
  fills: [abasDoContribuinte.fill(looks), abasDoImovel.fill(looks)],
});
