import { ADMIN_ROLE } from '../platform/access/papeis.js';
import { hashPassword } from '../platform/access/passwords.js';
import { Usuario } from '../platform/access/access.entity.js';
import { criarCidadao, salvarUsuario } from '../platform/access/usuarios.js';
import { perform, type Session } from '../platform/index.js';

/** The administrator has no e-mail, as anyone can read the demo's outbox. */
export const SERVIDORES = [
  { login: 'admin', nome: 'Administração', papeis: [ADMIN_ROLE] },
  { login: 'atendente', nome: 'Aline Batista', papeis: ['atendente'], email: 'atendente@prefeitura.example' },
  { login: 'fiscal', nome: 'Fábio Nogueira', papeis: ['fiscal'], email: 'fiscal@prefeitura.example' },
  { login: 'tesouraria', nome: 'Teresa Campos', papeis: ['tesouraria'], email: 'tesouraria@prefeitura.example' },
];

export const CIDADAOS = {
  cidadao: { email: 'cidadao@example.com', nome: 'Helena Duarte' },
  contador: { email: 'contador@example.com', nome: 'Caio Menezes' },
};

export type ContasDoPortal = Record<keyof typeof CIDADAOS, Usuario>;

/** A member of staff for each role, a citizen and an accountant, all with this password. It can be run again. */
export function criarContas(session: Session, senha: string): Promise<ContasDoPortal> {
  return perform(session, { tipo: 'salvarUsuario' }, async (act) => {
    for (const servidor of SERVIDORES) await salvarUsuario(act, { ...servidor, senha });
    const conta = async ({ email, nome }: typeof CIDADAOS.cidadao) => {
      const hash = await hashPassword(senha, email);
      const earlier = await act.em.findOne(Usuario, { tipo: 'cidadao', login: email });
      return earlier ? Object.assign(earlier, { senha: hash }) : criarCidadao(act, { email, nome, senha: hash });
    };
    return { cidadao: await conta(CIDADAOS.cidadao), contador: await conta(CIDADAOS.contador) };
  });
}
