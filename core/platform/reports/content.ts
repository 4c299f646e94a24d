// What a report or a letter says, which the screen and the files share.
import { Recusa } from '../../kernel/index.js';
import type { Tx } from '../database/transaction.js';
import type { DefinicaoDeDocumento, DefinicaoDeRelatorio } from '../plugins/define-plugin.js';
import type { Column, Dataset } from './dataset.js';
import { formatCell, queryDataset, requireWhole, type Cells, type Table } from './query-dataset.js';

const MAX_CANDIDATES = 20_000;

type Filters = Readonly<Record<string, string>>;

export const isNumeric = ({ tipo }: Column): boolean => ['inteiro', 'decimal', 'dinheiro'].includes(tipo);

export function tableOf(tx: Tx, definicao: DefinicaoDeRelatorio, dataset: Dataset, filtros: Filters, maxRows: number) {
  return queryDataset(tx, { ...definicao, dataset, fixas: { ...filtros, ...definicao.somente } }, maxRows);
}

export function forPeople({ medidas }: DefinicaoDeRelatorio, { colunas, linhas, total }: Table) {
  const written = (cells: Cells) => colunas.map((coluna, index) => formatCell(coluna, cells[index], 'people'));
  return { linhas: linhas.map(written), totais: medidas.length > 0 ? ['Total', ...written(total).slice(1)] : null };
}

export async function letterOf(tx: Tx, definicao: DefinicaoDeDocumento, dataset: Dataset, filtros: Filters) {
  const [dimensoes, medidas] = [Object.keys(dataset.dimensoes), Object.keys(dataset.medidas)];
  const { colunas, linhas, exemplo } = requireWhole(
    await queryDataset(tx, { dataset, dimensoes, medidas, fixas: filtros }, MAX_CANDIDATES),
  );
  const [linha] = linhas;
  if (!linha || linhas.length > 1) {
    throw new Recusa(
      'NAO_ENCONTRADO',
      `"${definicao.titulo}" trata de um registro, e os filtros acharam ${linhas.length}.`,
    );
  }
  const paragrafos = definicao.paragrafos((name) => {
    const index = [...dimensoes, ...medidas].indexOf(name);
    const coluna = colunas[index];
    if (coluna) return formatCell(coluna, linha[index], 'people');
    throw new Recusa(
      'PLUGIN_INVALIDO',
      `"${definicao.codigo}" usa a coluna "${name}", que "${dataset.codigo}" não tem.`,
    );
  });
  return { paragrafos, exemplo };
}
