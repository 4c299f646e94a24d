import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { agrupar, garantido, indexar, type Centavos, type Data } from '../../kernel/index.js';
import {
  arg,
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  OLDEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  rowsBy,
  sql,
  startTarefa,
  stateOf,
  Tarefa,
  under,
  when,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { Campanha } from '../cobranca-amigavel/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { Debito, debitoPorId } from '../debitos/index.js';
import { DesfechoEnum, ItemDaPassagem, PassagemDaRegua, passagemPorId, type Desfecho } from './passagem.js';
import { abrirPassagem, passarRegua, simularRegua } from './passar-regua.job.js';
import { EM_ORDEM, EtapaEnum, GERIR_REGUA, VER_REGUA, type NomeDaEtapa } from './regua.js';

@output('Quantos débitos, e quanto somam.', INHERITED)
class TotalNaRegua {
  @field(() => Int, 'Quantos débitos.')
  debitos!: number;

  @field(() => DinheiroScalar, 'A sua soma naquele dia, com os acréscimos.')
  valor!: Centavos;
}

@output('O que uma passagem fez, ou faria, em uma etapa.', INHERITED)
class EtapaDaPassagem {
  @field(() => EtapaEnum, 'A etapa.')
  etapa!: NomeDaEtapa;

  @field(() => TotalNaRegua, 'Os que deram o passo.')
  feito!: TotalNaRegua;

  @field(() => TotalNaRegua, 'Os que ficaram de fora.')
  passado!: TotalNaRegua;

  @field(() => TotalNaRegua, 'Os que a etapa recusou.')
  devolvido!: TotalNaRegua;

  @field(() => TotalNaRegua, 'Aqueles em que ela falhou.')
  falhou!: TotalNaRegua;
}

@output('Os débitos que não deram um passo por um mesmo motivo.', INHERITED)
class MotivoNaRegua {
  @field(() => EtapaEnum, 'A etapa.')
  etapa!: NomeDaEtapa;

  @field(() => DesfechoEnum, 'O que ela fez.')
  desfecho!: Desfecho;

  @field(() => String, 'Por quê.')
  motivo!: string;

  @field(() => TotalNaRegua, 'Quantos são.')
  total!: TotalNaRegua;
}

@input('Que passagens listar.')
class FiltroDePassagens {
  @optional(() => Boolean, 'Só as simulações, ou só as reais.')
  simulada?: boolean | null;

  @optional(() => DataScalar, 'Deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'Até este dia.')
  ate?: Data | null;
}

@input('Que itens listar.')
class FiltroDeItensDaPassagem {
  @optional(() => EtapaEnum, 'Só os desta etapa.')
  etapa?: NomeDaEtapa | null;

  @optional(() => DesfechoEnum, 'Só os com este desfecho.')
  desfecho?: Desfecho | null;
}

@input('Uma passagem fora de hora, ou a sua simulação.')
class PassarReguaInput extends Idempotente {
  @optional(() => Boolean, 'Só mostra o que seria feito hoje, mesmo com a régua desligada.')
  simular?: boolean | null;

  @optional(() => Boolean, 'Examina de novo os débitos devolvidos, sem esperar `diasParaRever`.')
  reexaminar?: boolean | null;
}

const tarefaPorAto: Batch<string, Tarefa> = async (tx, ids) => {
  const tarefas = await tx.query<Tarefa>(
    sql`select * from tarefa where tipo = any(${[passarRegua.tipo, simularRegua.tipo]}) and ato_id = any(${ids})`,
  );
  const porAto = indexar(tarefas, ({ atoId }) => atoId);
  return ids.map((id) => garantido(porAto.get(id)));
};

const campanhasPorAto = rowsBy<Campanha>('campanha', 'atoId');

/** A step may word a reason for each debt. */
const MOTIVOS_POR_ETAPA = 20;

const motivosPorPassagem: Batch<string, MotivoNaRegua[]> = async (tx, ids) => {
  const linhas = await tx.query<Omit<MotivoNaRegua, 'total'> & TotalNaRegua & { passagemId: string }>(sql`
    select * from (
      select passagem_id, etapa, desfecho, motivo, sum(jsonb_array_length(debito_ids))::int as debitos, sum(valor)::bigint as valor,
        row_number() over (partition by passagem_id, etapa order by sum(valor) desc, motivo) as lugar
      from item_da_passagem where passagem_id = any(${ids}) and motivo is not null group by 1, 2, 3, 4) m
    where lugar <= ${MOTIVOS_POR_ETAPA} order by array_position(${EM_ORDEM}::text[], etapa), lugar`);
  const porPassagem = agrupar(linhas, ({ passagemId }) => passagemId);
  return ids.map((id) => (porPassagem.get(id) ?? []).map((linha) => ({ ...linha, total: linha })));
};

const PassagemConnection = connectionOf(PassagemDaRegua);
const ItemConnection = connectionOf(ItemDaPassagem);
const PassagemPayload = payloadOf('PassarRegua', 'passagem', () => PassagemDaRegua);

@Resolver(() => PassagemDaRegua)
export class PassagensResolver {
  @query(() => PassagemDaRegua, VER_REGUA, 'Uma passagem da régua, pelo id.', { nullable: true })
  passagemDaRegua(@Ctx() context: Context, @arg('id', () => ID, 'A passagem.') id: string) {
    return context.load(passagemPorId, id);
  }

  @query(() => PassagemConnection, VER_REGUA, 'As passagens da régua, das mais novas para as mais antigas.')
  passagensDaRegua(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDePassagens, 'Quais.') filtro?: FiltroDePassagens | null,
  ) {
    const where = [
      when(filtro?.simulada, (simulada) => sql`t.simulada = ${simulada}`),
      when(filtro?.de, (dia) => sql`t.dia >= ${dia}`),
      when(filtro?.ate, (dia) => sql`t.dia <= ${dia}`),
    ];
    return paginate(context, page, { from: sql`passagem_da_regua t`, where, order: NEWEST_FIRST });
  }

  @mutation(
    () => PassagemPayload,
    GERIR_REGUA,
    'Passa a régua agora, ou simula. A passagem da noite acontece do mesmo jeito.',
  )
  async passarRegua(@Ctx() context: Context, @inputArg(() => PassarReguaInput) pedido: PassarReguaInput) {
    const simular = pedido.simular ?? false;
    const job = simular ? simularRegua : passarRegua;
    const id = await context.act(job.tipo, pedido, async (act) => {
      const aberta = await abrirPassagem(act, { simular, reexaminar: pedido.reexaminar });
      await startTarefa(act, job, aberta);
      return aberta.passagemId;
    });
    return { passagem: await context.load(passagemPorId, id) };
  }

  @resolved(() => Tarefa, 'O seu andamento.', { access: GERIR_REGUA })
  tarefa(@Root() { atoId }: PassagemDaRegua, @Ctx() context: Context) {
    return context.load(tarefaPorAto, atoId);
  }

  @resolved(() => Boolean, 'Se chegou ao fim.')
  async concluida(@Root() { atoId }: PassagemDaRegua, @Ctx() context: Context) {
    return (await context.load(tarefaPorAto, atoId)).estado === 'CONCLUIDA';
  }

  @resolved(() => [EtapaDaPassagem], 'Os totais de cada etapa, na ordem.')
  async etapas(@Root() { atoId, simulada }: PassagemDaRegua, @Ctx() context: Context) {
    const tarefa = await context.load(tarefaPorAto, atoId);
    const { etapas } = garantido(stateOf(simulada ? simularRegua : passarRegua, tarefa));
    return EM_ORDEM.map((etapa) => ({ etapa, ...etapas[etapa] }));
  }

  @resolved(
    () => [MotivoNaRegua],
    `Os motivos dos seus \`itens\`: em cada etapa, os ${MOTIVOS_POR_ETAPA} de maior valor.`,
  )
  motivos(@Root() { id }: PassagemDaRegua, @Ctx() context: Context) {
    return context.load(motivosPorPassagem, id);
  }

  @resolved(
    () => ItemConnection,
    'Devedor a devedor. Só a última simulação os guarda, e só a última passagem real guarda os que ficaram de fora.',
  )
  itens(
    @Root() { id }: PassagemDaRegua,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeItensDaPassagem, 'Quais.') filtro?: FiltroDeItensDaPassagem | null,
  ) {
    const where = [
      when(filtro?.etapa, (etapa) => sql`t.etapa = ${etapa}`),
      when(filtro?.desfecho, (desfecho) => sql`t.desfecho = ${desfecho}`),
    ];
    return paginate(context, page, {
      from: sql`item_da_passagem t`,
      where,
      order: OLDEST_FIRST,
      scope: under('passagemId', id),
    });
  }

  @resolved(() => Campanha, 'As notificações que emitiu.', { nullable: true })
  async campanha(@Root() { atoId }: PassagemDaRegua, @Ctx() context: Context) {
    return (await context.load(campanhasPorAto, atoId))[0];
  }

  @resolved(() => Ato, 'Quem a pediu. Tudo o que ela fez pertence a este ato.')
  ato(@Root() { atoId }: PassagemDaRegua, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => ItemDaPassagem)
export class ItensDaPassagemResolver {
  @resolved(() => Contribuinte, 'O devedor, se é conhecido.', { nullable: true })
  contribuinte(@Root() { contribuinteId }: ItemDaPassagem, @Ctx() context: Context) {
    return contribuinteId && context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Int, 'Quantos são os débitos.')
  quantidade(@Root() { debitoIds }: ItemDaPassagem) {
    return debitoIds.length;
  }

  @resolved(() => [Debito], 'Os débitos.')
  debitos(@Root() { debitoIds }: ItemDaPassagem, @Ctx() context: Context) {
    return Promise.all(debitoIds.map((id) => context.load(debitoPorId, id)));
  }
}
