import { ehCpf, entradaInvalida, lerCpfCnpj, lerTexto, Recusa } from '../../kernel/index.js';
import { perform } from '../audit/act.js';
import { read, type Session } from '../database/transaction.js';
import { newId } from '../ids.js';
import { canSendSms, readEmail, readMobile, sendMail } from '../messages/index.js';
import { limitRate, type RateLimit } from '../rate-limit/index.js';
import type { Usuario } from './access.entity.js';
import { isCodeFor, textCode } from './codes.js';
import { createLink, findLink, pageAddress, spendLink, staleLink, type Cadastro, type Link } from './links.js';
import { answerAlike } from './mail-requests.js';
import { hashPassword } from './passwords.js';
import { actingAs } from './tokens.js';
import { criarCidadao, findUsuario } from './usuarios.js';

const LINK_HOURS = 24;
const CODE_GUESSES: RateLimit = { name: 'acesso.sms.codigo', max: 5, minutes: LINK_HOURS * 60 };

export interface PedidoDeConta {
  nome: string;
  email: string;
  cpf: string;
  celular?: string | null;
}

export const lerNome = (nome: string): string => lerTexto('nome', 'Nome', nome, 120);

/** Optional, unless SMS is set up. */
export function lerCelular(session: Session, celular?: string | null): string | null {
  if (celular?.trim()) return readMobile('celular', celular);
  if (canSendSms(session)) throw entradaInvalida('celular', 'Informe o celular que receberá o código.');
  return null;
}

function lerCadastro(session: Session, pedido: PedidoDeConta): Cadastro {
  const nome = lerNome(pedido.nome);
  const cpf = lerCpfCnpj(pedido.cpf);
  if (!cpf) throw entradaInvalida('cpf', 'Este CPF não é válido. Confira os dígitos.');
  if (!ehCpf(cpf))
    throw entradaInvalida('cpf', 'A conta é de uma pessoa: use o seu CPF. A empresa é vinculada depois.');
  return { nome, cpf, celular: lerCelular(session, pedido.celular) };
}

/**
 * Mails a link, and creates nothing. The password is chosen by whoever opens the link, so asking in another's name gains
 * nothing. The mail repeats nothing that was typed, or anyone could write to anyone in the town's name.
 */
export async function pedirConta(session: Session, pedido: PedidoDeConta, ip?: string): Promise<void> {
  const email = readEmail('email', pedido.email);
  const cadastro = lerCadastro(session, pedido);
  const asked = `Recebemos um pedido para criar uma conta com este e-mail no portal de tributos de ${session.tenant.nome}.`;
  await answerAlike(session, { ip, recipient: email }, () =>
    perform(session, { tipo: 'pedirConta' }, async (act) => {
      if (await findUsuario(act, { tipo: 'cidadao', login: email })) {
        return sendMail(act, {
          para: email,
          assunto: 'Você já tem uma conta',
          paragrafos: [asked, 'Este e-mail já tem conta, e nada mudou nela. Se não lembra a senha, crie outra.'],
          acao: { rotulo: 'Recuperar a senha', url: pageAddress(act, 'portal', 'recuperar-senha') },
        });
      }
      const url = await createLink(act, pageAddress(act, 'portal', 'confirmar'), LINK_HOURS, { email, cadastro });
      return sendMail(act, {
        para: email,
        assunto: 'Confirme o seu e-mail',
        paragrafos: [
          asked,
          `Para concluir, confirme o e-mail e escolha uma senha. O link vale por ${LINK_HOURS} horas.`,
          'Se não foi você, ignore esta mensagem: nenhuma conta será criada.',
        ],
        acao: { rotulo: 'Confirmar e escolher a senha', url },
      });
    }),
  );
}

async function pendingAt(session: Session, secret: string): Promise<Link & Cadastro> {
  const link = await read(session, (tx) => findLink(tx, secret));
  if (!link?.cadastro) throw staleLink();
  return { ...link, ...link.cadastro };
}

export const needsSmsCode = (session: Session, { celular }: Cadastro): boolean =>
  canSendSms(session) && celular !== null;

/** Only for someone who has opened the link, so a text message costs the town nothing until an e-mail is proved. */
export async function enviarCodigoPorSms(session: Session, secret: string, ip?: string): Promise<string> {
  const link = await pendingAt(session, secret);
  const { celular } = link;
  if (!celular || !canSendSms(session)) throw new Recusa('OPERACAO_RECUSADA', 'Este cadastro não pede código por SMS.');
  await textCode(session, celular, link.resumo, ip);
  return celular;
}

export async function confirmarConta(
  session: Session,
  pedido: { link: string; senha: string; codigo?: string | null },
): Promise<Usuario> {
  const link = await pendingAt(session, pedido.link);
  const { email, nome, cpf, celular } = link;
  const senha = await hashPassword(pedido.senha, email);
  const bySms = needsSmsCode(session, link);
  if (bySms) {
    if (!pedido.codigo) throw entradaInvalida('codigo', 'Informe o código que chegou por SMS.');
    await limitRate(session, CODE_GUESSES, link.resumo);
    if (!isCodeFor(session, link.resumo, pedido.codigo)) {
      throw entradaInvalida('codigo', 'Este não é o código enviado por SMS. Confira os seis dígitos.');
    }
  }
  const id = newId();
  return perform(actingAs(session, { id, tipo: 'cidadao', nome }), { tipo: 'confirmarConta' }, async (act) => {
    await spendLink(act, link);
    if (await findUsuario(act, { tipo: 'cidadao', login: email })) {
      throw new Recusa('CONFLITO', 'Este e-mail já tem uma conta. Entre com ela, ou recupere a senha.');
    }
    const celularConfirmadoEm = bySms ? act.agora : null;
    return criarCidadao(act, { id, email, nome, senha, cpfDeclarado: cpf, celular, celularConfirmadoEm });
  });
}
