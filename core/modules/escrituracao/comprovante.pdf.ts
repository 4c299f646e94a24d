import type { Readable } from 'node:stream';
import {
  formatarData,
  formatarDinheiro,
  formatarInstante,
  formatarReais,
  garantido,
  somar,
} from '../../kernel/index.js';
import type { Parte } from '../../legislacao/index.js';
import {
  A4,
  contentWidth,
  fieldRow,
  gap,
  INK,
  letterheadPages,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  section,
  table,
  type Block,
  type Timbre,
} from '../../platform/documents/index.js';
import type { EmpresaIdentificada } from '../empresas/index.js';
import { linhasDaParte, teorDe, type Nfse } from '../nfse/index.js';
import { aDireita, aEsquerda, aliquotaDe, diaDaEmissao, numeroESerie } from './dizeres.js';

const TITULO = 'Comprovante de retenção do ISS';
const LARGURA = contentWidth(A4);
const QUITACOES = { pago: 'Pago', pendente: 'Não quitado', extinto: 'Extinto pelo município' };

export type NotaRetida = Nfse & { readonly quitacao: keyof typeof QUITACOES };

/** One withholder's notes, of one provider and month. */
interface Comprovante {
  readonly retentor: EmpresaIdentificada;
  readonly notas: readonly NotaRetida[];
  readonly agora: Date;
  readonly fuso: string;
}

const identificar = (titulo: string, { cpfCnpj, nif, nome, inscricaoMunicipal }: Parte): Block[] => [
  section(titulo, LARGURA),
  ...linhasDaParte({ cpfCnpj, nif, nome, inscricaoMunicipal }).map((linha) => fieldRow(linha, LARGURA, [3, 1.3, 1])),
];

function veredito(notas: readonly NotaRetida[]): string {
  if (notas.every(({ quitacao }) => quitacao === 'pago')) return 'O ISS retido foi pago ao município.';
  const falta = somar(notas, ({ quitacao, iss }) => (quitacao === 'pendente' ? iss : 0n));
  if (falta === 0n) return 'Nada resta a pagar do ISS retido.';
  return `O município ainda não registra a quitação de ${formatarReais(falta)} do ISS retido.`;
}

function* blocos({ retentor, notas, fuso }: Comprovante): Generator<Block> {
  const primeira = garantido(notas[0]);
  const total = (campo: 'valorServicos' | 'base' | 'iss') => formatarDinheiro(somar(notas, (nota) => nota[campo]));
  yield* paragraph(`${TITULO} – ${formatarData(primeira.mes)}`, { size: 14, bold: true }, LARGURA);
  yield* identificar('Quem reteve', {
    cpfCnpj: retentor.cpfCnpj,
    nome: retentor.nome,
    inscricaoMunicipal: retentor.inscricao,
  });
  yield* identificar('Prestador', teorDe(primeira).prestador);
  yield section('Documentos', LARGURA);
  const colunas = [
    ...aEsquerda('Número', 'Emissão', 'Item'),
    ...aDireita('Valor (R$)', 'Base (R$)', 'Alíquota (%)', 'ISS retido (R$)'),
    ...aEsquerda('Situação'),
  ];
  const linhas = notas.map((nota) => [
    ...[numeroESerie(nota), diaDaEmissao(nota, fuso), nota.item],
    ...[
      formatarDinheiro(nota.valorServicos),
      formatarDinheiro(nota.base),
      aliquotaDe(nota),
      formatarDinheiro(nota.iss),
    ],
    QUITACOES[nota.quitacao],
  ]);
  yield* table(
    { colunas, linhas, totais: ['Total', '', '', total('valorServicos'), total('base'), '', total('iss'), ''] },
    LARGURA,
  );
  yield gap(6);
  yield* paragraph(veredito(notas), { size: 11, bold: true }, LARGURA);
  yield gap(2);
  const ressalva =
    'A situação é a do momento em que este comprovante foi emitido. Um pagamento só consta depois que o banco o informa.';
  yield* paragraph(ressalva, { size: 8.5, ink: INK.muted }, LARGURA);
}

export function renderComprovante(timbre: Timbre, comprovante: Comprovante): Readable {
  const footer = `${TITULO} · Emitido em ${formatarInstante(comprovante.agora, comprovante.fuso)}`;
  const exemplo = comprovante.notas.some((nota) => teorDe(nota).tributacao.exemplo);
  return renderPdf(
    { title: TITULO, author: nomeDoMunicipio(timbre), paper: A4 },
    letterheadPages({ timbre, paper: A4, footer, exemplo }, blocos(comprovante)),
  );
}
