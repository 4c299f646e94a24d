import { readFile } from 'node:fs/promises';
import type { Response } from 'express';
import { encontrado } from '../../kernel/index.js';
import type { Session } from '../../platform/database/transaction.js';
import type { DefinicaoDePagina } from '../../platform/plugins/define-plugin.js';

/** The pages of the plugins that this town uses. */
export async function pluginPages({ app, tenant }: Session): Promise<(DefinicaoDePagina & { plugin: string })[]> {
  return (await app.plugins.of(tenant)).flatMap(({ nome, paginas = [] }) =>
    paginas.map((pagina) => ({ ...pagina, plugin: nome })),
  );
}

/** The code holds no data, so it needs no login. What it then asks of the API is checked like any request. */
export async function sendPluginPage(
  visitor: Session,
  plugin: string,
  codigo: string,
  response: Response,
): Promise<void> {
  const page = (await pluginPages(visitor)).find((one) => one.plugin === plugin && one.codigo === codigo);
  response.type('js').send(await readFile(encontrado(page, 'a página', 'codigo').modulo));
}
