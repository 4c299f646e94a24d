import { escreverCsv } from '../../formats/planilha/index.js';
import { formatarInstante } from '../../kernel/index.js';
import { read, type Tx } from '../database/transaction.js';
import { CSV, PDF } from '../files/arquivo.js';
import { attachFile } from '../jobs/attach.js';
import type { Job } from '../jobs/job.js';
import type { DefinicaoDeDocumento, DefinicaoDeRelatorio } from '../plugins/define-plugin.js';
import { timbreOf } from '../tenancy/tenant.js';
import { renderCarta } from './carta.pdf.js';
import { catalogueOf, findPrintable, isLetter, type PedidoDeRelatorio } from './catalogue.js';
import { forPeople, isNumeric, letterOf, tableOf } from './content.js';
import type { Dataset } from './dataset.js';
import { dimensionOf, formatCell, requireWhole } from './query-dataset.js';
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
  const table = requireWhole(await tableOf(tx, definicao, dataset, pedido.filtros, MAX_ROWS[pedido.formato]));
  const { colunas, linhas, exemplo } = table;
  if (pedido.formato === 'csv') {
    const header = colunas.map(({ rotulo }) => rotulo);
    const rows = linhas.map((cells) => colunas.map((coluna, index) => formatCell(coluna, cells[index], 'spreadsheet')));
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
    colunas: colunas.map((coluna) => ({
      rotulo: coluna.rotulo,
      alinhamento: isNumeric(coluna) ? 'direita' : 'esquerda',
    })),
    ...forPeople(definicao, table),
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
  const { paragrafos, exemplo } = await letterOf(tx, definicao, dataset, pedido.filtros);
  return renderCarta(timbreOf(tx), { titulo: definicao.titulo, paragrafos, exemplo, ...signature(tx) });
}

export const gerarRelatorio: Job<PedidoDeRelatorio, null> = {
  tipo: 'gerarRelatorio',
  queue: 'documents',
  permissao: 'relatorios.gerar',
  async title({ codigo, formato }, session) {
    const found = (await catalogueOf(session)).find(({ definicao }) => definicao.codigo === codigo);
    return `${found?.definicao.titulo ?? 'Relatório'}, em ${formato.toUpperCase()}`;
  },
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
