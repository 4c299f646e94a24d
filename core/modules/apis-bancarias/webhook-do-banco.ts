import { randomBytes } from 'node:crypto';
import { encontrado, Recusa } from '../../kernel/index.js';
import {
  decrypt,
  encrypt,
  isId,
  limitRate,
  publicAddress,
  sameSecret,
  sql,
  write,
  type RateLimit,
  type Session,
} from '../../platform/index.js';
import type { ApiBancaria } from './api-bancaria.js';
import { lerJsonExato } from './bancos/json-exato.js';
import { avisosAConferir, guardarAvisos } from './conferir-avisos.js';
import { ligacaoDe, type Ligacao } from './ligacao.js';

const FINALIDADE = 'webhook-do-banco';
export const CHAMADAS_AO_WEBHOOK: RateLimit = { name: 'apis-bancarias.webhook', max: 1200, minutes: 1 };
/** What does not fit is left to polling. */
const AVISOS_A_ESPERA = 5000;

export const novoSegredoDoWebhook = (session: Session): string =>
  encrypt(session, FINALIDADE, randomBytes(24).toString('hex'));

const segredoDe = (session: Session, api: ApiBancaria) => decrypt(session, FINALIDADE, api.segredoDoWebhook);

export const enderecoDoWebhook = (session: Session, api: ApiBancaria): string =>
  `${publicAddress(session)}/bancos/${api.id}/${segredoDe(session, api)}`;

/** Comes before the body is read. Only who knows the address counts against the limit, so nobody else can use it up. */
export async function admitirWebhook(session: Session, id: string, segredo: string): Promise<Ligacao> {
  const achada = isId(id) ? await ligacaoDe(session, id) : undefined;
  const certa = achada?.api.ativa && sameSecret(segredo, segredoDe(session, achada.api));
  const ligacao = encontrado(certa ? achada : null, 'este endereço', 'endereco');
  await limitRate(session, CHAMADAS_AO_WEBHOOK, id);
  return ligacao;
}

/** Takes from the body only which charges to ask the bank about. An empty one is a bank trying the address. */
export async function receberWebhook(session: Session, ligacao: Ligacao, texto: string): Promise<void> {
  const corpo = texto.trim() ? lerJsonExato(texto) : null;
  if (corpo === undefined) throw new Recusa('ENTRADA_INVALIDA', 'O aviso não é JSON.');
  const { id } = ligacao.api;
  const avisos = ligacao.tipo.lerAvisos(corpo).slice(0, AVISOS_A_ESPERA);
  if (avisos.length === 0) return;
  await write(session, async (tx) => {
    await tx.query(sql`update api_bancaria set avisada_em = ${tx.agora} where id = ${id}`);
    const vagas = AVISOS_A_ESPERA - (await tx.count(sql`aviso_do_banco where api_id = ${id} and por_webhook`));
    const novos = await avisosAConferir(tx, ligacao, avisos);
    await guardarAvisos(tx, id, novos.slice(0, Math.max(vagas, 0)), true);
  });
}
