import { Ctx, ID, Resolver } from 'type-graphql';
import { can, requirePermission, type Actor } from '../access/actor.js';
import { SEE_TRAIL } from '../audit/auditoria.resolver.js';
import { TipoDeAutor } from '../audit/authors.js';
import { sql } from '../database/sql.js';
import type { Context } from '../graphql/context.js';
import { arg, field, INHERITED, output, query, SIGNED_IN } from '../graphql/decorators.js';
import { SEE_LOOKS } from '../looks/consultas.resolver.js';
import { hasWords } from './search.js';

const LIMIT = 20;

@output('Um servidor, uma conta do portal ou um token, só pelo nome.', INHERITED)
class Autor {
  @field(() => ID, 'O que passar em `autorId`.')
  autorId!: string;

  @field(() => String, 'O nome, como está hoje.')
  nome!: string;

  @field(() => TipoDeAutor, 'O que ele é.')
  tipo!: Actor['tipo'];
}

@Resolver()
export class AutoresResolver {
  @query(() => [Autor], SIGNED_IN, `Até ${LIMIT} autores por quem filtrar. Pede \`${SEE_TRAIL}\` ou \`${SEE_LOOKS}\`.`)
  async autores(@Ctx() context: Context, @arg('busca', () => String, 'Palavras do nome.') busca: string) {
    const { actor } = context.session;
    if (!can(actor, SEE_LOOKS)) requirePermission(actor, SEE_TRAIL);
    return (await context.tx()).query(sql`
      select * from (
        select id as autor_id, nome, case tipo when 'servidor' then 'USUARIO' else 'CIDADAO' end as tipo from usuario
        union all select id, nome, 'TOKEN' from token where usuario_id is null) t
      where ${hasWords(sql`t.nome`, busca)} order by tipo desc, nome limit ${LIMIT}`);
  }
}
