import { IconFolders, IconInbox, IconSitemap } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDaEmpresa, abasDoContribuinte, abasDoImovel, avisosDoInicio } from '../../slots';

const group = 'Processos';
const permission = 'processos.ler';
const [TRAMITAR, DEFINIR] = ['processos.tramitar', 'processos.definir'];

const aba = { label: 'Processos', order: 48, permission, load: () => import('./listas/Aba') };

export default defineModule({
  screens: [
    {
      path: '/caixa-de-entrada',
      permission: TRAMITAR,
      menu: { group, label: 'Caixa de entrada', icon: IconInbox, order: 10 },
      load: () => import('./listas/Caixa'),
    },
    {
      path: '/processos',
      permission,
      menu: { group, label: 'Todos os processos', icon: IconFolders, order: 15 },
      load: () => import('./listas/Processos'),
    },
    { path: '/processos/novo', permission: TRAMITAR, load: () => import('./abertura/NovoProcesso') },
    { path: '/processos/:id', permission, load: () => import('./processo/Processo') },
    {
      path: '/tipos-de-processo',
      permission: DEFINIR,
      menu: { group, label: 'Tipos de processo', icon: IconSitemap, order: 80 },
      load: () => import('./tipos/Tipos'),
    },
    // No kind has this code: only those that staff make have a hyphen, and theirs start with `m-`.
    { path: '/tipos-de-processo/novo-tipo', permission: DEFINIR, load: () => import('./tipos/Tipo') },
    { path: '/tipos-de-processo/:codigo', permission: DEFINIR, load: () => import('./tipos/Tipo') },
  ],
  fills: [
    abasDoContribuinte.fill(aba),
    abasDoImovel.fill(aba),
    abasDaEmpresa.fill(aba),
    avisosDoInicio.fill({ label: 'Processos', order: 5, permission: TRAMITAR, load: () => import('./listas/Avisos') }),
  ],
});
