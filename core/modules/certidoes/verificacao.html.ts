import { formatarData, formatarInstante } from '../../kernel/index.js';
import { AVISO_DE_EXEMPLO } from '../../platform/documents/index.js';
import { html, type Html, type Page, type Tx } from '../../platform/index.js';
import { TITULOS } from './certidao.pdf.js';
import { verificarCertidao, type CertidaoVerificada } from './verificar-certidao.js';

const TITULO = 'Verificação de certidão';

function formulario(codigo: string): Html {
  return html`<form method="get" action="./">
    <label for="codigo">Código de verificação</label>
    <input id="codigo" name="codigo" value="${codigo}" placeholder="0000-0000-0000-0000" autocomplete="off" required />
    <button>Verificar</button>
  </form>`;
}

function resultado({ tenant }: Tx, certidao: CertidaoVerificada): Html {
  const dados = [
    { rotulo: 'Número', valor: certidao.numero },
    ...certidao.identificacao,
    { rotulo: 'Emitida em', valor: formatarInstante(certidao.emitidaEm, tenant.fuso) },
    { rotulo: 'Válida até', valor: formatarData(certidao.validaAte) },
  ];
  const veredito = certidao.valida
    ? html`<p class="certo">Esta certidão é autêntica e está no prazo de validade.</p>`
    : html`<p class="errado">Esta certidão é autêntica, mas o seu prazo de validade terminou.</p>`;
  return html`${veredito}
    <h2>${TITULOS[certidao.tipo]}</h2>
    <dl>
      ${dados.map(
        ({ rotulo, valor }) =>
          html`<dt>${rotulo}</dt>
            <dd>${valor}</dd>`,
      )}
    </dl>
    ${certidao.exemplo ? html`<p class="nota">${AVISO_DE_EXEMPLO}</p>` : ''}`;
}

/** Where a certidão's QR code leads. */
export const paginaDeVerificacao: Page = {
  path: '/certidoes/{:codigo}',
  async render(tx, { codigo = '' }) {
    if (!codigo) return { status: 200, title: TITULO, body: formulario('') };
    const certidao = await verificarCertidao(tx, codigo);
    if (certidao) return { status: 200, title: TITULO, body: resultado(tx, certidao) };
    const aviso = html`<p class="errado">Nenhuma certidão deste município tem este código. Confira a digitação.</p>`;
    return { status: 404, title: TITULO, body: html`${aviso}${formulario(codigo)}` };
  },
};
