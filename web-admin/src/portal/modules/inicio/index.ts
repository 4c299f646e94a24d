import { defineModule } from '@/shared/modules';

export default defineModule({ screens: [{ path: '/', public: true, load: () => import('./Inicio') }] });
