import { IconMapPinSearch, IconReportAnalytics } from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { acoesDoProcesso, avisosDoCadastro, avisosDoInicio, secoesDoProcesso } from '../../slots';
import { FISCALIZAR } from './palavras';

const [group, label] = ['Fiscalização', 'Fiscalização urbana'] as const;
const permission = [FISCALIZAR, 'processos.gerir'];

export default defineModule({
  screens: [
    {
      path: '/fiscalizacao-urbana',
      permission,
      menu: { group, label, icon: IconMapPinSearch, order: 60 },
      load: () => import('./listas/Fiscalizacoes'),
    },
    { path: '/fiscalizacao-urbana/nova', permission: FISCALIZAR, load: () => import('./nova/NovaFiscalizacao') },
    {
      path: '/relatorios-urbanos',
      permission,
      menu: { group, label: 'Relatórios urbanos', icon: IconReportAnalytics, order: 61 },
      load: () => import('./listas/Relatorios'),
    },
  ],
  fills: [
    secoesDoProcesso.fill({ label, order: 10, load: () => import('./processo/Secao') }),
    acoesDoProcesso.fill({ label, order: 10, permission: FISCALIZAR, load: () => import('./processo/Acoes') }),
    avisosDoCadastro.fill({ label, order: 20, permission: 'processos.ler', load: () => import('./EmVigor') }),
    avisosDoInicio.fill({ label, order: 28, permission: FISCALIZAR, load: () => import('./Avisos') }),
  ],
});
