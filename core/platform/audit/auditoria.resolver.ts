import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import { can, type Actor } from '../access/actor.js';
import { during } from '../database/period.js';
import { sql, when } from '../database/sql.js';
import { rowBy } from '../graphql/batches.js';
import { connectionOf, OLDEST_FIRST, PageArgs, paginate, under, type Order } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { arg, field, INHERITED, input, optional, optionalArg, output, query, resolved } from '../graphql/decorators.js';
import { DataScalar, InstanteScalar, JsonScalar } from '../graphql/scalars.js';
import { TipoDeAutor } from './authors.js';
import { changeIsReadable, entriesOf } from './history.js';
import { dictionaryOf } from './vocabulary.js';

/** An act names a member of staff and quotes their reasons, which are not for everyone who may see the record. */
export const SEE_AUTHORS = 'autoria.ler';
export const SEE_TRAIL = 'auditoria.ler';

@output('Uma operação que mudou algo, com o seu autor. Um lote inteiro é um só ato.', SEE_AUTHORS)
export class Ato {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'A operação, como `emitirGuia`.')
  tipo!: string;

  @field(() => String, 'O nome do usuário ou do token, à época.')
  autor!: string;

  @field(() => TipoDeAutor, 'Se foi um servidor, uma conta do portal, um sistema ou a linha de comando.')
  autorTipo!: Actor['tipo'];

  @optional(() => ID, 'O id do usuário ou do token; nulo para a linha de comando.')
  autorId!: string | null;

  @field(() => InstanteScalar, 'Quando foi praticado.')
  praticadoEm!: Date;

  motivo!: string | null;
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

@output('Uma operação que aparece na trilha de auditoria.', INHERITED)
class TipoDeAto {
  @field(() => String, 'O que passar no filtro.')
  tipo!: string;

  @field(() => String, 'Como as pessoas a chamam.')
  descricao!: string;
}

const LATEST_FIRST: Order = { by: sql`t.praticado_em`, type: 'timestamptz', descending: true };

const AtoConnection = connectionOf(Ato);
export const AlteracaoConnection = connectionOf(Alteracao);
export const atoPorId = rowBy<Ato>('ato');

@Resolver()
export class TrilhaResolver {
  @query(() => Ato, SEE_TRAIL, 'Um ato, pelo id.', { nullable: true })
  ato(@Ctx() context: Context, @arg('id', () => ID, 'O id.') id: string) {
    return context.load(atoPorId, id);
  }

  @query(() => [TipoDeAto], SEE_TRAIL, 'As operações que o núcleo registra, em ordem alfabética.')
  tiposDeAto(@Ctx() { session }: Context): TipoDeAto[] {
    return [...dictionaryOf(session.app).acts]
      .map(([tipo, descricao]) => ({ tipo, descricao }))
      .sort((a, b) => a.descricao.localeCompare(b.descricao, 'pt-BR'));
  }
}

@Resolver(() => Ato)
export class AtosResolver {
  @query(() => AtoConnection, SEE_TRAIL, 'A trilha de auditoria, do ato mais novo para o mais antigo.')
  atos(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeAtos, 'Que atos listar.') filtro?: FiltroDeAtos | null,
  ) {
    const changing = (id: string) =>
      sql`select ato_id from alteracao where assunto_id = ${id} and ${changeIsReadable(context.session)}`;
    const where = [
      when(filtro?.tipo, (tipo) => sql`t.tipo = ${tipo}`),
      when(filtro?.autorId, (id) => sql`t.autor_id = ${id}`),
      when(filtro?.assuntoId, (id) => sql`t.id = any(array(${changing(id)}))`),
      during(context.session, sql`t.praticado_em`, filtro),
    ];
    return paginate(context, page, { from: sql`ato t`, where, order: LATEST_FIRST });
  }

  @resolved(() => String, 'A justificativa dada. A de um ato em processo, só para quem vê todos.', { nullable: true })
  motivo(@Root() { tipo, motivo }: Ato, @Ctx() { session: { app, actor } }: Context) {
    const permission = dictionaryOf(app).reasonsPermissions.get(tipo);
    return permission && !can(actor, permission) ? null : motivo;
  }

  @resolved(() => AlteracaoConnection, 'Os registros que o ato mudou, e os documentos avulsos que emitiu.', {
    access: SEE_TRAIL,
  })
  alteracoes(@Root() { id }: Ato, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const own = sql`
      select id, ato_id, assunto, assunto_id, antes, depois from alteracao where ${changeIsReadable(context.session)}`;
    const from = entriesOf(context, 'ato', own);
    return paginate(context, page, { from, order: OLDEST_FIRST, scope: under('atoId', id) });
  }
}

@Resolver(() => Alteracao)
export class AlteracoesResolver {
  @resolved(() => Ato, 'Quem alterou, quando e por quê.')
  ato(@Root() { atoId }: Alteracao, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}
