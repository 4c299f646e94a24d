import type { Readable } from 'node:stream';
import { descreverPrazo, formatarData, formatarInstante } from '../../../kernel/index.js';
import {
  A4,
  contentWidth,
  fieldGrid,
  fieldRow,
  gap,
  INK,
  letterheadPages,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  section,
  type Block,
  type Timbre,
} from '../../../platform/documents/index.js';
import type { Contribuinte } from '../../contribuintes/index.js';
import type { Peca } from '../../pecas/index.js';
import { FORMAS_DE_CIENCIA, type Ciencia } from '../ciencia/ciencia.js';
import { protocoloDe, type Comunicacao } from '../comunicacao.js';
import type { RespostaDaComunicacao } from '../responder.js';
import { dadosDoContribuinte } from '../termos.js';

const LARGURA = contentWidth(A4);
const CORPO = { size: 10.5 };
const NOTA = { size: 8.5, ink: INK.muted };

export interface CopiaDaComunicacao {
  readonly comunicacao: Comunicacao;
  readonly tipo: string;
  readonly texto: string;
  readonly pessoa: Contribuinte;
  readonly ciencia: Ciencia | undefined;
  readonly respostas: readonly RespostaDaComunicacao[];
  readonly pecasDe: (donoId: string) => readonly Peca[];
  readonly agora: Date;
  readonly fuso: string;
}

const listar = (pecas: readonly Peca[]): Block[] =>
  pecas.flatMap(({ nome, sha256, codigo }) => [
    gap(1.5),
    ...paragraph(
      sha256 ? `Anexo: ${nome} (SHA-256 ${sha256})` : `${nome} (código de verificação ${String(codigo)})`,
      NOTA,
      LARGURA,
    ),
  ]);

function* daCiencia(
  { comunicacao: { prazo, prazoAte }, pecasDe }: CopiaDaComunicacao,
  ciencia: Ciencia,
): Generator<Block> {
  yield section('Ciência', LARGURA);
  const dados = [
    { rotulo: 'Data', valor: formatarData(ciencia.dia) },
    { rotulo: 'Forma', valor: FORMAS_DE_CIENCIA[ciencia.forma].replace(/\.$/, '') },
    ...(prazo && prazoAte
      ? [{ rotulo: 'Prazo', valor: `${descreverPrazo(prazo)}, até ${formatarData(prazoAte)}` }]
      : []),
  ];
  yield* fieldGrid(dados, LARGURA, 3);
  if (ciencia.quem) yield fieldRow([{ rotulo: 'Por', valor: ciencia.quem }], LARGURA);
  yield* listar(pecasDe(ciencia.id));
}

function* blocos(copia: CopiaDaComunicacao): Generator<Block> {
  const { comunicacao, tipo, texto, pessoa, ciencia, respostas, pecasDe, fuso } = copia;
  const { contribuinte, cpf_cnpj: documento } = dadosDoContribuinte(pessoa);
  yield* paragraph(comunicacao.assunto, { size: 14, bold: true }, LARGURA);
  if (comunicacao.semEfeitoEm)
    yield* paragraph(`SEM EFEITO desde ${formatarData(comunicacao.semEfeitoEm)}`, { ...CORPO, bold: true }, LARGURA);
  yield gap(3);
  yield fieldRow(
    [
      { rotulo: 'Para', valor: contribuinte },
      { rotulo: 'CPF ou CNPJ', valor: documento },
    ],
    LARGURA,
    [2, 1],
  );
  yield fieldRow(
    [
      { rotulo: 'Tipo', valor: tipo },
      { rotulo: 'Protocolo', valor: protocoloDe(comunicacao) },
      { rotulo: 'Enviada em', valor: formatarInstante(comunicacao.enviadaEm, fuso) },
    ],
    LARGURA,
  );
  yield gap(6);
  yield* paragraph(texto, CORPO, LARGURA);
  yield* listar(pecasDe(comunicacao.comunicadoId));
  if (ciencia) yield* daCiencia(copia, ciencia);
  for (const { id, autor, doContribuinte, enviadaEm, texto: resposta } of respostas) {
    yield section(doContribuinte ? 'Resposta do contribuinte' : 'Resposta da prefeitura', LARGURA);
    yield* paragraph(`${autor}, em ${formatarInstante(enviadaEm, fuso)}`, NOTA, LARGURA);
    yield* paragraph(resposta, CORPO, LARGURA);
    yield* listar(pecasDe(id));
  }
}

export function renderComunicacao(timbre: Timbre, copia: CopiaDaComunicacao): Readable {
  const title = `Mensagem ${protocoloDe(copia.comunicacao)} do DT-e`;
  const footer = `${title} · Cópia tirada em ${formatarInstante(copia.agora, copia.fuso)}`;
  return renderPdf(
    { title, author: nomeDoMunicipio(timbre), paper: A4 },
    letterheadPages({ timbre, paper: A4, footer, exemplo: false }, blocos(copia)),
  );
}
