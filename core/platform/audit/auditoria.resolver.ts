import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import { sql, when } from '../database/sql.js';
import { rowBy } from '../graphql/batches.js';
import { connectionOf, NEWEST_FIRST, OLDEST_FIRST, PageArgs, paginate, under } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { field, INHERITED, input, optional, optionalArg, output, query, resolved } from '../graphql/decorators.js';
import { DataScalar, InstanteScalar, JsonScalar } from '../graphql/scalars.js';

/** An act names a member of staff and quotes their reasons, which are not for everyone who may see the record. */
export const SEE_AUTHORS = 'autoria.ler';

@output('Uma operação que mudou algo, com o seu autor. Um lote inteiro é um só ato.', SEE_AUTHORS)
export class Ato {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'A operação, como `emitirGuia`.')
  tipo!: string;

  @optional(() => String, 'A justificativa dada.')
  motivo!: string | null;

  @field(() => String, 'O nome do usuário ou do token, à época.')
  autor!: string;

  @optional(() => ID, 'O id do usuário ou do token; nulo para a linha de comando.')
  autorId!: string | null;

  @field(() => InstanteScalar, 'Quando foi praticado.')
  praticadoEm!: Date;
}

@output('O que um ato mudou em um registro.', INHERITED)
export class Alteracao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O tipo do registro, como `imovel`.')
  assunto!: string;

  @field(() => ID, 'O id do registro.')
  assuntoId!: string;

  @optional(() => JsonScalar, 'Os valores anteriores dos campos alterados; nulo na criação.')
  antes!: unknown;

  @optional(() => JsonScalar, 'Os novos valores; nulo na exclusão.')
  depois!: unknown;

  atoId!: string;
}

@input('Que atos listar.')
class FiltroDeAtos {
  @optional(() => String, 'A operação.')
  tipo?: string;

  @optional(() => ID, 'O usuário ou token.')
  autorId?: string;

  @optional(() => ID, 'Um registro que o ato tenha mudado.')
  assuntoId?: string;

  @optional(() => DataScalar, 'A partir deste dia.')
  de?: Data;

  @optional(() => DataScalar, 'Até este dia, inclusive.')
  ate?: Data;
}

const AtoConnection = connectionOf(Ato);
export const AlteracaoConnection = connectionOf(Alteracao);
export const atoPorId = rowBy<Ato>('ato');

@Resolver(() => Ato)
export class AtosResolver {
  @query(() => AtoConnection, 'auditoria.ler', 'A trilha de auditoria, do ato mais novo para o mais antigo.')
  atos(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeAtos, 'Que atos listar.') filtro?: FiltroDeAtos | null,
  ) {
    const dia = sql`(t.praticado_em at time zone ${context.session.tenant.fuso})::date`;
    const where = [
      when(filtro?.tipo, (tipo) => sql`t.tipo = ${tipo}`),
      when(filtro?.autorId, (id) => sql`t.autor_id = ${id}`),
      when(filtro?.assuntoId, (id) => sql`t.id in (select ato_id from alteracao where assunto_id = ${id})`),
      when(filtro?.de, (de) => sql`${dia} >= ${de}`),
      when(filtro?.ate, (ate) => sql`${dia} <= ${ate}`),
    ];
    return paginate(context, page, { from: sql`ato t`, where, order: NEWEST_FIRST });
  }

  @resolved(() => AlteracaoConnection, 'Os registros que o ato mudou.', { access: 'auditoria.ler' })
  alteracoes(@Root() { id }: Ato, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { from: sql`alteracao t`, order: OLDEST_FIRST, scope: under('atoId', id) });
  }
}

@Resolver(() => Alteracao)
export class AlteracoesResolver {
  @resolved(() => Ato, 'Quem alterou, quando e por quê.')
  ato(@Root() { atoId }: Alteracao, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}
