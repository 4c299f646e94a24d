import type { Session } from '../database/transaction.js';
import { html } from '../html.js';
import { publicAddress } from '../tenancy/tenant.js';
import type { Content } from './mensagem.js';

const AUTOMATIC = 'Esta mensagem é automática e não recebe respostas.';

export const senderName = ({ tenant }: Session): string => `Município de ${tenant.nome}`;

export function asText(session: Session, { paragrafos, acao }: Content): string {
  const signature = [senderName(session), session.tenant.orgao, publicAddress(session), AUTOMATIC].join('\n');
  return [...paragrafos, ...(acao ? [`${acao.rotulo}:\n${acao.url}`] : []), `-- \n${signature}`].join('\n\n');
}

/** Styles are inline and there is no image, as mail programs drop the one and block the other. */
export function asHtml(session: Session, assunto: string, { paragrafos, acao }: Content): string {
  const { cor, orgao } = session.tenant;
  const button = `display:inline-block;padding:12px 20px;border-radius:6px;background:${cor};color:#fff;font-weight:bold;text-decoration:none`;
  const small = 'font-size:13px;color:#505b6b';
  const action = acao
    ? html`<p><a href="${acao.url}" style="${button}">${acao.rotulo}</a></p>
        <p style="${small}">Se o botão não abrir, copie este endereço para o navegador:<br />${acao.url}</p>`
    : '';
  return html`<!doctype html>
    <html lang="pt-BR">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${assunto}</title>
      </head>
      <body style="margin:0;padding:16px;background:#f3f5f8;font:16px/1.5 Arial,sans-serif;color:#1c2430">
        <div style="max-width:560px;margin:auto;background:#fff;overflow-wrap:anywhere">
          <div style="padding:16px 24px;background:${cor};color:#fff"><b>${senderName(session)}</b><br />${orgao}</div>
          <div style="padding:8px 24px">
            <h1 style="font-size:20px">${assunto}</h1>
            ${paragrafos.map((paragrafo) => html`<p>${paragrafo}</p>`)} ${action}
            <p style="${small}">${AUTOMATIC}</p>
          </div>
        </div>
      </body>
    </html>`.markup;
}
