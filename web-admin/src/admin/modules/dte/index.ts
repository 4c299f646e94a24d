import { IconMail, IconMailCog, IconSpeakerphone } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { abasDoContribuinte, avisosDoInicio } from '../../slots';

const permission = 'dte.ler';
const group = 'Processos';

export default defineModule({
  screens: [
    {
      path: '/dte',
      permission,
      menu: { group, label: 'Mensagens do DT-e', icon: IconMail, order: 50 },
      load: () => import('./Mensagens'),
    },
    { path: '/dte/nova', permission: 'dte.enviar', load: () => import('./envio/NovaMensagem') },
    { path: '/dte/:id', permission, load: () => import('./Mensagem') },
    {
      path: '/comunicados',
      permission,
      menu: { group, label: 'Comunicados', icon: IconSpeakerphone, order: 52 },
      load: () => import('./envio/Comunicados'),
    },
    { path: '/comunicados/:id', permission, load: () => import('./envio/Comunicado') },
    {
      path: '/tipos-de-mensagem',
      permission: 'dte.gerir',
      menu: { group, label: 'Tipos de mensagem', icon: IconMailCog, order: 92 },
      load: () => import('./tipos/Tipos'),
    },
  ],
  fills: [
    abasDoContribuinte.fill({ label: 'DT-e', order: 62, permission, load: () => import('./DoContribuinte') }),
    avisosDoInicio.fill({
      label: 'Respostas no DT-e',
      order: 42,
      permission: 'dte.enviar',
      load: () => import('./RespostasPorLer'),
    }),
  ],
});
