import type { Request } from 'express';
import { html } from '../../platform/html.js';

/** A person followed a link, rather than a program made a call. */
export const isNavigation = ({ method, headers }: Request): boolean =>
  method === 'GET' && (headers.accept?.includes('text/html') ?? false);

/** For a link that leads nowhere, such as a PDF's after the login has ended. It needs no script and no town. */
export function errorPage(status: number, message: string): string {
  const advice = status === 401 ? 'A sua sessão terminou. Entre de novo e abra o link outra vez.' : message;
  return html`<!doctype html>
    <html lang="pt-BR">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>Não foi possível abrir</title>
      <main style="max-width: 32rem; margin: 15vh auto; padding: 1rem; font: 1rem/1.5 system-ui, sans-serif">
        <h1 style="font-size: 1.5rem">Não foi possível abrir este endereço</h1>
        <p>${advice}</p>
      </main>
    </html>`.markup;
}
