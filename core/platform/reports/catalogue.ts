import { encontrado, entradaInvalida, garantido } from '../../kernel/index.js';
import { requirePermission } from '../access/actor.js';
import type { Session } from '../database/transaction.js';
import type { DefinicaoDeDocumento, DefinicaoDeRelatorio } from '../plugins/define-plugin.js';
import type { Dataset } from './dataset.js';
import { dimensionOf, readFilter } from './query-dataset.js';

export type Formato = 'csv' | 'pdf';

export interface Printable {
  readonly definicao: DefinicaoDeRelatorio | DefinicaoDeDocumento;
  readonly dataset: Dataset;
}

export interface PedidoDeRelatorio {
  codigo: string;
  formato: Formato;
  filtros: Record<string, string>;
}

export const isLetter = (definicao: Printable['definicao']): definicao is DefinicaoDeDocumento =>
  'paragrafos' in definicao;

/** The reports and documents of the town's plugins. */
export async function catalogueOf({ app, tenant }: Session): Promise<Printable[]> {
  const definitions = (await app.plugins.of(tenant)).flatMap((plugin) => [
    ...(plugin.relatorios ?? []),
    ...(plugin.documentos ?? []),
  ]);
  const datasetOf = (conjunto: string) => garantido(app.all('datasets').find(({ codigo }) => codigo === conjunto));
  return definitions.map((definicao) => ({ definicao, dataset: datasetOf(definicao.conjunto) }));
}

export async function findPrintable(session: Session, codigo: string): Promise<Printable> {
  const found = (await catalogueOf(session)).find(({ definicao }) => definicao.codigo === codigo);
  return encontrado(found, `o relatório "${codigo}"`, 'codigo');
}

/** Refuses a bad request at once, rather than as a failed Tarefa. */
export async function checkRequest(session: Session, pedido: PedidoDeRelatorio): Promise<PedidoDeRelatorio> {
  const { definicao, dataset } = await findPrintable(session, pedido.codigo);
  requirePermission(session.actor, dataset.permissao);
  const accepted = definicao.filtros ?? [];
  if (isLetter(definicao)) {
    if (pedido.formato !== 'pdf') throw entradaInvalida('formato', `"${definicao.titulo}" só sai em PDF.`);
    const missing = accepted.find((name) => !(name in pedido.filtros));
    if (missing) throw entradaInvalida('filtros', `Falta o filtro "${missing}".`);
  }
  const filtros = Object.entries(pedido.filtros).map(([name, value]): [string, string] => {
    if (accepted.includes(name)) return [name, readFilter(dimensionOf(dataset, name), value)];
    throw entradaInvalida(
      'filtros',
      `O filtro "${name}" não é deste relatório. Ele aceita: ${accepted.join(', ') || 'nenhum'}.`,
    );
  });
  return { ...pedido, filtros: Object.fromEntries(filtros) };
}
