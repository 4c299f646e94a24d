import { Recusa } from '../kernel/index.js';
import { vincular } from '../modules/representacao/index.js';
import { ANONYMOUS } from '../platform/access/actor.js';
import { entrar } from '../platform/access/entrar.js';
import { ADMIN_ROLE } from '../platform/access/papeis.js';
import { hashPassword } from '../platform/access/passwords.js';
import { Usuario } from '../platform/access/access.entity.js';
import { criarCidadao, salvarUsuario } from '../platform/access/usuarios.js';
import { perform, sql, type Act, type Session, type Sql, type Tx } from '../platform/index.js';

/** The administrator has no e-mail, as anyone can read the demo's outbox. */
export const SERVIDORES = [
  { login: 'admin', nome: 'Administração', papeis: [ADMIN_ROLE] },
  { login: 'atendente', nome: 'Aline Batista', papeis: ['atendente'], email: 'atendente@prefeitura.example' },
  { login: 'fiscal', nome: 'Fábio Nogueira', papeis: ['fiscal'], email: 'fiscal@prefeitura.example' },
  { login: 'tesouraria', nome: 'Teresa Campos', papeis: ['tesouraria'], email: 'tesouraria@prefeitura.example' },
  { login: 'procurador', nome: 'Paula Exemplo', papeis: ['procurador'], email: 'procurador@prefeitura.example' },
  { login: 'auditor', nome: 'Augusto Ramos', papeis: ['fiscal'], email: 'auditor@prefeitura.example' },
  { login: 'chefe', nome: 'Cecília Prado', papeis: ['chefia', 'fiscal'], email: 'chefe@prefeitura.example' },
  { login: 'julgador', nome: 'Júlio Tavares', papeis: ['julgador'], email: 'julgador@prefeitura.example' },
];

export const CIDADAOS = {
  cidadao: { email: 'cidadao@example.com', nome: 'Helena Duarte' },
  contador: { email: 'contador@example.com', nome: 'Caio Menezes' },
};

/** Accounts of their own, since in Extrema an unread notice locks the portal. */
export const NOTIFICADOS = { dte: 'dte@example.com', autuada: 'construtora@example.com' };

export type ContasDoPortal = Record<keyof typeof CIDADAOS, Usuario>;

type Conta = Pick<Usuario, 'id' | 'nome'>;

export const contaDe = (tx: Tx, quem: keyof typeof CIDADAOS): Promise<Conta> =>
  tx.one(sql`select id, nome from usuario where tipo = 'cidadao' and login = ${CIDADAOS[quem].email}`);

/** Whether that contribuinte has a CPF or CNPJ and no account, which keeps the tour's people out of another story. */
export const semConta = (contribuinteId: Sql): Sql => sql`exists (
  select from contribuinte dono where dono.id = ${contribuinteId} and dono.cpf_cnpj is not null
    and not exists (select from vinculo v where v.cpf_cnpj = dono.cpf_cnpj))`;

/** As someone who is signed in to the portal, and acts for that contribuinte. */
export const comoCidadao = (session: Session, { id, nome }: Conta, emNomeDe?: string): Session => ({
  ...session,
  actor: { tipo: 'CIDADAO', id, nome, permissoes: [], emNomeDe },
});

/** A member of staff for each role, a citizen and an accountant, all with this password. It can be run again. */
export function criarContas(session: Session, senha: string): Promise<ContasDoPortal> {
  return perform(session, { tipo: 'salvarUsuario' }, async (act) => {
    for (const servidor of SERVIDORES) await salvarUsuario(act, { ...servidor, senha });
    const conta = async ({ email, nome }: typeof CIDADAOS.cidadao) => {
      const hash = await hashPassword(senha, email);
      const earlier = await act.em.findOne(Usuario, { tipo: 'cidadao', login: email });
      return earlier ? Object.assign(earlier, { senha: hash }) : criarCidadao(act, { email, nome, senha: hash });
    };
    // A load that was interrupted made them with another password.
    for (const notificado of await act.em.find(Usuario, { tipo: 'cidadao', login: Object.values(NOTIFICADOS) }))
      notificado.senha = await hashPassword(senha, notificado.login);
    return { cidadao: await conta(CIDADAOS.cidadao), contador: await conta(CIDADAOS.contador) };
  });
}

/** One more account with the demo's password, linked to that contribuinte. Gives its id. */
export async function darConta(
  act: Act,
  email: string,
  { nome, cpfCnpj }: { nome: string; cpfCnpj: string },
): Promise<string> {
  const { senha } = await act.em.findOneOrFail(Usuario, { tipo: 'cidadao', login: CIDADAOS.cidadao.email });
  const { id } = await criarCidadao(act, { email, nome, senha });
  await act.flush();
  await vincular(act, { contaId: id, cpfCnpj, prova: 'balcao' });
  return id;
}

/** From the addresses that are set aside for examples. */
const BALCAO = { ip: '192.0.2.14', userAgent: 'Mozilla/5.0 (Windows NT 10.0) Gecko/20100101 Firefox/133.0' };
const CELULAR = { ip: '198.51.100.23', userAgent: 'Mozilla/5.0 (Linux; Android 10; K) Chrome/131.0.0.0 Mobile' };

/** Something to see in the log of logins, the lists of devices and the outbox. */
export async function usarContas(session: Session, senha: string): Promise<void> {
  const visitor = { ...session, actor: ANONYMOUS };
  await entrar(visitor, 'admin', { login: 'atendente', senha: 'não é esta' }, BALCAO).catch((error: unknown) => {
    if (!(error instanceof Recusa)) throw error;
  });
  await entrar(visitor, 'admin', { login: 'atendente', senha }, BALCAO);
  await entrar(visitor, 'portal', { login: CIDADAOS.cidadao.email, senha }, CELULAR);
  // With real mail, an invented person's invitation would only bounce.
  if (session.app.settings.smtp) return;
  const convidado = { login: 'igor', nome: 'Igor Pacheco', email: 'igor@prefeitura.example', papeis: ['atendente'] };
  await perform(session, { tipo: 'salvarUsuario' }, (act) => salvarUsuario(act, convidado));
}
