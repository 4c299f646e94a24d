import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { Usuario, UsuarioPayload } from '../access/access.entity.js';
import { MANAGE_ACCESS } from '../access/acesso.js';
import { usuarioPorId } from '../access/sessoes.resolver.js';
import { salvarUsuario } from '../access/usuarios.js';
import { sql, when } from '../database/sql.js';
import { rowBy } from '../graphql/batches.js';
import { connectionOf, NEWEST_FIRST, PageArgs, paginate, type Order } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import {
  arg,
  enumOf,
  field,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  query,
  resolved,
} from '../graphql/decorators.js';
import { hasWords } from './search.js';
import { Setor } from './setores.js';

@input('Um usuário, novo ou alterado. O que for omitido fica como está.')
class SalvarUsuarioInput {
  @field(() => String, 'O nome com que entra. Se já existir, o usuário é alterado.')
  login!: string;

  @optional(() => String, 'O nome completo; obrigatório na criação.')
  nome?: string;

  @optional(() => String, 'Para o convite e a recuperação de senha; nulo o remove.')
  email?: string | null;

  @optional(
    () => String,
    'Ao menos 10 caracteres. Sem ela, um novo usuário é convidado por e-mail. Trocá-la encerra as sessões abertas.',
  )
  senha?: string;

  @optional(() => [String], 'Os códigos dos seus papéis.')
  papeis?: string[];

  @optional(() => Boolean, 'Falso tira o acesso.')
  ativo?: boolean;

  @optional(() => ID, 'Onde trabalha; nulo o deixa sem setor.')
  setorId?: string | null;

  @optional(() => Boolean, 'Recusa o pedido se o login já existir.')
  novo?: boolean;
}

@input('Que usuários listar.')
class FiltroDeUsuarios {
  @optional(() => String, 'Palavras do nome, do login ou do e-mail, com ou sem acentos.')
  busca?: string;

  @optional(() => String, 'O código de um dos seus papéis.')
  papel?: string;

  @optional(() => ID, 'O setor.')
  setorId?: string;

  @optional(() => Boolean, 'Só os ativos, ou só os inativos.')
  ativo?: boolean;
}

export const ORDENS = {
  LOGIN: { by: sql`t.login`, type: 'text' },
  NOME: { by: sql`lower(t.nome)`, type: 'text' },
  RECENTES: NEWEST_FIRST,
} satisfies Record<string, Order>;

export const OrdemDeUsuarios = enumOf('OrdemDeUsuarios', 'Como ordenar.', {
  LOGIN: 'Pelo login.',
  NOME: 'Pelo nome.',
  RECENTES: 'Os mais novos primeiro.',
});

export const UsuarioConnection = connectionOf(Usuario);
const setorPorId = rowBy<Setor>('setor');

@Resolver(() => Usuario)
export class UsuariosResolver {
  @query(() => UsuarioConnection, MANAGE_ACCESS, 'Os servidores.')
  usuarios(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeUsuarios, 'Quais listar.') filtro?: FiltroDeUsuarios | null,
    @optionalArg('ordem', () => OrdemDeUsuarios, 'Pelo login, se omitida.') ordem?: keyof typeof ORDENS | null,
  ) {
    const where = [
      sql`t.tipo = 'servidor'`,
      when(filtro?.busca, (busca) => hasWords(sql`concat_ws(' ', t.nome, t.login, t.email)`, busca)),
      when(filtro?.papel, (papel) => sql`t.papeis ? ${papel}`),
      when(filtro?.setorId, (id) => sql`t.setor_id = ${id}`),
      when(filtro?.ativo, (ativo) => sql`t.ativo = ${ativo}`),
    ];
    return paginate(context, page, { from: sql`usuario t`, where, order: ORDENS[ordem ?? 'LOGIN'] });
  }

  @query(() => Usuario, MANAGE_ACCESS, 'Um servidor ou uma conta do portal.', { nullable: true })
  usuario(@Ctx() context: Context, @arg('id', () => ID, 'O id.') id: string) {
    return context.load(usuarioPorId, id);
  }

  @resolved(() => Boolean, 'Falso para uma conta do portal.')
  servidor(@Root() { tipo }: Usuario) {
    return tipo === 'servidor';
  }

  @resolved(() => Setor, 'Onde trabalha.', { nullable: true })
  setor(@Root() { setorId }: Usuario, @Ctx() context: Context) {
    return setorId && context.load(setorPorId, setorId);
  }

  @mutation(
    () => UsuarioPayload,
    MANAGE_ACCESS,
    'Cria ou altera um usuário. O último administrador ativo não deixa de sê-lo.',
  )
  async salvarUsuario(@Ctx() context: Context, @inputArg(() => SalvarUsuarioInput) pedido: SalvarUsuarioInput) {
    return { usuario: await context.act('salvarUsuario', pedido, (act) => salvarUsuario(act, pedido)) };
  }
}
