// What names a case on its folder. It shows nothing that changes as the case moves.
import type { Readable } from 'node:stream';
import { formatarInstante } from '../../../kernel/index.js';
import {
  A4,
  Canvas,
  CONTENT_TOP,
  contentWidth,
  drawQrCode,
  fieldRow,
  INK,
  letterhead,
  MARGIN,
  nomeDoMunicipio,
  paragraph,
  renderPdf,
  stack,
  type Dado,
  type Timbre,
} from '../../../platform/documents/index.js';
import { publicAddress, timbreOf, type Tx } from '../../../platform/index.js';
import { empresaPorId } from '../../empresas/index.js';
import { imovelPorId } from '../../imoveis/index.js';
import type { Processo } from '../processo.js';
import { dadosDoProcesso, type DadosDoProcesso } from '../termos.js';

export interface Capa extends DadosDoProcesso {
  readonly timbre: Timbre;
  readonly abertoEm: string;
  readonly sigiloso: boolean;
  readonly inscricoes: readonly Dado[];
  /** The case's page, which asks for a login. */
  readonly endereco: string;
}

export async function lerCapa(tx: Tx, processo: Processo, doInteressado = false): Promise<Capa> {
  const { id, imovelId, empresaId, sigiloso, abertoEm } = processo;
  const [imovel] = imovelId ? await imovelPorId(tx, [imovelId]) : [];
  const [empresa] = empresaId ? await empresaPorId(tx, [empresaId]) : [];
  return {
    ...(await dadosDoProcesso(tx, processo)),
    timbre: timbreOf(tx),
    abertoEm: formatarInstante(abertoEm, tx.tenant.fuso),
    sigiloso,
    inscricoes: [
      ...(imovel ? [{ rotulo: 'Inscrição do imóvel', valor: imovel.inscricao }] : []),
      ...(empresa ? [{ rotulo: 'Inscrição da empresa', valor: empresa.inscricao }] : []),
    ],
    endereco: `${publicAddress(tx)}${doInteressado ? '' : '/admin'}/processos/${id}`,
  };
}

const LARGURA = contentWidth(A4);
const LADO_DO_QR = 36;
const CENTRO = A4.width / 2;

export function desenharCapa(capa: Capa, nota = ''): Canvas {
  const canvas = new Canvas().place(letterhead(capa.timbre, A4));
  const centrado = (texto: string, y: number, size: number, bold = false) =>
    canvas.text(texto, CENTRO, y, { size, bold, align: 'center' }, LARGURA);
  centrado('PROCESSO ADMINISTRATIVO', CONTENT_TOP + 22, 13);
  centrado(`Nº ${capa.processo}`, CONTENT_TOP + 38, 34, true);
  centrado(capa.tipo_do_processo, CONTENT_TOP + 50, 15);
  if (capa.sigiloso) centrado('ACESSO RESTRITO', CONTENT_TOP + 60, 10, true);
  const interessado = [
    { rotulo: 'Interessado', valor: capa.contribuinte },
    ...(capa.cpf_cnpj ? [{ rotulo: 'CPF ou CNPJ', valor: capa.cpf_cnpj }] : []),
  ];
  const quadros = [
    ...(capa.contribuinte ? [fieldRow(interessado, LARGURA, [3, 1])] : []),
    fieldRow([{ rotulo: 'Assunto', valor: capa.assunto }], LARGURA),
    fieldRow([{ rotulo: 'Aberto em', valor: capa.abertoEm }, ...capa.inscricoes], LARGURA),
  ];
  stack(canvas, quadros, CONTENT_TOP + 70);
  drawQrCode(canvas, capa.endereco, CENTRO - LADO_DO_QR / 2, 200, LADO_DO_QR);
  const rodape = `O código abre o processo para quem tem acesso a ele.\n${nota}`;
  stack(canvas, paragraph(rodape, { size: 8.5, align: 'center', ink: INK.muted }, LARGURA, MARGIN), 241);
  return canvas;
}

export const renderCapa = (capa: Capa): Readable =>
  renderPdf({ title: `Capa do processo nº ${capa.processo}`, author: nomeDoMunicipio(capa.timbre), paper: A4 }, [
    desenharCapa(capa),
  ]);

const ETIQUETA = { width: 100, height: 50 };

/** It is read by whoever sees the folder, so it leaves out the subject and the CPF. */
export function renderEtiqueta(capa: Capa): Readable {
  const [x, largura, municipio] = [4, 58, nomeDoMunicipio(capa.timbre)];
  const canvas = new Canvas()
    .text(municipio, x, 8, { size: 8, bold: true }, largura)
    .text('Processo nº', x, 15, { size: 7 })
    .text(capa.processo, x, 22.5, { size: 20, bold: true, whole: true }, largura)
    .text(capa.tipo_do_processo, x, 30, { size: 9 }, largura)
    .text(capa.contribuinte, x, 35, { size: 9 }, largura)
    .text(`Aberto em ${capa.abertoEm}`, x, 44, { size: 7 }, largura);
  drawQrCode(canvas, capa.endereco, 65, 9.5, 31);
  return renderPdf({ title: `Etiqueta do processo nº ${capa.processo}`, author: municipio, paper: ETIQUETA }, [canvas]);
}
