import { AVISO_DE_EXEMPLO, qrModules } from '../../../platform/documents/index.js';
import { commonName, html, Html, type Sheets } from '../../../platform/index.js';
import type { CertificadoDoMunicipio } from '../../certificado/index.js';
import type { TimbreGuardado } from '../matriz.js';

export interface Papel {
  readonly timbre: TimbreGuardado;
  /** A PNG. */
  readonly brasao?: Buffer;
  readonly titulo: string;
  readonly conteudo: Html;
  readonly exemplo: boolean;
  /** A sample has none. */
  readonly codigo?: string;
  readonly certificado?: CertificadoDoMunicipio;
  /** Why an annex is missing. */
  readonly ressalvas?: readonly string[];
}

/** The first four have the same widths. Liberation comes with the Chromium that Erário obtains. */
const LETRA = `font-family: 'Liberation Sans', Arial, Helvetica, 'Nimbus Sans', 'DejaVu Sans', sans-serif; color: #111`;
const LADO_MM = 20;
const NA_MARGEM = `${LETRA}; box-sizing: border-box; width: 100%; padding: 0 ${LADO_MM}mm`;
const NADA = html``;

const ESTILO = new Html(`<style>
  body { margin: 0; ${LETRA}; font-size: 10.5pt; line-height: 1.4; overflow-wrap: break-word; }
  main { text-align: justify; }
  h1, h2, h3 { break-after: avoid; line-height: 1.25; margin: 1.1em 0 0.45em; }
  h1 { font-size: 14pt; } h2 { font-size: 11.5pt; } h3 { font-size: 10.5pt; }
  h1:not([align]) { text-align: center; }
  h2:not([align]), h3:not([align]) { text-align: left; }
  main > :first-child { margin-top: 0; }
  p, ul, ol { margin: 0 0 0.6em; }
  p:empty { display: none; }
  li p { margin-bottom: 0.2em; }
  blockquote { margin: 0 0 0.6em 30mm; font-size: 9.5pt; }
  hr { border: 0; border-top: 0.2mm solid #888; }
  table { width: 100%; margin: 0.3em 0 0.9em; border-collapse: collapse; font-size: 8.5pt; text-align: left; }
  table:has(th:nth-child(8)) { font-size: 7pt; }
  tr { break-inside: avoid; }
  th, td { padding: 1mm; border-bottom: 0.15mm solid #bbb; vertical-align: top; }
  th { background: #eee; vertical-align: bottom; }
  tfoot { display: table-row-group; font-weight: bold; }
  [data-numerica] { text-align: right; }
  [data-numerica] + :not([data-numerica]) { padding-left: 4mm; }
  td[data-numerica] { white-space: nowrap; }
  aside { display: flex; gap: 4mm; align-items: center; margin-top: 7mm; padding: 3mm; break-inside: avoid;
    border: 0.2mm solid #888; font-size: 8.5pt; overflow-wrap: anywhere; }
  aside p { margin: 0.2em 0; }
  aside svg { flex: none; width: 24mm; height: 24mm; }
  .amostra { position: fixed; z-index: -1; top: 40%; width: 100%; text-align: center; transform: rotate(-35deg);
    font-size: 72pt; font-weight: bold; color: #e4e4e4; }
</style>`);

function qrCode(texto: string): Html {
  const modulos = qrModules(texto);
  const escuros = modulos.flatMap((linha, y) => linha.flatMap((escuro, x) => (escuro ? `M${x} ${y}h1v1h-1z` : [])));
  const lado = String(modulos.length);
  return html`<svg viewBox="0 0 ${lado} ${lado}"><path d="${escuros.join('')}" /></svg>`;
}

function sobreAAssinatura(certificado: CertificadoDoMunicipio | undefined): string {
  if (!certificado) return 'Documento sem assinatura digital.';
  if (certificado.deExemplo) return 'Assinado com um certificado de exemplo, sem validade jurídica.';
  return `Assinado digitalmente por ${commonName(certificado.certificado.subject)}. A assinatura está no arquivo PDF.`;
}

function autenticacao({ codigo, timbre, certificado, ressalvas = [] }: Papel): Html {
  if (!codigo) {
    return html`<div class="amostra">AMOSTRA</div>
      <aside>
        Amostra sem valor, com dados inventados. No documento, aqui ficam a assinatura e o código de verificação.
      </aside>`;
  }
  return html`<aside>
    ${qrCode(`${timbre.endereco}/conferir/${codigo}`)}
    <div>
      ${ressalvas.length > 0 ? html`<p><strong>${ressalvas.join(' ')}</strong></p>` : NADA}
      <p>${sobreAAssinatura(certificado)}</p>
      <p>Código de verificação: <strong>${codigo}</strong></p>
      <p>Confira a autenticidade em ${timbre.endereco}/conferir</p>
    </div>
  </aside>`;
}

function cabecalho({ timbre, brasao, exemplo }: Papel): Html {
  const imagem = brasao && `data:image/png;base64,${brasao.toString('base64')}`;
  const aviso = html`<div
    style="margin-top: 2mm; padding: 0.8mm; border: 0.3mm solid; text-align: center; font-weight: bold"
  >
    ${AVISO_DE_EXEMPLO}
  </div>`;
  return html`<div style="${NA_MARGEM}; font-size: 8pt">
    <div
      style="display: flex; gap: 4mm; align-items: center; height: 18mm; margin-top: 4mm; border-bottom: 0.5mm solid"
    >
      ${imagem ? html`<img src="${imagem}" style="width: 16mm; height: 16mm; object-fit: contain" />` : NADA}
      <div>
        <div style="font-size: 13pt; font-weight: bold; text-transform: uppercase">
          Município de ${timbre.nome} – ${timbre.uf}
        </div>
        <div style="font-size: 10pt">${timbre.orgao}</div>
      </div>
    </div>
    ${exemplo ? aviso : NADA}
  </div>`;
}

/** Kerned, a code with "-T" in it is copied out of the PDF in two pieces. */
const rodape = ({ titulo, codigo = 'Amostra sem valor' }: Papel) =>
  html`<div style="${NA_MARGEM}; display: flex; gap: 4mm; margin-bottom: 4mm; font-size: 7pt; white-space: nowrap">
    <span style="flex: 1; overflow: hidden; text-overflow: ellipsis">${titulo}</span>
    <span style="font-kerning: none">${codigo}</span>
    <span>Página <span class="pageNumber"></span> de <span class="totalPages"></span></span>
  </div>`;

/** The letterhead, the code and the page's number frame every page, out of a template's reach. */
export const folhasDe = (papel: Papel): Sheets => ({
  body: html`${ESTILO}
    <main>${papel.conteudo}</main>
    ${autenticacao(papel)}`,
  header: cabecalho(papel),
  footer: rodape(papel),
  marginsMm: { top: papel.exemplo ? 41 : 34, right: LADO_MM, bottom: 19, left: LADO_MM },
});
