export { Canvas, INK, type Box, type TextStyle } from './canvas.js';
export { printable } from './characters.js';
export { BARCODE, drawBarcode, drawQrCode, interleaved2of5, qrModules } from './codes.js';
export { A4, A4_LANDSCAPE, renderPdf, type Paper } from './document.js';
export { fieldGrid, fieldRow, type Dado } from './fields.js';
export { contentWidth, gap, heightOf, MARGIN, paginate, paragraph, section, stack, type Block } from './flow.js';
export { idealWidth, table, type Coluna, type Tabela } from './table.js';
export {
  AVISO_DE_EXEMPLO,
  CONTENT_TOP,
  exampleNotice,
  letterhead,
  letterheadPages,
  letterheadSheets,
  letterheadStream,
  nomeDoMunicipio,
  type Sheet,
  type Timbre,
} from './timbre.js';
export { widthOf, wrap } from './typography.js';
