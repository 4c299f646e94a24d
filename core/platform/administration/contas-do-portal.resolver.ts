import { Args, Ctx, ID, Resolver } from 'type-graphql';
import { encontrado, lerCpfCnpj, lerMotivo } from '../../kernel/index.js';
import { Usuario, UsuarioPayload } from '../access/access.entity.js';
import { MANAGE_ACCESS } from '../access/acesso.js';
import { voidLinks } from '../access/links.js';
import { endLogins } from '../access/logins.js';
import type { Act } from '../audit/act.js';
import { sql, when } from '../database/sql.js';
import { PageArgs, paginate } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { field, input, inputArg, mutation, optional, optionalArg, query } from '../graphql/decorators.js';
import { hasWords } from './search.js';
import { OrdemDeUsuarios, ORDENS, UsuarioConnection } from './usuarios.resolver.js';

@input('Que contas listar.')
class FiltroDeContasDoPortal {
  @optional(() => String, 'Palavras do nome ou do e-mail; ou um CPF ou CNPJ, declarado ou provado ao entrar.')
  busca?: string;

  @optional(() => Boolean, 'Só as ativas, ou só as desativadas.')
  ativo?: boolean;
}

@input('A conta a desativar ou reativar.')
class AlterarContaDoPortalInput {
  @field(() => ID, 'A conta.')
  id!: string;

  @field(() => Boolean, 'Falso a desconecta e a impede de entrar, por qualquer meio.')
  ativo!: boolean;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

function matching(busca: string) {
  const documento = lerCpfCnpj(busca);
  if (!documento) return hasWords(sql`concat_ws(' ', t.nome, t.email)`, busca);
  return sql`t.cpf_declarado = ${documento} or t.id in (select usuario_id from identidade_externa where documento = ${documento})`;
}

async function alterarContaDoPortal(act: Act, { id, ativo, motivo }: AlterarContaDoPortalInput): Promise<Usuario> {
  const conta = encontrado(await act.em.findOne(Usuario, { id, tipo: 'cidadao' }), 'a conta', 'id');
  lerMotivo(motivo);
  if (!ativo) {
    await endLogins(act, id);
    await voidLinks(act, id);
  }
  return Object.assign(conta, { ativo });
}

@Resolver()
export class ContasDoPortalResolver {
  @query(() => UsuarioConnection, MANAGE_ACCESS, 'As contas dos cidadãos.')
  contasDoPortal(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeContasDoPortal, 'Quais listar.') filtro?: FiltroDeContasDoPortal | null,
    @optionalArg('ordem', () => OrdemDeUsuarios, 'As mais novas primeiro, se omitida.')
    ordem?: keyof typeof ORDENS | null,
  ) {
    const where = [
      sql`t.tipo = 'cidadao'`,
      when(filtro?.busca, matching),
      when(filtro?.ativo, (ativo) => sql`t.ativo = ${ativo}`),
    ];
    return paginate(context, page, { from: sql`usuario t`, where, order: ORDENS[ordem ?? 'RECENTES'] });
  }

  @mutation(
    () => UsuarioPayload,
    MANAGE_ACCESS,
    'Desativa ou reativa a conta de um cidadão. Os seus vínculos ficam como estão.',
  )
  async alterarContaDoPortal(
    @Ctx() context: Context,
    @inputArg(() => AlterarContaDoPortalInput) pedido: AlterarContaDoPortalInput,
  ) {
    return { usuario: await context.act('alterarContaDoPortal', pedido, (act) => alterarContaDoPortal(act, pedido)) };
  }
}
