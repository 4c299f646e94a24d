import type { WebModule } from '@/shared/modules';
import { start } from '@/shared/start';
import { BackOffice } from './BackOffice';

start(<BackOffice />, import.meta.glob<WebModule>('./modules/*/index.ts', { eager: true, import: 'default' }));
