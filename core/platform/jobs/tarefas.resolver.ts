import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { encontrado, type Data } from '../../kernel/index.js';
import { Ato, atoPorId } from '../audit/auditoria.resolver.js';
import { unpack } from '../database/json.js';
import { sql, when } from '../database/sql.js';
import { read } from '../database/transaction.js';
import { topics } from '../events/signals.js';
import { Arquivo, ArquivoConnection } from '../files/arquivo.js';
import { rowBy } from '../graphql/batches.js';
import { connectionOf, NEWEST_FIRST, OLDEST_FIRST, PageArgs, paginate, under } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import {
  arg,
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  payloadOf,
  query,
  resolved,
  SIGNED_IN,
} from '../graphql/decorators.js';
import { DataScalar } from '../graphql/scalars.js';
import { follow, subscription } from '../graphql/subscription.js';
import {
  cancelarTarefa,
  EstadoDaTarefaEnum,
  findTarefa,
  isOver,
  jobOf,
  retomarTarefa,
  Tarefa,
  titleOf,
  visibleTarefas,
  wasRedone,
  type EstadoDaTarefa,
} from './tarefa.js';

const TipoDeOcorrencia = enumOf('TipoDeOcorrencia', 'O peso de uma ocorrência.', {
  ERRO: 'O item ficou de fora.',
  AVISO: 'O item foi tratado, mas merece atenção.',
});

@output('O que uma tarefa tem a dizer sobre um dos seus itens.', INHERITED)
class Ocorrencia {
  @field(() => TipoDeOcorrencia, 'Erro ou aviso.')
  tipo!: string;

  @field(() => String, 'O item: uma inscrição, uma linha de arquivo.')
  referencia!: string;

  @optional(() => String, 'O campo ou a coluna em causa.')
  campo!: string | null;

  @field(() => String, 'A causa e o que fazer.')
  mensagem!: string;
}

@input('A tarefa em que agir.')
class TarefaInput {
  @field(() => ID, 'A tarefa.')
  id!: string;
}

const filesById = rowBy<Arquivo>('arquivo');
const TarefaConnection = connectionOf(Tarefa);
const OcorrenciaConnection = connectionOf(Ocorrencia);
export const TarefaPayload = payloadOf('Tarefa', 'tarefa', () => Tarefa);

/** The answer of a mutation that starts long work. */
export async function tarefaPayload(context: Context, id: string): Promise<{ tarefa: Tarefa }> {
  return { tarefa: encontrado(await findTarefa(await context.tx(), id), 'a tarefa', 'id') };
}

async function progressOf(context: Context, { id }: { id: string }) {
  encontrado(await read(context.session, (tx) => findTarefa(tx, id)), 'a tarefa', 'id');
  let seen = '';
  return follow<Tarefa>(
    context,
    topics.tarefa(id),
    async (tx) => {
      const tarefa = encontrado(await findTarefa(tx, id), 'a tarefa', 'id');
      const before = seen;
      seen = [tarefa.estado, tarefa.processados, tarefa.total].join();
      return { values: seen === before ? [] : [tarefa], next: isOver(tarefa) ? 'done' : 'wait' };
    },
    (tarefa) => jobOf(context.session.app, tarefa.tipo).permissao,
  );
}

@Resolver(() => Tarefa)
export class TarefasResolver {
  @query(() => Tarefa, SIGNED_IN, 'Uma tarefa, pelo id.', { nullable: true })
  async tarefa(@Ctx() context: Context, @arg('id', () => ID, 'A tarefa.') id: string) {
    return findTarefa(await context.tx(), id);
  }

  @query(() => TarefaConnection, SIGNED_IN, 'As tarefas, das mais novas para as mais antigas.')
  tarefas(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('tipo', () => String, 'Só as deste tipo.') tipo?: string,
    @optionalArg('estado', () => EstadoDaTarefaEnum, 'Só as neste estado.') estado?: EstadoDaTarefa,
    @optionalArg('semRotinas', () => Boolean, 'Sem as que o sistema abre sozinho, como a do PDF de uma guia.')
    semRotinas?: boolean,
    @optionalArg('desde', () => DataScalar, 'Só as pedidas neste dia ou depois.') desde?: Data,
  ) {
    const { session } = context;
    const jobs = session.app.all('jobs').filter((job) => !semRotinas || 'title' in job);
    const where = [
      visibleTarefas(session, jobs),
      when(tipo, (value) => sql`t.tipo = ${value}`),
      when(estado, (value) => sql`t.estado = ${value}`),
      when(desde, (day) => sql`(t.criada_em at time zone ${session.tenant.fuso})::date >= ${day}`),
    ];
    return paginate(context, page, { from: sql`tarefa t`, where, order: NEWEST_FIRST });
  }

  @resolved(() => String, 'O que ela faz, em palavras.')
  titulo(@Root() tarefa: Tarefa, @Ctx() { session }: Context) {
    return titleOf(session, tarefa);
  }

  @resolved(() => Boolean, 'Se falhou, mas outra tarefa fez depois o seu trabalho.')
  async refeita(@Root() tarefa: Tarefa, @Ctx() context: Context) {
    return wasRedone(await context.tx(), tarefa);
  }

  @resolved(() => String, 'O nome do arquivo que ela lê, se lê algum.', { nullable: true })
  async nomeDoArquivo(@Root() { entrada }: Tarefa, @Ctx() context: Context) {
    const id = (unpack(entrada) as { arquivoId?: string } | null)?.arquivoId;
    return id && (await context.load(filesById, id))?.nome;
  }

  @resolved(() => Ato, 'Quem a pediu. Tudo o que ela faz pertence a este ato.')
  ato(@Root() { atoId }: Tarefa, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => OcorrenciaConnection, 'Os erros e avisos, item a item.')
  ocorrencias(
    @Root() { id }: Tarefa,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('tipo', () => TipoDeOcorrencia, 'Só os erros, ou só os avisos.') tipo?: string,
  ) {
    const where = [when(tipo, (value) => sql`t.tipo = ${value}`)];
    return paginate(context, page, {
      from: sql`ocorrencia t`,
      where,
      order: OLDEST_FIRST,
      scope: under('tarefaId', id),
    });
  }

  @resolved(() => ArquivoConnection, 'Os arquivos que ela produziu.')
  arquivos(@Root() { id }: Tarefa, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate<Arquivo>(context, page, {
      from: sql`arquivo t`,
      order: OLDEST_FIRST,
      scope: under('assuntoId', id),
    });
  }

  @mutation(() => TarefaPayload, SIGNED_IN, 'Interrompe uma tarefa. O que ela já fez permanece.')
  async cancelarTarefa(@Ctx() context: Context, @inputArg(() => TarefaInput) { id }: TarefaInput) {
    await context.act('cancelarTarefa', {}, (act) => cancelarTarefa(act, id));
    return tarefaPayload(context, id);
  }

  @mutation(() => TarefaPayload, SIGNED_IN, 'Continua, de onde parou, uma tarefa que falhou ou foi cancelada.')
  async retomarTarefa(@Ctx() context: Context, @inputArg(() => TarefaInput) { id }: TarefaInput) {
    await context.act('retomarTarefa', {}, (act) => retomarTarefa(act, id));
    return tarefaPayload(context, id);
  }

  @subscription(() => Tarefa, SIGNED_IN, 'A tarefa agora e a cada avanço, até terminar.', progressOf)
  tarefaAtualizada(@Root() tarefa: Tarefa, @arg('id', () => ID, 'A tarefa.') _id: string) {
    return tarefa;
  }
}
