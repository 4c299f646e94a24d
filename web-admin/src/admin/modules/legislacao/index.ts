import {
  IconAdjustments,
  IconCalendarOff,
  IconChartLine,
  IconMessage,
  IconPercentage,
  IconScale,
} from '@tabler/icons-react';
import { defineModule } from '@/shared/modules';
import { avisosDoInicio } from '../../slots';

const permission = 'legislacao.alterar';
const group = 'Legislação';

export default defineModule({
  screens: [
    {
      path: '/parametros',
      permission,
      menu: { group, label: 'Parâmetros', icon: IconAdjustments, order: 10 },
      load: () => import('./parametros/Parametros'),
    },
    { path: '/parametros/:codigo', permission, load: () => import('./parametros/Parametro') },
    { path: '/parametros/:codigo/novo', permission, load: () => import('./parametros/NovoValor') },
    {
      path: '/encargos',
      permission,
      menu: { group, label: 'Encargos', icon: IconPercentage, order: 15 },
      load: () => import('./encargos/Encargos'),
    },
    { path: '/encargos/nova', permission, load: () => import('./encargos/NovaRegra') },
    {
      path: '/tributos',
      permission,
      menu: { group, label: 'Tributos e receitas', icon: IconScale, order: 20 },
      load: () => import('./tributos/Tributos'),
    },
    {
      path: '/indices',
      permission,
      menu: { group, label: 'Índices', icon: IconChartLine, order: 30 },
      load: () => import('./indices/Indices'),
    },
    {
      path: '/feriados',
      permission,
      menu: { group, label: 'Feriados', icon: IconCalendarOff, order: 40 },
      load: () => import('./feriados/Feriados'),
    },
    {
      path: '/mensagens-impressas',
      permission: { all: [permission, 'guias.ler'] },
      menu: { group, label: 'Mensagens do carnê', icon: IconMessage, order: 50 },
      load: () => import('./mensagens/Mensagens'),
    },
  ],
  fills: [
    avisosDoInicio.fill({ label: 'Índices atrasados', order: 20, load: () => import('./indices/AvisoDeIndices') }),
  ],
});
