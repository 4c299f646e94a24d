import { IconCalendarTime, IconClipboardList, IconFilterSearch, IconListDetails } from '@tabler/icons-react';
import { abasDaEmpresa, acoesDoProcesso, avisosDoCadastro, secoesDoProcesso } from '@/admin/slots';
import { defineModule } from '@/shared/modules';

const group = 'Fiscalização';
const DA_FISCALIZACAO = ['fiscalizacao.executar', 'fiscalizacao.programar'];

export default defineModule({
  screens: [
    {
      path: '/ordens-de-servico',
      permission: DA_FISCALIZACAO,
      menu: { group, label: 'Ordens de serviço', icon: IconClipboardList, order: 10 },
      load: () => import('./ordens/Ordens'),
    },
    {
      path: '/selecao-fiscal',
      permission: 'fiscalizacao.programar',
      menu: { group, label: 'Seleção de contribuintes', icon: IconFilterSearch, order: 12 },
      load: () => import('./ordens/Selecao'),
    },
    {
      path: '/agenda-fiscal',
      permission: DA_FISCALIZACAO,
      menu: { group, label: 'Agenda dos auditores', icon: IconCalendarTime, order: 14 },
      load: () => import('./ordens/Agenda'),
    },
    {
      path: '/tipos-de-fiscalizacao',
      permission: 'fiscalizacao.configurar',
      menu: { group, label: 'Tipos de fiscalização', icon: IconListDetails, order: 80 },
      load: () => import('./Tipos'),
    },
  ],
  fills: [
    acoesDoProcesso.fill({
      label: 'Atos da fiscalização',
      order: 10,
      permission: 'fiscalizacao.executar',
      load: () => import('./processo/Acoes'),
    }),
    secoesDoProcesso.fill({ label: 'Fiscalização', order: 10, load: () => import('./processo/Secoes') }),
    avisosDoCadastro.fill({
      label: 'Fiscalização em curso',
      order: 10,
      permission: 'processos.ler',
      load: () => import('./Avisos'),
    }),
    abasDaEmpresa.fill({
      label: 'Fiscalizações',
      order: 62,
      permission: DA_FISCALIZACAO,
      load: () => import('./ordens/OrdensDaEmpresa'),
    }),
  ],
});
