import { acoesSobreMeusDebitos, secoesDoAuto, secoesDoProcesso } from '@/portal/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  fills: [
    secoesDoProcesso.fill({ label: 'Impugnação', order: 10, load: () => import('./DoProcesso') }),
    secoesDoAuto.fill({ label: 'Defesa', order: 10, load: () => import('./DoAuto') }),
    acoesSobreMeusDebitos.fill({ label: 'Impugnar', order: 30, load: () => import('./DosDebitos') }),
  ],
});
