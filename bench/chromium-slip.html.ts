import { formatarLinhaDigitavel } from '../core/formats/febraban/index.js';
import { formatarData, formatarDinheiro, formatarReais } from '../core/kernel/index.js';
import { fichasDe } from '../core/modules/guias/pdf/carne.pdf.js';
import {
  avisoDoBeneficio,
  comoPagar,
  documentoDe,
  ESCOLHA_UMA_FORMA,
  formasDePagamento,
  nomeDe,
  NOTIFICACAO,
  textoDoCalculo,
} from '../core/modules/guias/pdf/dizeres.js';
import type { Ficha } from '../core/modules/guias/pdf/campos.js';
import type { CarneImpresso } from '../core/modules/guias/pdf/index.js';
import {
  AVISO_DE_EXEMPLO,
  BARCODE,
  interleaved2of5,
  nomeDoMunicipio,
  qrModules,
  type Timbre,
} from '../core/platform/documents/index.js';

// Plain blocks and flex rows in a TrueType font, with one SVG path to a code: nothing that Chromium must rasterise.
const STYLE = `
@page { size: A4; margin: 8mm 0 }
* { box-sizing: border-box; margin: 0 }
body { font: 8.5pt/1.25 Arial, 'Liberation Sans', sans-serif }
small { display: block; font-size: 6pt; font-weight: normal; text-align: left; color: #525252 }
.row { display: flex; justify-content: space-between }
.field { padding: .4mm 1.5mm; min-height: 7.5mm; border: .18mm solid #525252; margin: 0 -.18mm -.18mm 0 }
.row > .field { flex: 1 } .row > .wide { flex: 3 }
.due { font-size: 10.5pt; font-weight: bold; text-align: right; line-height: 1.1 } .tint { background: #ededed }
.cover { break-before: page; min-height: 210mm; padding: 3mm 12mm 0 }
header { height: 17.5mm; margin-bottom: 3.5mm; border-bottom: .6mm solid #262626; font-size: 10pt }
h1 { font-size: 14pt; text-transform: uppercase }
h2 { font-size: 8.5pt; text-transform: uppercase; margin: 4mm 0 1mm }
.notice { border: .3mm solid; border-radius: 1mm; padding: .9mm; margin-bottom: 2mm; text-align: center; font-weight: bold }
.title { width: 66mm; height: 28mm; padding-top: 5mm; background: #262626; color: #fff; text-align: center }
.title b { display: block; font-size: 28pt }
address { flex: 1; padding: 3mm 6mm; border: .3mm solid; font: 9.5pt/1.3 Arial, 'Liberation Sans', sans-serif }
.line { padding: .9mm 2mm; border-bottom: .12mm solid #c7c7c7; font-size: 8pt }
.way { flex: 1; height: 20mm; padding: 2.5mm 4mm; margin-bottom: 2mm; border: .4mm solid; border-radius: 1.5mm }
.way .row { font-size: 13pt; font-weight: bold; margin-bottom: 1.5mm }
.or { width: 14mm; font-size: 13pt; line-height: 20mm; text-align: center }
.slip { display: flex; height: 70mm; padding: 3mm 12mm 0; border-top: .18mm dashed #525252; break-inside: avoid; contain: strict }
.stub { width: 41.5mm; padding-right: 3mm; margin-right: 3mm; border-right: .18mm dashed #525252 }
.main { width: 108.5mm } .side { width: 33mm } .head { height: 9mm } .fine { font-size: 7pt }
.typed { margin: 2mm 0 .6mm; font-size: 10pt; font-weight: bold; text-align: center }
.bars { display: block; margin: auto; width: ${BARCODE.width}mm; height: ${BARCODE.height}mm }
.pix { margin: 2mm 0 0 3mm; font-size: 8pt; font-weight: bold; text-align: center }
.pix svg { display: block; margin-top: 2mm; width: 30mm; height: 30mm }`;

const escape = (text: string) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const each = <T>(items: readonly T[], html: (item: T) => string) => items.map(html).join('');

const field = (label: string, value: string, classes = '') =>
  `<div class="field ${classes}"><small>${escape(label)}</small>${escape(value)}</div>`;

const pair = (left: string, right: string, classes = '') =>
  `<div class="row ${classes}"><span>${escape(left)}</span><span>${escape(right)}</span></div>`;

function barcodeSvg(digits: string): string {
  let [path, x] = ['', 0];
  interleaved2of5(digits)
    .flat()
    .forEach((width, index) => {
      if (index % 2 === 0) path += `M${x} 0h${width}v1h-${width}z`;
      x += width;
    });
  return `<svg class="bars" viewBox="0 0 ${x} 1" preserveAspectRatio="none"><path d="${path}"/></svg>`;
}

/** Each run of dark modules is one stroke. */
function qrSvg(text: string): string {
  const modules = qrModules(text);
  let path = '';
  modules.forEach((row, y) => {
    for (let start = row.indexOf(true); start >= 0;) {
      const light = row.indexOf(false, start);
      const end = light < 0 ? row.length : light;
      path += `M${start} ${y}H${end}`;
      start = row.indexOf(true, end);
    }
  });
  return `<svg viewBox="0 -.5 ${modules.length} ${modules.length}"><path stroke="#000" fill="none" d="${path}"/></svg>`;
}

