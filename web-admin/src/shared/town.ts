import { garantido, type Data } from '@core/kernel';

export interface PluginPageInfo {
  readonly plugin: string;
  readonly codigo: string;
  readonly titulo: string;
  readonly ajuda: string;
  readonly permissao?: string;
}

interface Boot {
  readonly area: 'portal' | 'admin';
  /** Lets a style element past the Content-Security-Policy. */
  readonly nonce: string;
  readonly slug: string;
  readonly nome: string;
  readonly uf: string;
  readonly orgao: string;
  readonly fuso: string;
  readonly cor: string;
  readonly brasao: string | null;
  readonly paginas: readonly PluginPageInfo[];
  /** On the town's clock when the page was opened. `useToday` follows it past midnight. */
  readonly hoje: Data;
}

export const rootElement = garantido(document.getElementById('root'));

/** What the server wrote into the page. */
export const town = JSON.parse(garantido(rootElement.dataset.boot)) as Boot;

/** The address that this area's screens are under. */
export const basename = `/t/${town.slug}${town.area === 'admin' ? '/admin' : ''}`;

/** The address of one of the server's routes. It names the area, so that the server reads that area's login. */
export function serverPath(path: string, parameters: Record<string, string> = {}): string {
  const query = String(new URLSearchParams({ ...parameters, ...(town.area === 'portal' && { area: 'portal' }) }));
  return `/t/${town.slug}/${path}${query && `?${query}`}`;
}
