import { ehCpf, encontrado, entradaInvalida, lerCpfCnpj, lerTexto, Recusa } from '../../kernel/index.js';
import { Usuario } from '../access/access.entity.js';
import { endLogins, endLoginsThrough } from '../access/logins.js';
import { checkRoles } from '../access/papeis.js';
import { managedUsuario } from '../access/usuarios.js';
import type { Act } from '../audit/act.js';
import { CERTIFICATE, IdentidadeExterna } from './identity.entity.js';
import { requireProvider } from './provedores.js';

function readCpf(typed: string): string {
  const cpf = lerCpfCnpj(typed);
  if (cpf && ehCpf(cpf)) return cpf;
  throw entradaInvalida('sujeito', `"${typed.slice(0, 40)}" não é um CPF válido. Confira os dígitos.`);
}

/** Whoever names a user's identity could name their own, so they must hold all that the user holds. */
export async function vincularIdentidade(
  act: Act,
  input: { usuarioId: string; meio: string; sujeito: string },
): Promise<Usuario> {
  const found = await act.em.findOne(Usuario, { id: input.usuarioId, tipo: 'servidor' });
  const usuario = encontrado(found, 'o usuário', 'usuarioId');
  await checkRoles(act, 'usuarioId', usuario.papeis);
  const provedor = input.meio === CERTIFICATE ? undefined : await requireProvider(act, 'admin', input.meio);
  const documento = !provedor || provedor.govbr ? readCpf(input.sujeito) : null;
  const identity = {
    area: 'admin',
    emissor: provedor?.emissor ?? CERTIFICATE,
    sujeito: documento ?? lerTexto('sujeito', 'Identificador', input.sujeito, 255),
    documento,
  } as const;
  if (await act.em.findOne(IdentidadeExterna, identity)) {
    throw new Recusa('CONFLITO', 'Esta identidade já pertence a um usuário.', 'sujeito');
  }
  act.em.create(IdentidadeExterna, { ...identity, usuarioId: usuario.id });
  return usuario;
}

/** Also signs the user out. Whoever removes their own stays only if they came in another way. */
export async function desvincularIdentidade(act: Act, id: string): Promise<Usuario> {
  const identity = encontrado(await act.em.findOne(IdentidadeExterna, id), 'a identidade', 'id');
  const usuario = await managedUsuario(act, identity.usuarioId);
  await endLogins(act, usuario.id, act.actor.tokenId);
  await endLoginsThrough(act, identity);
  act.em.remove(identity);
  return usuario;
}
