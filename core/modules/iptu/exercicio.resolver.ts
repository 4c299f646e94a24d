import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { tentar } from '../../kernel/index.js';
import { fatoGeradorDoIptu } from '../../legislacao/index.js';
import { arg, field, optionalArg, output, query, resolved, sql, Tarefa, type Context } from '../../platform/index.js';
import { exigirExercicioLancavel, LANCAR, VER_LANCAMENTOS } from '../lancamentos/index.js';
import {
  carnesDe,
  CarnesDoExercicio,
  LoteDeIptu,
  lotesDe,
  PagoDoLote,
  pagoDoLote,
  previsaoDe,
  PrevisaoDoIptu,
  simulacaoDe,
  tarefasDoExercicio,
} from './andamento.js';
import { PosicaoDoIptu, posicaoDoIptu } from './posicao.js';

@output('O IPTU de um ano, no município inteiro.', VER_LANCAMENTOS)
export class ExercicioDoIptu {
  @field(() => Int, 'O ano.')
  exercicio!: number;
}

@Resolver(() => ExercicioDoIptu)
export class ExercicioResolver {
  @query(() => ExercicioDoIptu, VER_LANCAMENTOS, 'Em que pé está o IPTU de um exercício.')
  exercicioDoIptu(@arg('exercicio', () => Int, 'O exercício.') exercicio: number): ExercicioDoIptu {
    // It refuses what is not a year.
    fatoGeradorDoIptu(exercicio);
    return { exercicio };
  }

  @resolved(() => String, 'Por que o exercício só pode ser simulado, e não lançado.', { nullable: true })
  async impedimento(@Root() { exercicio }: ExercicioDoIptu, @Ctx() context: Context) {
    const { hoje } = await context.tx();
    return (tentar(() => exigirExercicioLancavel(exercicio, hoje)) as Error | undefined)?.message;
  }

  @resolved(() => Int, 'Os imóveis ativos no cadastro de hoje.')
  async imoveisAtivos(@Ctx() context: Context) {
    return (await context.tx()).count(sql`imovel where ativo`);
  }

  @resolved(() => PosicaoDoIptu, 'O lançado, o recebido e o que falta receber.')
  async posicao(@Root() { exercicio }: ExercicioDoIptu, @Ctx() context: Context) {
    return posicaoDoIptu(await context.tx(), exercicio);
  }

  @resolved(() => [Tarefa], 'As simulações, os lotes, os lotes desfeitos e as impressões, da última para a primeira.')
  async tarefas(@Root() { exercicio }: ExercicioDoIptu, @Ctx() context: Context) {
    return tarefasDoExercicio(await context.tx(), exercicio);
  }

  @resolved(() => Tarefa, 'A última simulação que chegou ao fim.', { nullable: true, access: LANCAR })
  async simulacao(@Root() { exercicio }: ExercicioDoIptu, @Ctx() context: Context) {
    return simulacaoDe(await context.tx(), exercicio);
  }

  @resolved(() => PrevisaoDoIptu, 'O que falta lançar. Nula sem simulação.', { nullable: true, access: LANCAR })
  async previsao(@Root() { exercicio }: ExercicioDoIptu, @Ctx() context: Context) {
    return previsaoDe(await context.tx(), exercicio);
  }

  @resolved(() => [LoteDeIptu], 'Os lotes que têm lançamentos em vigor, do último para o primeiro.', { access: LANCAR })
  async lotes(
    @Root() { exercicio }: ExercicioDoIptu,
    @Ctx() context: Context,
    @optionalArg('tarefaId', () => ID, 'Só o desta tarefa.') tarefaId?: string | null,
  ) {
    return (await lotesDe(await context.tx(), exercicio)).filter(({ tarefa }) => !tarefaId || tarefa.id === tarefaId);
  }

  @resolved(() => CarnesDoExercicio, 'Quantos lançamentos têm carnê.')
  async carnes(@Root() { exercicio }: ExercicioDoIptu, @Ctx() context: Context) {
    return carnesDe(await context.tx(), exercicio);
  }
}

@Resolver(() => LoteDeIptu)
export class LoteDeIptuResolver {
  @resolved(() => PagoDoLote, 'O que já foi pago dos lançamentos em vigor.')
  async pago(@Root() lote: LoteDeIptu, @Ctx() context: Context) {
    return pagoDoLote(await context.tx(), lote);
  }
}
