import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import { during } from '../database/period.js';
import { containing, sql, when } from '../database/sql.js';
import { connectionOf, NEWEST_FIRST, PageArgs, paginate } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { input, optional, optionalArg, query, resolved } from '../graphql/decorators.js';
import { DataScalar } from '../graphql/scalars.js';
import { Usuario } from './access.entity.js';
import { Acesso, AreaEnum, MANAGE_ACCESS, MeioDeAcesso, type Meio } from './acesso.js';
import type { Area } from './area.js';
import { describeDevice } from './device.js';
import { usuarioPorId } from './sessoes.resolver.js';

@input('Que tentativas de entrar listar.')
class FiltroDeAcessos {
  @optional(() => String, 'Parte do nome, do login ou do endereço IP.')
  busca?: string | null;

  @optional(() => ID, 'Só as desta conta.')
  usuarioId?: string | null;

  @optional(() => AreaEnum, 'Só as dos servidores, ou só as do portal.')
  area?: Area | null;

  @optional(() => MeioDeAcesso, 'Só as feitas por este meio.')
  meio?: Meio | null;

  @optional(() => Boolean, 'Só as que abriram uma sessão, ou só as que falharam.')
  sucesso?: boolean | null;

  @optional(() => DataScalar, 'A partir deste dia.')
  de?: Data | null;

  @optional(() => DataScalar, 'Até este dia, inclusive.')
  ate?: Data | null;
}

const AcessoConnection = connectionOf(Acesso);

@Resolver(() => Acesso)
export class AcessosResolver {
  @query(() => AcessoConnection, MANAGE_ACCESS, 'As tentativas de entrar, das mais novas para as mais antigas.')
  acessos(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeAcessos, 'Quais listar.') filtro?: FiltroDeAcessos | null,
  ) {
    return paginate(context, page, {
      from: sql`acesso t left join usuario u on u.tenant_id = t.tenant_id and u.id = t.usuario_id`,
      where: [
        when(filtro?.busca, (busca) => sql`concat_ws(' ', u.nome, u.login, t.ip) ilike ${containing(busca.trim())}`),
        when(filtro?.usuarioId, (id) => sql`t.usuario_id = ${id}`),
        when(filtro?.area, (area) => sql`t.area = ${area}`),
        when(filtro?.meio, (meio) => sql`t.meio = ${meio}`),
        when(filtro?.sucesso, (sucesso) => sql`(t.resultado = 'entrou') = ${sucesso}`),
        during(context.session, sql`t.ocorrido_em`, filtro),
      ],
      order: NEWEST_FIRST,
    });
  }

  @resolved(() => Usuario, 'A conta; nula se não há nenhuma com o que foi informado.', { nullable: true })
  usuario(@Root() { usuarioId }: Acesso, @Ctx() context: Context) {
    return usuarioId && context.load(usuarioPorId, usuarioId);
  }

  @resolved(() => String, 'O navegador e o sistema, como `Chrome no Android`.')
  aparelho(@Root() { userAgent }: Acesso) {
    return describeDevice(userAgent);
  }
}
