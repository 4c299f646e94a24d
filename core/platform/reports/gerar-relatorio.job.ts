import { escreverCsv } from '../../formats/planilha/index.js';
import { formatarInstante, Recusa } from '../../kernel/index.js';
import { read, type Tx } from '../database/transaction.js';
import { CSV, PDF } from '../files/arquivo.js';
import { attachFile } from '../jobs/attach.js';
import type { Job } from '../jobs/job.js';
import type { DefinicaoDeDocumento, DefinicaoDeRelatorio } from '../plugins/define-plugin.js';
import { timbreOf } from '../tenancy/tenant.js';
import { renderCarta } from './carta.pdf.js';
import { findPrintable, isLetter, type PedidoDeRelatorio } from './catalogue.js';
import type { Dataset } from './dataset.js';
import { dimensionOf, formatCell, queryDataset, type Cells } from './query-dataset.js';
import { renderRelatorio } from './relatorio.pdf.js';

const MAX_ROWS = { csv: 300_000, pdf: 20_000 };

type Content = AsyncIterable<Buffer | string>;

const signature = (tx: Tx) => ({ emitidoPor: tx.actor.nome, emitidoEm: formatarInstante(tx.agora, tx.tenant.fuso) });

async function report(
  tx: Tx,
  definicao: DefinicaoDeRelatorio,
  dataset: Dataset,
  pedido: PedidoDeRelatorio,
): Promise<Content> {
  const fixas = { ...pedido.filtros, ...definicao.somente };
  const { colunas, linhas, total, exemplo } = await queryDataset(
    tx,
    { ...definicao, dataset, fixas },
    MAX_ROWS[pedido.formato],
  );
  const written = (target: 'people' | 'spreadsheet') => (cells: Cells) =>
    colunas.map((coluna, index) => formatCell(coluna, cells[index], target));
  if (pedido.formato === 'csv') {
    const header = colunas.map(({ rotulo }) => rotulo);
    const rows = linhas.map(written('spreadsheet'));
    // A spreadsheet has no letterhead to carry the notice, so each row does.
    if (!exemplo) return escreverCsv(header, rows, { bom: true });
    return escreverCsv(
      [...header, 'Observação'],
      rows.map((row) => [...row, 'valores de exemplo']),
      { bom: true },
    );
  }
  return renderRelatorio(timbreOf(tx), {
    titulo: definicao.titulo,
    filtros: Object.entries(pedido.filtros).map(([name, value]) => {
      const coluna = dimensionOf(dataset, name);
      return { rotulo: coluna.rotulo, valor: formatCell(coluna, value, 'people') };
    }),
    colunas: colunas.map(({ rotulo, tipo }) => ({
      rotulo,
      alinhamento: ['inteiro', 'decimal', 'dinheiro'].includes(tipo) ? 'direita' : 'esquerda',
    })),
    linhas: linhas.map(written('people')),
    totais: definicao.medidas.length > 0 ? ['Total', ...written('people')(total).slice(1)] : null,
    exemplo,
    ...signature(tx),
  });
}

async function letter(
  tx: Tx,
  definicao: DefinicaoDeDocumento,
  dataset: Dataset,
  pedido: PedidoDeRelatorio,
): Promise<Content> {
  const [dimensoes, medidas] = [Object.keys(dataset.dimensoes), Object.keys(dataset.medidas)];
  const { colunas, linhas, exemplo } = await queryDataset(
    tx,
    { dataset, dimensoes, medidas, fixas: pedido.filtros },
    MAX_ROWS.pdf,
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
  return renderCarta(timbreOf(tx), { titulo: definicao.titulo, paragrafos, exemplo, ...signature(tx) });
}

export const gerarRelatorio: Job<PedidoDeRelatorio, null> = {
  tipo: 'gerarRelatorio',
  queue: 'documents',
  permissao: 'relatorios.gerar',
  initial: null,
  async run(run) {
    const { session, input } = run;
    const { definicao, dataset } = await findPrintable(session, input.codigo);
    const content = await read(session, (tx) =>
      isLetter(definicao) ? letter(tx, definicao, dataset, input) : report(tx, definicao, dataset, input),
    );
    const tipo = input.formato === 'csv' ? CSV : PDF;
    await attachFile(
      run,
      { nome: `${input.codigo}.${input.formato}`, tipo, permissao: dataset.permissao },
      () => content,
    );
  },
};
