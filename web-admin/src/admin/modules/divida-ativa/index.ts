import {
  IconBook2,
  IconCertificate,
  IconClockExclamation,
  IconListNumbers,
  IconSend,
  IconSettings,
} from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoContribuinte, avisosDoInicio, secoesDoDebito } from '../../slots';

const permission = 'divida_ativa.ler';
const group = 'Dívida ativa';

export default defineModule({
  screens: [
    {
      path: '/a-inscrever',
      permission,
      menu: { group, label: 'A inscrever', icon: IconClockExclamation, order: 10 },
      load: () => import('./remessas/AInscrever'),
    },
    {
      path: '/remessas-para-inscricao',
      permission,
      menu: { group, label: 'Remessas dos setores', icon: IconSend, order: 15 },
      load: () => import('./remessas/Remessas'),
    },
    { path: '/remessas-para-inscricao/:id', permission, load: () => import('./remessas/Remessa') },
    {
      path: '/inscricoes',
      permission,
      menu: { group, label: 'Inscrições', icon: IconListNumbers, order: 20 },
      load: () => import('./inscricoes/Inscricoes'),
    },
    { path: '/inscricoes/:id', permission, load: () => import('./inscricoes/Inscricao') },
    {
      path: '/livros-da-divida',
      permission,
      menu: { group, label: 'Livros', icon: IconBook2, order: 25 },
      load: () => import('./Livros'),
    },
    {
      path: '/cdas',
      permission,
      menu: { group, label: 'CDAs', icon: IconCertificate, order: 30 },
      load: () => import('./cdas/Cdas'),
    },
    { path: '/cdas/:id', permission, load: () => import('./cdas/Cda') },
    {
      path: '/regras-da-inscricao',
      permission: 'divida_ativa.configurar',
      menu: { group, label: 'Regras da inscrição', icon: IconSettings, order: 95 },
      load: () => import('./Regras'),
    },
  ],
  fills: [
    abasDoContribuinte.fill({ label: 'Dívida ativa', order: 44, permission, load: () => import('./DoContribuinte') }),
    secoesDoDebito.fill({ label: 'Inscrição', order: 5, permission, load: () => import('./DoDebito') }),
    avisosDoInicio.fill({
      label: 'Remessas para inscrição',
      order: 33,
      permission: 'divida_ativa.inscrever',
      load: () => import('./remessas/RemessasAConferir'),
    }),
  ],
});
