import { Recusa } from '../../kernel/index.js';
import type { Sql } from '../database/sql.js';
import type { DefinicaoDeRelatorio, Plugin } from '../plugins/define-plugin.js';

export interface Column {
  readonly rotulo: string;
  /** `ano` is a whole number that is never written with a thousands mark; a `receita` is a code, shown by its name. */
  readonly tipo: 'texto' | 'ano' | 'inteiro' | 'decimal' | 'dinheiro' | 'data' | 'mes' | 'receita';
  readonly sql: Sql;
  /** What a cell shows, when rows are grouped and filtered by a code. */
  readonly shown?: (code: Sql) => Sql;
}

/** Rows that a module offers to reports, under names that stay while its tables change. */
export interface Dataset {
  readonly codigo: string;
  readonly permissao: string;
  readonly from: Sql;
  readonly dimensoes: Readonly<Record<string, Column>>;
  /** Aggregates. */
  readonly medidas: Readonly<Record<string, Column>>;
  /** True of a row whose figures come from example values. */
  readonly exemplo: Sql;
}

type Uses = Pick<DefinicaoDeRelatorio, 'codigo' | 'conjunto'> & Partial<DefinicaoDeRelatorio>;

function checkUses(uses: Uses, datasets: readonly Dataset[]): string | undefined {
  const dataset = datasets.find(({ codigo }) => codigo === uses.conjunto);
  if (!dataset)
    return `o conjunto "${uses.conjunto}", que não existe. Use ${datasets.map(({ codigo }) => codigo).join(', ')}`;
  const { dimensoes = [], filtros = [], somente = {}, medidas = [] } = uses;
  for (const [names, known] of [
    [[...dimensoes, ...filtros, ...Object.keys(somente)], Object.keys(dataset.dimensoes)],
    [medidas, Object.keys(dataset.medidas)],
  ] as const) {
    const unknown = names.find((name) => !known.includes(name));
    if (unknown) return `a coluna "${unknown}", que "${dataset.codigo}" não tem. Use ${known.join(', ')}`;
  }
  return undefined;
}

export function checkAgainstDatasets(plugin: Plugin, datasets: readonly Dataset[]): Plugin {
  for (const uses of [...(plugin.relatorios ?? []), ...(plugin.documentos ?? [])]) {
    const problem = checkUses(uses, datasets);
    if (problem) throw new Recusa('PLUGIN_INVALIDO', `No plugin "${plugin.nome}", "${uses.codigo}" usa ${problem}.`);
  }
  return plugin;
}
