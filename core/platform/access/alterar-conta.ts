import { randomUUID } from 'node:crypto';
import { entradaInvalida, garantido, Recusa } from '../../kernel/index.js';
import { perform, type Act } from '../audit/act.js';
import type { Session } from '../database/transaction.js';
import { canSendSms, readEmail, sendMail } from '../messages/index.js';
import { limitRate, refundRate, type RateLimit } from '../rate-limit/index.js';
import { fingerprint, sign, verify } from '../secrets.js';
import { lerCelular, lerNome } from './cadastro.js';
import { codeFor, isCodeFor, textCode } from './codes.js';
import { pageAddress, voidLinks } from './links.js';
import { endLogins } from './logins.js';
import { answerAlike } from './mail-requests.js';
import { confirmOwner, lockOwnAccount } from './own-account.js';
import { findUsuario } from './usuarios.js';

const CODE_MINUTES = 30;
/** By the address being claimed, so that more accounts or more codes give no more guesses. */
const CODE_GUESSES: RateLimit = { name: 'conta.troca.codigo', max: 10, minutes: 24 * 60 };

/** A change that waits for its code. The browser holds it, signed. */
interface Troca {
  contato: 'email' | 'celular';
  para: string;
}

/** Only the login that asked can finish, so a code sent to a mistyped address gives its reader nothing. */
const purposeOf = ({ actor }: Session) => `troca:${garantido(actor.tokenId)}`;

const signTroca = (session: Session, troca: Troca) =>
  sign(session, purposeOf(session), { ...troca, nonce: randomUUID() }, CODE_MINUTES * 60);

export async function alterarNome(act: Act, nome: string): Promise<void> {
  (await lockOwnAccount(act)).nome = lerNome(nome);
}

/** Gives the change to confirm or, where no SMS can be sent, saves the number unconfirmed and gives `null`. */
export async function trocarCelular(session: Session, typed?: string | null, ip?: string): Promise<string | null> {
  const celular = lerCelular(session, typed);
  if (celular && canSendSms(session)) {
    const troca = signTroca(session, { contato: 'celular', para: celular });
    await textCode(session, celular, troca, ip);
    return troca;
  }
  await perform(session, { tipo: 'trocarCelular' }, async (act) => {
    const conta = await lockOwnAccount(act);
    if (conta.celular !== celular) Object.assign(conta, { celular, celularConfirmadoEm: null });
  });
  return null;
}

/** Gives the change to confirm. Only the new mailbox learns whether it already has an account. */
export async function trocarEmail(
  session: Session,
  pedido: { email: string; senha?: string | null },
  ip?: string,
): Promise<string> {
  const email = readEmail('email', pedido.email);
  const conta = await confirmOwner(session, pedido.senha);
  if (email === conta.email) throw entradaInvalida('email', 'Este já é o e-mail da sua conta.');
  const troca = signTroca(session, { contato: 'email', para: email });
  await answerAlike(session, { ip, recipient: email }, () =>
    perform(session, { tipo: 'pedirTrocaDeEmail' }, async (act) => {
      const next = (await findUsuario(act, { tipo: 'cidadao', login: email }))
        ? 'Este e-mail já é de outra conta, e por isso a troca não pode ser feita. Nada mudou em nenhuma das duas.'
        : `Digite o código ${codeFor(session, troca)} na página em que fez o pedido. Ele vale por ${CODE_MINUTES} minutos.`;
      await sendMail(act, {
        para: email,
        assunto: 'Troca do e-mail da conta',
        paragrafos: [
          `Recebemos um pedido para que uma conta do portal de tributos de ${act.tenant.nome} passe a usar este e-mail.`,
          next,
          'Se não foi você, ignore esta mensagem, e não a repasse a ninguém.',
        ],
      });
    }),
  );
  return troca;
}

async function replaceEmail(act: Act, email: string): Promise<void> {
  const conta = await lockOwnAccount(act);
  if (conta.email === email) return;
  if (await findUsuario(act, { tipo: 'cidadao', login: email }))
    throw new Recusa('CONFLITO', 'Este e-mail já é de outra conta.');
  await endLogins(act, conta.id, act.actor.tokenId);
  await voidLinks(act, conta.id);
  if (conta.email) {
    await sendMail(act, {
      para: conta.email,
      assunto: 'O e-mail da sua conta foi trocado',
      paragrafos: [
        `A sua conta no portal de tributos passou a usar o e-mail ${email}, e os outros aparelhos foram desconectados.`,
        'Se não foi você, procure a prefeitura agora, para que ela encerre os acessos dessa conta.',
      ],
      acao: { rotulo: 'Falar com a prefeitura', url: pageAddress(act, 'portal', 'ajuda') },
    });
  }
  Object.assign(conta, { email, login: email });
}

export async function confirmarTroca(session: Session, pedido: { troca: string; codigo: string }): Promise<void> {
  const troca = verify(session, purposeOf(session), pedido.troca) as Troca | undefined;
  if (!troca) throw new Recusa('NAO_ENCONTRADO', 'Este código expirou. Volte e peça outro.', 'codigo');
  const claimed = fingerprint(session, 'troca', troca.para);
  await limitRate(session, CODE_GUESSES, claimed);
  if (!isCodeFor(session, pedido.troca, pedido.codigo))
    throw entradaInvalida('codigo', 'Este não é o código enviado. Confira os seis dígitos.');
  await refundRate(session, CODE_GUESSES, claimed);
  if (troca.contato === 'email')
    return perform(session, { tipo: 'trocarEmail' }, (act) => replaceEmail(act, troca.para));
  await perform(session, { tipo: 'trocarCelular' }, async (act) => {
    Object.assign(await lockOwnAccount(act), { celular: troca.para, celularConfirmadoEm: act.agora });
  });
}
