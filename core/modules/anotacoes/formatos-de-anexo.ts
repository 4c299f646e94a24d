import { entradaInvalida } from '../../kernel/index.js';
import { PDF } from '../../platform/index.js';

interface Formato {
  readonly tipo: string;
  /** The first is the one given to a file whose name has none of them. */
  readonly extensoes: readonly string[];
  reconhece(conteudo: Buffer): boolean;
}

const comeca = (conteudo: Buffer, marca: string, desde = 0) =>
  conteudo.toString('latin1', desde, desde + marca.length) === marca;

/** Office files are ZIP archives, whose entries' names are stored as plain text. Those with macros are left out. */
const pacoteCom = (marca: string) => (conteudo: Buffer) =>
  comeca(conteudo, 'PK\x03\x04') &&
  conteudo.includes(marca) &&
  !['vbaProject.bin', 'Basic/script-lc.xml'].some((macro) => conteudo.includes(macro));

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const ODF = 'application/vnd.oasis.opendocument';

const FORMATOS: readonly Formato[] = [
  // Some scanners and mail programs put a few bytes before the mark.
  { tipo: PDF, extensoes: ['pdf'], reconhece: (conteudo) => /^\W{0,16}%PDF-/.test(conteudo.toString('latin1', 0, 32)) },
  { tipo: 'image/jpeg', extensoes: ['jpg', 'jpeg'], reconhece: (conteudo) => comeca(conteudo, '\xff\xd8\xff') },
  { tipo: 'image/png', extensoes: ['png'], reconhece: (conteudo) => comeca(conteudo, '\x89PNG\r\n\x1a\n') },
  {
    tipo: 'image/webp',
    extensoes: ['webp'],
    reconhece: (conteudo) => comeca(conteudo, 'RIFF') && comeca(conteudo, 'WEBP', 8),
  },
  { tipo: 'image/heic', extensoes: ['heic'], reconhece: (conteudo) => comeca(conteudo, 'ftyphei', 4) },
  {
    tipo: 'image/tiff',
    extensoes: ['tif', 'tiff'],
    reconhece: (conteudo) => comeca(conteudo, 'II*\0') || comeca(conteudo, 'MM\0*'),
  },
  { tipo: `${OFFICE}.wordprocessingml.document`, extensoes: ['docx'], reconhece: pacoteCom('word/document') },
  { tipo: `${OFFICE}.spreadsheetml.sheet`, extensoes: ['xlsx'], reconhece: pacoteCom('xl/workbook') },
  { tipo: `${ODF}.text`, extensoes: ['odt'], reconhece: pacoteCom(`${ODF}.text`) },
  { tipo: `${ODF}.spreadsheet`, extensoes: ['ods'], reconhece: pacoteCom(`${ODF}.spreadsheet`) },
];

/** Goes by the content alone. The name gets that format's extension, since it is what decides which program opens it. */
export function reconhecerAnexo(conteudo: Buffer, nome: string): { nome: string; tipo: string } {
  const formato = FORMATOS.find((candidato) => candidato.reconhece(conteudo));
  if (!formato) {
    throw entradaInvalida(
      'arquivo',
      `"${nome}" não é PDF, foto, nem texto ou planilha sem macros (DOCX, XLSX, ODT, ODS). Salve-o como PDF e envie de novo.`,
    );
  }
  const { tipo, extensoes } = formato;
  const certa = extensoes.some((extensao) => nome.toLowerCase().endsWith(`.${extensao}`));
  return { tipo, nome: certa ? nome : [nome, extensoes[0]].join('.') };
}
