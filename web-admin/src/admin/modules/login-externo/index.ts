import { outrosMeiosDeEntrar } from '@/shared/conta/slots';
import { defineModule } from '@/shared/modules';

export default defineModule({
  screens: [{ path: '/entrada-recusada', public: true, load: () => import('@/shared/login-externo/EntradaRecusada') }],
  fills: [
    outrosMeiosDeEntrar.fill({
      label: 'Provedores e certificado',
      order: 10,
      load: () => import('@/shared/login-externo/OutrosMeios'),
    }),
  ],
});
