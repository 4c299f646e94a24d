import { basename } from '@/shared/town';

/** Only an installed portal gets the service worker and its offline page. In a tab, the browser has a page of its own. */
export function workOfflineOnceInstalled(): void {
  // Missing over plain HTTP.
  if (!('serviceWorker' in navigator)) return;
  const register = () => void navigator.serviceWorker.register(`${basename}/service-worker.js`).catch(() => undefined);
  if (matchMedia('(display-mode: standalone)').matches) register();
  else addEventListener('appinstalled', register);
}