function slip(
  timbre: Timbre,
  { assunto, guia, destinatario, referencia, emitidaEm, lembrete, exemplo }: Ficha,
): string {
  const ids =
    field(referencia?.rotulo ?? 'Referência', referencia?.valor ?? '—') + field('Número da guia', guia.numero);
  const due =
    field('Vencimento', formatarData(guia.vencimento), 'due tint') +
    field('Valor a pagar', formatarReais(guia.valor), 'due tint');
  const name = `${escape(assunto)}<br><b style="font-size:11pt">${escape(guia.titulo)}</b>`;
  return `<section class="slip">
    <div class="stub">
      <div class="head fine"><b>RECIBO DO CONTRIBUINTE</b><br>${escape(`${timbre.municipio} – ${timbre.uf}`)}</div><div class="head">${name}</div>
      ${ids}${due}<div class="field" style="height:13.5mm"><small>Autenticação mecânica</small></div>
      ${exemplo ? '<b class="fine">Guia com valores de exemplo</b>' : ''}
    </div>
    <div class="main">
      <div class="head"><b>${escape(nomeDoMunicipio(timbre).toUpperCase())}</b><p class="fine">${escape(timbre.orgao)}</p></div>
      <div class="row">${field('Contribuinte', nomeDe(destinatario), 'wide')}${field('CPF/CNPJ', documentoDe(destinatario))}</div>
      <div class="row">${ids}${field('Emissão', formatarData(emitidaEm))}</div>
      <div class="field fine" style="height:17.5mm">
        <div class="row"><small>Composição (R$)</small><b>${lembrete ?? ''}</b></div>
        ${each(guia.composicao, ({ rotulo, valor }) => pair(rotulo, formatarDinheiro(valor)))}
      </div>
      <p class="typed">${formatarLinhaDigitavel(guia.codigoBarras)}</p>${barcodeSvg(guia.codigoBarras)}
    </div>
    <div class="side">
      <div class="head" style="text-align:right">${name}</div>${due}
      ${guia.pix ? `<div class="pix">Pague com Pix${qrSvg(guia.pix)}</div>` : ''}
    </div>
  </section>`;
}

function cover(timbre: Timbre, carne: CarneImpresso): string {
  const { destinatario, dados, referencia } = carne;
  const rows = Array.from({ length: Math.ceil(dados.length / 4) }, (_, row) => dados.slice(row * 4, row * 4 + 4));
  const ways = formasDePagamento(carne.guias).map(
    ({ titulo, valor, detalhes }) => `<div class="way">${pair(titulo, valor)}${detalhes.join('<br>')}</div>`,
  );
  return `<section class="cover">
    <header><h1>${escape(nomeDoMunicipio(timbre))}</h1>${escape(timbre.orgao)}<p class="fine">${escape(timbre.endereco ?? '')}</p></header>
    ${carne.exemplo ? `<p class="notice">${AVISO_DE_EXEMPLO}</p>` : ''}
    <div class="row">
      <div class="title"><b>${escape(carne.titulo)}</b>Carnê emitido em ${formatarData(carne.emitidoEm)}</div>
      <address><small>Destinatário</small><b>${escape(nomeDe(destinatario))}</b>${each(destinatario.endereco, (line) => `<br>${escape(line)}`)}</address>
    </div>
    <h2>Notificação de lançamento</h2>
    <div class="row">${field('Contribuinte', nomeDe(destinatario), 'wide')}${field('CPF/CNPJ', documentoDe(destinatario))}</div>
    <div class="row">${field('Local do imóvel', carne.local, 'wide')}${field(referencia.rotulo, referencia.valor)}</div>
    ${each(rows, (row) => `<div class="row">${each(row, ({ rotulo, valor }) => field(rotulo, valor))}</div>`)}
    <p class="fine">${escape(textoDoCalculo(carne.calculo ?? []))}</p>
    ${carne.beneficio ? `<b>${escape(avisoDoBeneficio(carne.beneficio))}</b>` : ''}
    <div style="margin:2.5mm 0 1.5mm">
      <b>${pair('Tributos lançados', 'Valor (R$)', 'line tint')}</b>
      ${each(carne.receitas, ({ rotulo, valor }) => pair(rotulo, formatarDinheiro(valor), 'line'))}
      <b>${pair('Total lançado', formatarDinheiro(carne.total), 'line tint')}</b>
    </div>
    <p class="fine">${NOTIFICACAO} Fundamento legal: ${escape(carne.fundamento)}</p>
    <h2>Como pagar${ways.length > 1 ? `: ${ESCOLHA_UMA_FORMA}` : ''}</h2>
    <div class="row">${ways.join('<b class="or">OU</b>')}</div>
    <p>${escape(comoPagar(timbre, carne.guias))}</p><b>${escape(carne.mensagem ?? '')}</b>
  </section>`;
}

/** The product's carnês as a web page: the same words, codes and pages, from the same encoders. */
export function carnesAsHtml(timbre: Timbre, carnes: readonly CarneImpresso[]): string {
  const body = each(carnes, (carne) => cover(timbre, carne) + each(fichasDe(carne), (ficha) => slip(timbre, ficha)));
  return `<!doctype html><html lang="pt-BR"><meta charset="utf-8"><style>${STYLE}</style>${body}</html>`;
}
