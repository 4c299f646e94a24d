import { defineModule } from '@/shared/modules';
import { secoesDoProcesso } from '../../slots';

export default defineModule({
  fills: [
    secoesDoProcesso.fill({
      label: 'Efeito da decisão',
      order: 80,
      permission: 'debitos.ler',
      load: () => import('./AjustesDoProcesso'),
    }),
  ],
});
