import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { indexar, lerMotivo, Recusa } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { recordChanges } from '../audit/changes.js';
import { sql } from '../database/sql.js';
import { rowBy } from '../graphql/batches.js';
import type { Batch, Context } from '../graphql/context.js';
import { field, input, inputArg, mutation, resolved } from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import { Usuario, UsuarioPayload } from './access.entity.js';
import { MANAGE_ACCESS } from './acesso.js';
import { convidar } from './convite.js';
import { lockedUntil, unlock } from './lockout.js';
import { endLogins } from './logins.js';
import { removeSecondFactor, type SegundoFator } from './segundo-fator.js';
import { SessoesEncerradasPayload } from './sessoes.resolver.js';
import { managedUsuario } from './usuarios.js';

@input('O usuário de que se trata.')
class UsuarioInput {
  @field(() => ID, 'O usuário.')
  usuarioId!: string;
}

@input('De quem retirar o segundo fator.')
class RedefinirSegundoFatorInput extends UsuarioInput {
  @field(() => String, 'Por quê, como a perda do celular.')
  motivo!: string;
}

export const segundoFatorPorUsuario = rowBy<SegundoFator>('segundo_fator', 'usuarioId');

const lastLogin: Batch<string, Date | undefined> = async (tx, ids) => {
  const rows = await tx.query<{ id: string; ocorridoEm: Date }>(sql`
    select u.id, a.ocorrido_em from unnest(${ids}::uuid[]) u (id), lateral (
      select ocorrido_em from acesso where usuario_id = u.id and resultado = 'entrou' order by id desc limit 1) a`);
  const found = indexar(rows, ({ id }) => id);
  return ids.map((id) => found.get(id)?.ocorridoEm);
};

async function redefinirSegundoFator(act: Act, { usuarioId, motivo }: RedefinirSegundoFatorInput): Promise<Usuario> {
  const usuario = await managedUsuario(act, usuarioId);
  lerMotivo(motivo);
  if (usuarioId === act.actor.id) {
    throw new Recusa('OPERACAO_RECUSADA', 'A sua própria verificação em duas etapas se desativa em "Minha conta".');
  }
  if (!(await removeSecondFactor(act, usuarioId))) {
    throw new Recusa('OPERACAO_RECUSADA', `${usuario.nome} não usa a verificação em duas etapas.`);
  }
  await endLogins(act, usuarioId);
  return usuario;
}

/** What an administrator sees and does about how someone signs in. */
@Resolver(() => Usuario)
export class SegurancaDoUsuarioResolver {
  @resolved(() => Boolean, 'Falso enquanto não aceita o convite, ou se só entra por um provedor.')
  temSenha(@Root() { senha }: Usuario) {
    return Boolean(senha);
  }

  @resolved(() => Boolean, 'Se usa a verificação em duas etapas.')
  async segundoFator(@Root() { id }: Usuario, @Ctx() context: Context) {
    return Boolean((await context.load(segundoFatorPorUsuario, id))?.ativadoEm);
  }

  @resolved(() => InstanteScalar, 'Até quando a senha é recusada, por excesso de tentativas.', { nullable: true })
  bloqueadoAte(@Root() usuario: Usuario, @Ctx() context: Context) {
    return context.load(lockedUntil, usuario);
  }

  @resolved(() => InstanteScalar, 'Quando entrou pela última vez.', { nullable: true })
  ultimoAcessoEm(@Root() { id }: Usuario, @Ctx() context: Context) {
    return context.load(lastLogin, id);
  }

  @mutation(() => UsuarioPayload, MANAGE_ACCESS, 'Envia a um servidor um link para escolher a senha.')
  convidarUsuario(@Ctx() context: Context, @inputArg(() => UsuarioInput) pedido: UsuarioInput) {
    return context.act('convidarUsuario', pedido, async (act) => {
      const usuario = await managedUsuario(act, pedido.usuarioId);
      await convidar(act, usuario);
      return { usuario };
    });
  }

  @mutation(() => UsuarioPayload, MANAGE_ACCESS, 'Desfaz o bloqueio por excesso de tentativas.')
  async desbloquearUsuario(@Ctx() context: Context, @inputArg(() => UsuarioInput) pedido: UsuarioInput) {
    const usuario = await context.act('desbloquearUsuario', pedido, async (act) => {
      const found = await managedUsuario(act, pedido.usuarioId);
      const [bloqueadoAte = null] = await lockedUntil(act, [found]);
      const change = {
        assunto: 'usuario',
        assuntoId: found.id,
        antes: { bloqueadoAte },
        depois: { bloqueadoAte: null },
      };
      await recordChanges(act, [change]);
      return found;
    });
    await unlock(context.session, usuario);
    return { usuario };
  }

  @mutation(() => UsuarioPayload, MANAGE_ACCESS, 'Retira o segundo fator de quem o perdeu, e encerra as suas sessões.')
  async redefinirSegundoFator(
    @Ctx() context: Context,
    @inputArg(() => RedefinirSegundoFatorInput) pedido: RedefinirSegundoFatorInput,
  ) {
    const usuario = await context.act('redefinirSegundoFator', pedido, (act) => redefinirSegundoFator(act, pedido));
    await unlock(context.session, usuario);
    return { usuario };
  }

  @mutation(() => SessoesEncerradasPayload, MANAGE_ACCESS, 'Desconecta todos os aparelhos de um usuário.')
  encerrarSessoesDoUsuario(@Ctx() context: Context, @inputArg(() => UsuarioInput) pedido: UsuarioInput) {
    return context.act('encerrarSessoesDoUsuario', pedido, async (act) => ({
      encerradas: await endLogins(act, (await managedUsuario(act, pedido.usuarioId)).id),
    }));
  }
}
