import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { garantido, indexar } from '../../../kernel/index.js';
import {
  arg,
  connectionOf,
  containing,
  field,
  INHERITED,
  inputOf,
  NEWEST_FIRST,
  optionalArg,
  output,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  Tarefa,
  visibleTarefas,
  when,
  type Batch,
  type Context,
} from '../../../platform/index.js';
import { Peca, pecasPorDono } from '../../pecas/index.js';
import { Comunicado, comunicadoPorId } from '../comunicado.js';
import { VER_DTE } from '../permissoes.js';
import { comunicadoLegivel } from '../sigilo.js';
import { tipoDeComunicacaoPorId } from '../tipos/tipo-de-comunicacao.entity.js';
import { grupoDe } from './destinatarios.js';
import { enviarComunicado } from './enviar-comunicado.job.js';

@output('O que foi feito das mensagens de um comunicado. As quatro parcelas somam as enviadas.', INHERITED)
class AlcanceDoComunicado {
  @field(() => Int, 'Quantas estão em caixas postais.')
  enviadas!: number;

  @field(() => Int, 'Abertas antes de qualquer outra ciência.')
  lidas!: number;

  @field(() => Int, 'Com ciência por decurso de prazo.')
  porDecurso!: number;

  @field(() => Int, 'Com ciência em mãos, por carta ou por edital.')
  porOutroMeio!: number;

  @field(() => Int, 'Sem leitura nem ciência.')
  pendentes!: number;
}

const alcancePorComunicado: Batch<string, AlcanceDoComunicado> = (tx, ids) =>
  tx.query(sql`
    select alcance.* from unnest(${ids}::uuid[]) with ordinality pedido (id, posicao), lateral (
      select count(*)::int as enviadas,
        count(*) filter (where c.forma = 'leitura' or c.forma is null and t.lida_em is not null)::int as lidas,
        count(*) filter (where c.forma = 'decurso')::int as por_decurso,
        count(*) filter (where c.forma not in ('leitura', 'decurso'))::int as por_outro_meio,
        count(*) filter (where c.forma is null and t.lida_em is null)::int as pendentes
      from comunicacao t left join ciencia c on c.comunicacao_id = t.id where t.comunicado_id = pedido.id) alcance
    order by pedido.posicao`);

const tarefaPorAto: Batch<string, Tarefa | undefined> = async (tx, ids) => {
  const tarefas = await tx.query<Tarefa>(
    sql`select * from tarefa t where ato_id = any(${ids}) and ${visibleTarefas(tx, [enviarComunicado])}`,
  );
  const achadas = indexar(tarefas, ({ atoId }) => atoId);
  return ids.map((id) => achadas.get(id));
};

const ComunicadoConnection = connectionOf(Comunicado);

@Resolver(() => Comunicado)
export class ComunicadosResolver {
  @query(() => Comunicado, VER_DTE, 'Um comunicado.', { nullable: true })
  async comunicado(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    const tx = await context.tx();
    return tx.first(sql`select * from comunicado m where id = ${id} and ${comunicadoLegivel(tx)}`);
  }

  @query(() => ComunicadoConnection, VER_DTE, 'Os comunicados enviados a muitos, dos últimos para os primeiros.')
  comunicados(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('busca', () => String, 'Parte do assunto.') busca?: string | null,
  ) {
    const from = sql`(select * from comunicado m where em_lote and ${comunicadoLegivel(context.session)}) t`;
    const where = [when(busca, (texto) => sql`t.assunto ilike ${containing(texto.trim())}`)];
    return paginate(context, page, { from, where, order: NEWEST_FIRST });
  }

  @resolved(() => String, 'O nome do seu tipo.')
  async nomeDoTipo(@Root() { tipoId }: Comunicado, @Ctx() context: Context) {
    return garantido(await context.load(tipoDeComunicacaoPorId, tipoId)).nome;
  }

  @resolved(() => String, 'O nome do grupo a que foi enviado, se foi a um.', { nullable: true })
  nomeDoGrupo(@Root() { grupo }: Comunicado, @Ctx() { session }: Context) {
    return grupoDe(session, grupo)?.nome;
  }

  @resolved(() => [Peca], 'Os anexos.')
  pecas(@Root() { id }: Comunicado, @Ctx() context: Context) {
    return context.load(pecasPorDono, id);
  }

  @resolved(() => AlcanceDoComunicado, 'Quantos o receberam, e quantos já sabem dele.')
  alcance(@Root() { id }: Comunicado, @Ctx() context: Context) {
    return context.load(alcancePorComunicado, id);
  }

  @resolved(() => Tarefa, 'A tarefa que o entrega, para quem pode enviar mensagens.', { nullable: true })
  tarefa(@Root() { atoId }: Comunicado, @Ctx() context: Context) {
    return context.load(tarefaPorAto, atoId);
  }
}

@Resolver(() => Tarefa)
export class ComunicadoDaTarefaResolver {
  @resolved(() => Comunicado, 'O comunicado que ela entrega, se é um envio pelo DT-e.', { nullable: true })
  comunicado(@Root() tarefa: Tarefa, @Ctx() context: Context) {
    const envio = inputOf(enviarComunicado, tarefa);
    return envio && context.load(comunicadoPorId, envio.id);
  }
}
