import type { WebModule } from '@/shared/modules';
import { start } from '@/shared/start';
import { workOfflineOnceInstalled } from './installed';
import { Portal } from './Portal';

start(<Portal />, import.meta.glob<WebModule>('./modules/*/index.ts', { eager: true, import: 'default' }));
workOfflineOnceInstalled();
